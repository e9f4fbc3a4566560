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
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams of one run. Commands use no other, so tests can run them in process.
 *
 * @param out results for a person, in the console's encoding
 * @param data the same stream as bytes, for CSV and JSON, which are always UTF-8
 * @param err notes, progress and errors
 * @param interactive whether a person is watching, so that progress may be shown
 * @param language that of every sentence for a person
 */
public record Terminal(
        InputStream in, PrintWriter out, OutputStream data, PrintWriter err, boolean interactive, Language language) {

    public Terminal(InputStream in, PrintWriter out, OutputStream data, PrintWriter err, boolean interactive) {
        this(in, out, data, err, interactive, Language.EN);
    }

    public Terminal speaking(Language other) {
        return new Terminal(in, out, data, err, interactive, other);
    }

    /** The streams of this process. Output to a file or a pipe is UTF-8, whatever the platform. */
    public static Terminal ofProcess() {
        Optional<Console> console = Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
        Charset charset = console.map(Console::charset).orElseGet(() -> outputCharset(System::getProperty));
        OutputStream data = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        PrintWriter err = new PrintWriter(
                CodePageWriter.of(new FileOutputStream(FileDescriptor.err), errorCharset(charset)), true);
        return new Terminal(
                System.in, new PrintWriter(CodePageWriter.of(data, charset)), data, err, console.isPresent());
    }

    /** Java 22 to 24 offer a console for a pipe too, and tell the two apart by a method that Java 17 lacks. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /**
     * With standard input redirected there is no {@link Console}, though standard output may still be one, with its own code page. Java 17
     * names an encoding for standard output only then; later releases always do, and name the system's own for a file.
     */
    static Charset outputCharset(Function<String, @Nullable String> properties) {
        String name = properties.apply("sun.stdout.encoding");
        if (name == null && !Objects.equals(properties.apply("stdout.encoding"), properties.apply("native.encoding"))) {
            name = properties.apply("stdout.encoding");
        }
        return name != null && "\\".equals(properties.apply("file.separator")) && Charset.isSupported(name)
                ? Charset.forName(name)
                : StandardCharsets.UTF_8;
    }

    /** On Windows, standard error may be a console with its own code page while standard output is a file. */
    private static Charset errorCharset(Charset fallback) {
        String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
        return name != null && File.separatorChar == '\\' && Charset.isSupported(name)
                ? Charset.forName(name)
                : fallback;
    }

    public Messages messages() {
        return Messages.of(language);
    }

    /** In the user's language. */
    public String say(Message message) {
        return messages().say(message);
    }

    public void note(Message text) {
        tell(Message.of("label.note", text));
    }

    public void warning(Message text) {
        tell(Message.of("label.warning", text));
    }

    public void error(Message text) {
        tell(Message.of("label.error", text));
    }

    /** A line on standard error. */
    public void tell(Message text) {
        err.println(Printable.inTerminal(say(text)));
    }

    /** A line on standard output. */
    public void println(Message text) {
        out.println(Printable.inTerminal(say(text)));
    }
}
