package org.gasattest.harness.internal.cli.console;

import java.util.concurrent.Callable;

/**
 * A command of {@code gasattest}, listed in {@code META-INF/services}. Only the one that is asked for is built, which
 * keeps start-up short, and a module above the harness can add its own.
 */
public interface Subcommand {
    /** The word on the command line. */
    String name();

    /** A picocli command whose call gives the exit status. */
    Callable<Integer> create(Terminal terminal);
}
