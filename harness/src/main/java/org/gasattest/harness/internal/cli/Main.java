package org.gasattest.harness.internal.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Finds the command, runs it, and turns whatever it throws into a message and an exit status. */
@Command(name = "gasattest", mixinStandardHelpOptions = true, versionProvider = Version.class)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // No flag has such a type, and picocli would load all of them at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Invocation invocation = Invocation.ofProcess(arguments);
        int status;
        try {
            status = invocation.isProbe()
                    ? ExitStatus.DONE
                    : run(Terminal.ofProcess(), invocation.arguments(), invocation.damage());
        } catch (RuntimeException | Error untold) {
            // Even the messages may be missing from a damaged jar. Left to itself, Java would exit with 1.
            untold.printStackTrace(System.err);
            status = ExitStatus.HARNESS_FAULT;
        }
        System.exit(invocation.exitStatus(status));
    }

    public static int run(Terminal streams, String... arguments) {
        return run(streams, List.of(arguments), Optional.empty());
    }

    private static int run(Terminal streams, List<String> words, Optional<Message> damage) {
        Terminal terminal = streams.speaking(LanguageFlag.language(words, System.getenv("GASATTEST_LANG")));
        try {
            if (damage.isPresent()) {
                throw new BadInputException(damage.get());
            }
            int status = execute(terminal, words);
            if (terminal.out().checkError()) {
                throw BadInputException.of("main.cannot_print");
            }
            return status;
        } catch (RuntimeException | Error failure) {
            return report(failure, terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int execute(Terminal terminal, List<String> arguments) {
        int at = LanguageFlag.commandIndex(arguments);
        List<Subcommand> named = at < arguments.size() ? Commands.named(arguments.get(at)) : List.of();
        List<String> words = named.isEmpty() ? arguments : LanguageFlag.handedOn(arguments, at);
        return commandLine(terminal, named.isEmpty() ? Commands.all() : named).execute(words.toArray(new String[0]));
    }

    /** The top command, with these under it. */
    public static CommandLine commandLine(Terminal terminal, List<Subcommand> commands) {
        CommandLine line = new CommandLine(new Main());
        LanguageFlag.addTo(line.getCommandSpec());
        for (Subcommand each : commands) {
            CommandLine subcommand = new CommandLine(each.create(terminal));
            subcommand.getCommandSpec().versionProvider(new Version());
            LanguageFlag.addTo(subcommand.getCommandSpec());
            line.addSubcommand(each.name(), subcommand);
        }
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setHelpFactory(new HelpPages(terminal.messages()))
                .setParameterExceptionHandler((failure, arguments) -> {
                    UsageErrors.tell(failure, List.of(arguments), terminal);
                    return ExitStatus.BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
    }

    private static int report(Throwable failure, Terminal terminal) {
        terminal.out().flush();
        if (failure instanceof BadInputException || failure instanceof RefusalException) {
            terminal.error(Causes.of(failure));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof InvalidPathException path) {
            terminal.error(Message.of("usage.not_a_path", path.getInput()));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.error(Message.of("main.out_of_memory"));
        } else {
            terminal.error(Message.of("main.fault"));
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.HARNESS_FAULT;
    }
}
