package org.gasattest.harness.internal.web.http;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** An operation that outlasts a request, with its progress and a way to stop it. */
public final class Task<T> {
    /** Most work ends within this, and then no progress need be shown. */
    private static final long SHORT_MILLISECONDS = 1500;

    private static final long STOPPING_MILLISECONDS = 5000;

    private final Thread thread;
    private volatile Message stage = Message.NONE;
    private volatile boolean stopped;
    private volatile @Nullable T result;
    private volatile @Nullable Throwable failure;

    private Task(Function<Consumer<Message>, T> work) {
        thread = new Thread(() -> result = work.apply(this::report), "gasattest-task");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((ended, thrown) -> failure = thrown);
    }

    /** The work is given a consumer of its progress. */
    public static <T> Task<T> start(Function<Consumer<Message>, T> work) {
        Task<T> task = new Task<>(work);
        task.thread.start();
        return task;
    }

    private void report(Message reached) {
        if (stopped) {
            throw new CancellationException();
        }
        stage = reached;
    }

    public boolean isRunning() {
        return thread.isAlive();
    }

    public Message stage() {
        return stage;
    }

    public void waitBriefly() {
        join(SHORT_MILLISECONDS);
    }

    public void stop() {
        if (isRunning()) {
            stopped = true;
            thread.interrupt();
            join(STOPPING_MILLISECONDS);
        }
    }

    private void join(long milliseconds) {
        try {
            thread.join(milliseconds);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    public boolean wasStopped() {
        return stopped;
    }

    /** The result of work that has ended, or else what it threw. */
    public T outcome() {
        Throwable thrown = failure;
        if (thrown != null) {
            throw thrown instanceof RuntimeException known ? known : new IllegalStateException(thrown);
        }
        return requireNonNull(result);
    }

    public boolean hasResult() {
        return result != null;
    }
}
