package org.gasattest.harness.internal.subject.process;

/** Work that a hook cuts short must not be judged, and a result written, while the JVM goes down. */
public final class Shutdown {
    private Shutdown() {}

    /** Takes the hook off. If the JVM is already going down, waits for its end. */
    public static void release(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            try {
                Thread.currentThread().join();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
