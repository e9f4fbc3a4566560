package org.gasattest.harness.internal.web;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Opens an address in the user's browser. {@code java.awt.Desktop} will not do: a headless runtime has none. */
public final class DefaultBrowser {
    private DefaultBrowser() {}

    /** Whether the system's opener could be started. */
    public static boolean open(URI address) {
        String system = System.getProperty("os.name", "");
        List<String> command = new ArrayList<>(
                system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : system.startsWith("Mac") ? List.of("open") : xdgOpen());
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

    /** In a session of its own, the browser outlives this terminal, which a second start closes at once. */
    private static List<String> xdgOpen() {
        return isOnPath("setsid") && isOnPath("xdg-open") ? List.of("setsid", "xdg-open") : List.of("xdg-open");
    }

    private static boolean isOnPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }
}
