package org.gasattest.harness.internal.cli.console;

import java.util.concurrent.Callable;

/**
 * A command of {@code gasattest}. Only the one that is asked for is built, which keeps start-up short. A module above
 * the harness lists its own in {@code META-INF/services}.
 */
public interface Subcommand {
    /** The word on the command line. */
    String name();

    /** A picocli command whose call gives the exit status. */
    Callable<Integer> create(Terminal terminal);
}
