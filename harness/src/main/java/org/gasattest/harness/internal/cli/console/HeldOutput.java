package org.gasattest.harness.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** Holds results back until all input is read, so that a bad row leaves no partial output. Much goes to a file. */
public final class HeldOutput extends Writer {
    private static final int CHARACTERS_IN_MEMORY = 1 << 20;

    /** Writes the results. */
    @FunctionalInterface
    public interface Job {
        void writeTo(Writer out) throws IOException;
    }

    private final StringBuilder pending = new StringBuilder();
    private @Nullable FileChannel file;

    /** A PrintWriter in front of this one would swallow it. */
    private @Nullable IOException failure;

    private HeldOutput() {}

    /** Prints all that the job writes, or nothing if it throws. */
    public static void print(Terminal terminal, OutputFormat format, Job job) {
        Writer target = format == OutputFormat.TABLE ? terminal.out() : new OutputStreamWriter(terminal.data(), UTF_8);
        try (HeldOutput held = new HeldOutput()) {
            job.writeTo(held);
            held.releaseTo(target);
        } catch (IOException failed) {
            throw BadInputException.failed(Message.of("main.cannot_hold"), failed);
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        pending.append(text, offset, length);
        if (pending.length() > CHARACTERS_IN_MEMORY
                && !Character.isHighSurrogate(pending.charAt(pending.length() - 1))) {
            try {
                spill();
            } catch (IOException failed) {
                failure = failed;
                throw failed;
            }
        }
    }

    private void spill() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(pending.toString().getBytes(UTF_8));
        pending.setLength(0);
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("gasattest", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
        }
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    private void releaseTo(Writer target) throws IOException {
        if (failure != null) {
            throw failure;
        }
        if (file != null) {
            new InputStreamReader(Channels.newInputStream(file.position(0)), UTF_8).transferTo(target);
        }
        target.append(pending).flush();
    }

    @Override
    public void flush() {
        // Nothing may leave before the release.
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
