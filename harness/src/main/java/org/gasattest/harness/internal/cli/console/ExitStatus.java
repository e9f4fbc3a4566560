package org.gasattest.harness.internal.cli.console;

/** The exit statuses that scripts rely on. */
public final class ExitStatus {
    public static final int DONE = 0;

    /** A verdict of fail or incomplete, a failed gate or a failed verification. */
    public static final int NOT_ACCEPTED = 1;

    public static final int BAD_INPUT = 2;
    public static final int HARNESS_FAULT = 3;

    private ExitStatus() {}
}
