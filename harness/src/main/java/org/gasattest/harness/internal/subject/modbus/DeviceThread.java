package org.gasattest.harness.internal.subject.modbus;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.gasattest.harness.internal.subject.process.Shutdown;

/**
 * Work on a device, which must tidy up however it ends. It has a thread of its own that nobody interrupts: the Modbus
 * library swallows an interrupt, and a file's channel is closed by one. An interrupt of the caller, or Ctrl-C, asks it
 * to stop, and waits for it.
 */
final class DeviceThread {
    private final CountDownLatch stop = new CountDownLatch(1);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private DeviceThread() {}

    static <T> T run(DeviceAddress address, Function<DeviceThread, T> work) {
        DeviceThread thread = new DeviceThread();
        Thread hook = new Thread(thread::stopAndWait);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            if (address.isSerial()) {
                ModbusLink.beforePortsClose(thread::stopAndWait);
            }
            return thread.await(work);
        } finally {
            thread.ended.complete(true);
            Shutdown.release(hook);
        }
    }

    private <T> T await(Function<DeviceThread, T> work) {
        FutureTask<T> task = new FutureTask<>(() -> {
            try {
                return work.apply(this);
            } finally {
                ended.complete(true);
            }
        });
        new Thread(task, "gasattest-device").start();
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            stopAndWait();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failure.getCause());
        }
    }

    private void stopAndWait() {
        stop.countDown();
        ended.join();
    }

    /** Waits even if the work is to stop, as tidying up must. */
    static void sleep(Duration time) {
        try {
            TimeUnit.NANOSECONDS.sleep(time.toNanos());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits, unless the work is to stop. */
    void pause(Duration time) {
        try {
            if (!stop.await(time.toNanos(), TimeUnit.NANOSECONDS)) {
                return;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException();
    }
}
