package org.gasattest.harness.internal.subject.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process with all that it starts, to be ended together.
 *
 * <p>Java sees a descendant only while the chain of parents lives, so descendants are remembered as they appear. Where
 * there is setsid, the process also leads a group of its own, and a watchman ends that group as soon as its pipe from
 * this JVM closes. That reaches orphans, and works even if this JVM is killed outright.
 */
final class ProcessFamily implements AutoCloseable {
    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> Files.isExecutable(Path.of(path)))
            .findFirst();
    private static final String WATCHMAN = "read group && { read end; kill -s KILL -- \"-$group\"; }";
    private static final int SECONDS_TO_END = 5;

    private final Process head;
    private final @Nullable Process watchman;
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
    private final Thread onShutdown = new Thread(this::end);

    private ProcessFamily(Process head, @Nullable Process watchman) {
        this.head = head;
        this.watchman = watchman;
    }

    static ProcessFamily start(List<String> arguments) throws IOException {
        Process watchman = SETSID.isEmpty()
                ? null
                : inOwnGroup(List.of("/bin/sh", "-c", WATCHMAN))
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
        ProcessFamily family;
        try {
            family = new ProcessFamily(inOwnGroup(arguments).start(), watchman);
        } catch (IOException failure) {
            if (watchman != null) {
                watchman.destroy();
            }
            throw failure;
        }
        if (watchman != null) {
            watchman.outputWriter().append(family.head.pid() + "\n").flush();
        }
        Runtime.getRuntime().addShutdownHook(family.onShutdown);
        return family;
    }

    private static ProcessBuilder inOwnGroup(List<String> arguments) {
        return new ProcessBuilder(
                Stream.concat(SETSID.stream(), arguments.stream()).toList());
    }

    Process head() {
        return head;
    }

    void rememberDescendants() {
        descendants.removeIf(each -> !each.isAlive());
        if (head.isAlive()) {
            head.descendants().forEach(descendants::add);
        }
    }

    /** By the handle, since {@code Process.destroy} would close the pipes with answers still in them. */
    void end() {
        rememberDescendants();
        List<ProcessHandle> all = descendants.stream()
                .flatMap(each -> Stream.concat(Stream.of(each), each.descendants()))
                .toList();
        head.toHandle().destroyForcibly();
        all.forEach(ProcessHandle::destroyForcibly);
        try {
            if (watchman != null) {
                watchman.getOutputStream().close();
                watchman.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
            }
            head.waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
        } catch (IOException watchmanIsGone) {
            // Those that were remembered are ended all the same.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        end();
        Shutdown.release(onShutdown);
    }
}
