package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Leads a second start to the page that this user already runs for the same jobs.
 *
 * <p>The first start locks a file that only its user can read, and writes there its address and a proof. The system
 * drops the lock however the process ends. A second start asks that address for a ticket, and believes only an answer
 * that holds the proof, which it never sends. So another program on that port is not taken for the page.
 */
public final class RunningPage implements AutoCloseable {
    /** Beyond the text, since on Windows a lock keeps readers out. */
    private static final int LOCKED_BYTE = 1024;

    private static final int POLL_MILLISECONDS = 100;
    private static final int ANSWER_MILLISECONDS = 5000;
    private static final Pattern ENTRY =
            Pattern.compile("(http://127\\.0\\.0\\.1:\\d{1,5}/\\?token=\\p{XDigit}{32}) (\\S+)\n");

    private @Nullable FileChannel file;
    private boolean isFirst;
    private @Nullable Found found;

    /** The addresses of a page that is running: one that lasts, and one for a browser's command line. */
    public record Found(URI address, URI addressForOneVisit) {}

    private RunningPage() {}

    /** For a page that neither joins another nor can be joined. */
    public static RunningPage apart() {
        return new RunningPage();
    }

    /**
     * Finds the page, or else takes its place. Where the folder cannot be used, each start serves a page of its own.
     *
     * @param entries a folder of this user's
     * @param program tells one build of gasattest from another, so that an upgrade never opens the old page
     * @param patience how long to wait for a page that is still starting
     */
    public static RunningPage lookFor(Path entries, Path jobs, String program, Duration patience) {
        RunningPage page = new RunningPage();
        try {
            Files.createDirectories(entries);
            boolean isPosix =
                    entries.getFileSystem().supportedFileAttributeViews().contains("posix");
            if (isPosix) {
                Files.setPosixFilePermissions(entries, PosixFilePermissions.fromString("rwx------"));
            }
            UUID name = UUID.nameUUIDFromBytes((program + "\n" + jobs.toRealPath()).getBytes(UTF_8));
            FileChannel file = FileChannel.open(entries.resolve(name.toString()), CREATE, READ, WRITE);
            page.file = file;
            page.await(file, patience);
        } catch (IOException unusable) {
            page.close();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return page;
    }

    private void await(FileChannel entry, Duration patience) throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (!lock(entry)) {
            ByteBuffer text = ByteBuffer.allocate(LOCKED_BYTE);
            entry.read(text, 0);
            Matcher written = ENTRY.matcher(UTF_8.decode(text.flip()));
            found = written.matches() ? ask(URI.create(written.group(1)), written.group(2)) : null;
            if (found != null || System.nanoTime() - start > patience.toNanos()) {
                return;
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
        entry.truncate(0);
        isFirst = true;
    }

    private static boolean lock(FileChannel entry) throws IOException {
        try {
            return entry.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static @Nullable Found ask(URI address, String proof) {
        try {
            HttpURLConnection request = (HttpURLConnection)
                    address.resolve("/ticket?" + address.getQuery()).toURL().openConnection(Proxy.NO_PROXY);
            request.setRequestMethod("POST");
            request.setInstanceFollowRedirects(false);
            request.setConnectTimeout(ANSWER_MILLISECONDS);
            request.setReadTimeout(ANSWER_MILLISECONDS);
            try (InputStream in = request.getInputStream()) {
                Matcher answer = ENTRY.matcher(new String(in.readNBytes(LOCKED_BYTE), UTF_8));
                return answer.matches() && answer.group(2).equals(proof)
                        ? new Found(address, URI.create(answer.group(1)))
                        : null;
            }
        } catch (IOException notThePage) {
            return null;
        }
    }

    static String entry(URI address, String proof) {
        return address + " " + proof + "\n";
    }

    public Optional<Found> found() {
        return Optional.ofNullable(found);
    }

    /** Lets later starts find this server, until {@link #close}. */
    public void announce(LaboratoryServer server) {
        if (file != null && isFirst) {
            try {
                file.write(UTF_8.encode(entry(server.address(), server.proof())), 0);
            } catch (IOException diskFull) {
                close();
            }
        }
    }

    /** The file stays, since another start may be waiting to lock it. The token in it dies with the server. */
    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException failure) {
            // The lock ends with this process in any case.
        }
    }
}
