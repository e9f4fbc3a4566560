package org.gasattest.harness.internal.subject.process;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** What a program prints to one stream, kept in a temporary file that vanishes with this process. */
final class CapturedOutput implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final FileChannel file;
    private final long limit;
    private long size;
    private long endOfLastLine;
    private boolean overflowed;
    private boolean sealed;
    private @Nullable IOException failure;

    CapturedOutput(long limit) throws IOException {
        this.limit = limit;
        file = FileChannel.open(Files.createTempFile("gasattest-", ".out"), READ, WRITE, DELETE_ON_CLOSE);
    }

    /** Runs on a thread of its own, until the stream ends or passes the limit. */
    void drain(InputStream in) {
        byte[] buffer = new byte[BUFFER_BYTES];
        OutputStream out = Channels.newOutputStream(file);
        try {
            int count = in.read(buffer);
            while (count >= 0 && append(out, buffer, count)) {
                count = in.read(buffer);
            }
        } catch (IOException failed) {
            synchronized (this) {
                failure = failed;
            }
        }
    }

    private synchronized boolean append(OutputStream out, byte[] buffer, int count) throws IOException {
        overflowed |= !sealed && size + count > limit;
        if (sealed || overflowed) {
            return false;
        }
        out.write(buffer, 0, count);
        int end = count;
        while (end > 0 && buffer[end - 1] != '\n') {
            end--;
        }
        endOfLastLine = end > 0 ? size + end : endOfLastLine;
        size += count;
        return true;
    }

    synchronized boolean overflowed() {
        return overflowed;
    }

    /** Takes no more. With {@code wholeLinesOnly}, drops a last line that may have been cut short. */
    synchronized void seal(boolean wholeLinesOnly) throws IOException {
        sealed = true;
        if (failure != null) {
            throw failure;
        }
        size = wholeLinesOnly ? endOfLastLine : size;
        file.truncate(size);
    }

    synchronized long size() {
        return size;
    }

    InputStream fromStart() throws IOException {
        return Channels.newInputStream(file.position(0));
    }

    byte[] last(int count) throws IOException {
        return Channels.newInputStream(file.position(Math.max(0, size() - count)))
                .readNBytes(count);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
