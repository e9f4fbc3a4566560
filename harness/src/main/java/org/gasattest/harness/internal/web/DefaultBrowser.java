package org.gasattest.harness.internal.web;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Opens an address in the user's browser. {@code java.awt.Desktop} will not do: a headless runtime has none. */
public final class DefaultBrowser {
    private DefaultBrowser() {}

    /** Whether the system's opener could be started. */
    public static boolean open(URI address) {
        String system = System.getProperty("os.name", "");
        List<String> command = new ArrayList<>(
                system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
        command.add(address.toString());
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException noOpener) {
            return false;
        }
    }
}
