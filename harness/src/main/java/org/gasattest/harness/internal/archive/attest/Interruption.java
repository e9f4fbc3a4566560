package org.gasattest.harness.internal.archive.attest;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gasattest.reference.internal.text.Message;

/** Turns an interrupt of the thread that started a run into a {@link CancellationException}, on any of its threads. */
record Interruption(Thread caller) {
    /** Every report of progress becomes a place to stop. */
    Consumer<Message> checkedAt(Consumer<Message> progress) {
        return stage -> {
            progress.accept(stage);
            check();
        };
    }

    /** An interrupt closes files and ends programs, and the failures that follow from that are not the cause. */
    <T> T during(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            check();
            throw failure;
        }
    }

    /** Runs a step that must not stop halfway, on a thread that nobody else knows and so nobody interrupts. */
    void lastChanceBefore(Runnable step) {
        check();
        try {
            CompletableFuture.runAsync(step, work -> new Thread(work, "gasattest-publish").start())
                    .join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    private void check() {
        if (caller.isInterrupted()) {
            throw new CancellationException();
        }
    }
}
