package org.gasattest.harness.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, runs it, and turns whatever it throws into a message and an exit status. */
@Command(name = "gasattest", mixinStandardHelpOptions = true, versionProvider = Version.class)
public final class Main {
    private static final String LANG = "--lang";

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    public static int run(Terminal streams, String... arguments) {
        Terminal terminal = streams.speaking(languageOf(arguments, System.getenv("GASATTEST_LANG")));
        try {
            int status = commandLine(terminal, arguments).execute(arguments);
            if (terminal.out().checkError()) {
                throw new BadInputException(Message.todo("cannot write to standard output"));
            }
            return status;
        } catch (RuntimeException | Error failure) {
            return report(failure, terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Found before the arguments are parsed, so that a mistake in them is told in that language too. */
    static Language languageOf(String[] arguments, @Nullable String ofEnvironment) {
        String chosen = Objects.requireNonNullElse(ofEnvironment, "");
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].startsWith(LANG + "=")) {
                chosen = arguments[i].substring(LANG.length() + 1);
            } else if (arguments[i].equals(LANG) && i + 1 < arguments.length) {
                chosen = arguments[i + 1];
            }
        }
        return chosen.toLowerCase(Locale.ROOT).startsWith("ru") ? Language.RU : Language.EN;
    }

    private static void addLanguageFlag(CommandLine.Model.CommandSpec command) {
        if (command.findOption(LANG) == null) {
            command.addOption(CommandLine.Model.OptionSpec.builder(LANG)
                    .type(Language.class)
                    .paramLabel("en|ru")
                    .description("The language of notes and errors (default: GASATTEST_LANG, or en).")
                    .build());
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
        addLanguageFlag(line.getCommandSpec());
        for (Subcommand each : named.isEmpty() ? all : named) {
            CommandLine subcommand = new CommandLine(each.create(terminal));
            subcommand.getCommandSpec().versionProvider(new Version());
            addLanguageFlag(subcommand.getCommandSpec());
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
        terminal.error(Message.todo(message));
        StringWriter suggestions = new StringWriter();
        UnmatchedArgumentException.printSuggestions(failure, new PrintWriter(suggestions, true));
        suggestions.toString().lines().forEach(line -> terminal.tell(Message.todo(line)));
        terminal.tell(
                Message.todo("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'."));
        return ExitStatus.BAD_INPUT;
    }

    private static int report(Throwable failure, Terminal terminal) {
        terminal.out().flush();
        if (failure instanceof BadInputException
                || failure instanceof RefusalException
                || failure instanceof InvalidPathException) {
            terminal.error(Message.todo(String.valueOf(failure.getMessage())));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.error(Message.todo("out of memory. Ask for fewer points, or give Java more with -Xmx."));
        } else {
            terminal.error(Message.todo("a fault in gasattest itself. Please report it with the lines below."));
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.HARNESS_FAULT;
    }
}
