package org.gasattest.benchmarks.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.Main;
import org.gasattest.harness.internal.cli.console.Terminal;

/** A terminal that keeps what is written to it. */
final class Console {
    final StringWriter out = new StringWriter();
    final StringWriter err = new StringWriter();

    Terminal terminal(boolean interactive) {
        return new Terminal(
                InputStream.nullInputStream(),
                new PrintWriter(out),
                OutputStream.nullOutputStream(),
                new PrintWriter(err),
                interactive);
    }

    int bench(Object... arguments) {
        return Main.run(
                terminal(false),
                Stream.concat(Stream.of("bench"), Arrays.stream(arguments).map(Object::toString))
                        .toArray(String[]::new));
    }
}
