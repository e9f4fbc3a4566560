package org.gasattest.harness.internal.cli.console;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.gasattest.reports.internal.text.Printable;

/**
 * The standard streams of one run. Commands use no other, so tests can run them in process.
 *
 * @param out results for a person, in the console's encoding
 * @param data the same stream as bytes, for CSV and JSON, which are always UTF-8
 * @param err notes, progress and errors
 * @param interactive whether a person is watching, so that progress may be shown
 */
public record Terminal(InputStream in, PrintWriter out, OutputStream data, PrintWriter err, boolean interactive) {
    /** The streams of this process. Output to a file or a pipe is UTF-8, whatever the platform. */
    public static Terminal ofProcess() {
        Optional<Console> console = Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
        Charset charset = console.map(Console::charset).orElse(StandardCharsets.UTF_8);
        OutputStream data = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, errorCharset(charset));
        return new Terminal(System.in, new PrintWriter(data, false, charset), data, err, console.isPresent());
    }

    /** Java 22 to 24 offer a console for a pipe too, and tell the two apart by a method that Java 17 lacks. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** On Windows, standard error may be a console with its own code page while standard output is a file. */
    private static Charset errorCharset(Charset fallback) {
        String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
        return name != null && File.separatorChar == '\\' && Charset.isSupported(name)
                ? Charset.forName(name)
                : fallback;
    }

    public void note(String text) {
        err.println("note: " + Printable.inTerminal(text));
    }
}
