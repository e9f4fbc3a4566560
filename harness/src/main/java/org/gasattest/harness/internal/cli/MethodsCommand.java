package org.gasattest.harness.internal.cli;

import java.util.concurrent.Callable;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(mixinStandardHelpOptions = true)
public final class MethodsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "ID")
    private @Nullable String id;

    @Option(names = "--components")
    private boolean components;

    MethodsCommand(Terminal terminal) {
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
