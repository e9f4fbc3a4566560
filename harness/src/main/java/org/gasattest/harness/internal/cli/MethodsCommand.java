package org.gasattest.harness.internal.cli;

import java.util.concurrent.Callable;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(mixinStandardHelpOptions = true)
public final class MethodsCommand implements Callable<Integer> {
    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "methods";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new MethodsCommand(terminal);
        }
    }

    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "ID")
    private @Nullable String id;

    @Option(names = "--components")
    private boolean components;

    private MethodsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (id != null) {
            MethodListing.printDetails(BuiltInMethods.byId(id), terminal);
        }
        if (components) {
            ComponentListing.print(terminal);
        } else if (id == null) {
            MethodListing.printSummary(BuiltInMethods.all(), terminal);
        }
        return ExitStatus.DONE;
    }
}
