package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import org.gasattest.harness.internal.cli.console.Terminal;

/** The outcome of a command line that was run in process. */
public record CommandRun(int status, String out, String err) {
    public static CommandRun of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    public static CommandRun withInput(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input),
                new PrintWriter(out, false, UTF_8),
                out,
                new PrintWriter(err, false, UTF_8),
                false);
        int status =
                Main.run(terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
