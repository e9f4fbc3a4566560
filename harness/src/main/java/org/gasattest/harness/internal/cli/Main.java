package org.gasattest.harness.internal.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.ServiceLoader;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.text.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, runs it, and turns whatever it throws into a message and an exit status. */
@Command(
        name = "gasattest",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        description = "Attests calculations of natural gas properties by section 6 of GOST 30319.3-96.",
        footer = {
            "",
            "Exit status: 0 done, 1 not accepted, 2 bad input, 3 a fault of gasattest.",
            "",
            "Example:",
            "  gasattest attest gerg-91 --limit density=2"
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    public static int run(Terminal terminal, String... arguments) {
        try {
            int status = commandLine(terminal, arguments).execute(arguments);
            if (terminal.out().checkError()) {
                throw new BadInputException("cannot write to standard output");
            }
            return status;
        } catch (RuntimeException | Error failure) {
            return report(failure, terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static CommandLine commandLine(Terminal terminal, String[] arguments) {
        List<Subcommand> all = ServiceLoader.load(Subcommand.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        List<Subcommand> named = all.stream()
                .filter(each -> arguments.length > 0 && each.name().equals(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        for (Subcommand each : named.isEmpty() ? all : named) {
            CommandLine subcommand = new CommandLine(each.create(terminal));
            subcommand.getCommandSpec().versionProvider(new Version());
            line.addSubcommand(each.name(), subcommand);
        }
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, ignored) -> reportUsage(failure, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
    }

    private static int reportUsage(ParameterException failure, Terminal terminal) {
        String message = failure.getCause() instanceof BadInputException cause && failure.getArgSpec() == null
                ? cause.getMessage()
                : String.valueOf(failure.getMessage());
        terminal.err().println("error: " + Printable.inTerminal(message));
        UnmatchedArgumentException.printSuggestions(failure, terminal.err());
        terminal.err()
                .println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private static int report(Throwable failure, Terminal terminal) {
        terminal.out().flush();
        if (failure instanceof BadInputException
                || failure instanceof RefusalException
                || failure instanceof InvalidPathException) {
            terminal.err().println("error: " + Printable.inTerminal(String.valueOf(failure.getMessage())));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.err().println("error: out of memory. Ask for fewer points, or give Java more with -Xmx.");
        } else {
            terminal.err().println("error: a fault in gasattest itself. Please report it with the lines below.");
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.HARNESS_FAULT;
    }
}
