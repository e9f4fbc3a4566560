package org.gasattest.harness.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Ids;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.MutuallyExclusiveArgsException;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a mistake on the command line from the fields of picocli's exception, whose own text is only English. */
final class UsageErrors {
    private UsageErrors() {}

    /** The mistake, what may have been meant, and where the help is: a line each. */
    static void tell(ParameterException failure, List<String> arguments, Terminal terminal) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        terminal.error(mistake(failure, command, arguments));
        if (failure instanceof UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()) {
            terminal.tell(suggestions(unknown, command));
        }
        terminal.tell(Message.of("usage.see_help", command.qualifiedName()));
    }

    private static Message mistake(ParameterException failure, CommandSpec command, List<String> arguments) {
        if (failure instanceof UnmatchedArgumentException unknown
                && !unknown.getUnmatched().isEmpty()) {
            return unmatched(unknown, command);
        }
        if (failure instanceof MissingParameterException missing) {
            return missing(missing.getMissing().get(0), arguments);
        }
        if (failure instanceof OverwrittenOptionException twice) {
            return Message.of("usage.given_twice", name(twice.getOverwritten()));
        }
        if (failure instanceof MutuallyExclusiveArgsException) {
            return Message.of("usage.exclusive");
        }
        ArgSpec argument = failure.getArgSpec();
        if (argument != null) {
            return Message.of(argument.isOption() ? "usage.bad_option" : "usage.bad_parameter", name(argument))
                    .because(badValue(failure, argument.auxiliaryTypes()[0]));
        }
        return failure.getCause() instanceof Explained cause
                ? cause.message()
                : Message.of(command.subcommands().isEmpty() ? "usage.not_understood" : "usage.no_command");
    }

    /** Only the first word is named: those after an unknown flag or command may be its own. */
    private static Message unmatched(UnmatchedArgumentException failure, CommandSpec command) {
        String first = failure.getUnmatched().get(0);
        return failure.isUnknownOption()
                ? Message.of("usage.unknown_option", first)
                : Message.of(command.subcommands().isEmpty() ? "usage.extra_argument" : "usage.unknown_command", first);
    }

    private static Message suggestions(UnmatchedArgumentException failure, CommandSpec command) {
        List<String> names = failure.getSuggestions();
        return failure.isUnknownOption()
                ? Message.of("usage.similar_options", names)
                : Message.of(
                        "usage.similar_commands",
                        names.stream()
                                .map(name -> Message.just(command.name() + " " + name))
                                .reduce((one, other) -> Message.of("list.or", one, other))
                                .orElseThrow());
    }

    private static Message missing(ArgSpec argument, List<String> arguments) {
        String name = name(argument);
        if (argument.isPositional()) {
            return Message.of("usage.no_parameter", name);
        }
        boolean isGiven = arguments.stream().anyMatch(word -> word.equals(name) || word.startsWith(name + "="));
        return Message.of(
                argument.required() && !isGiven ? "usage.no_option" : "usage.no_value", name, argument.paramLabel());
    }

    private static Message badValue(ParameterException failure, Class<?> type) {
        String value = String.valueOf(failure.getValue());
        if (failure.getCause() instanceof Explained cause) {
            return cause.message();
        }
        if (type.isEnum()) {
            Stream<String> ids = Stream.of(type.getEnumConstants()).map(each -> Ids.of((Enum<?>) each));
            return Message.of("usage.not_a_choice", value, ids.toList());
        }
        return switch (type.getSimpleName()) {
            case "boolean", "Boolean" -> Message.of("usage.not_a_choice", value, List.of("true", "false"));
            case "int", "Integer" -> Message.of("usage.not_whole", value);
            case "double", "Double" -> Message.of("usage.not_a_number", value);
            case "Path" -> Message.of("usage.not_a_path", value);
            default -> Message.of("quoted", value);
        };
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.names()[0] : argument.paramLabel();
    }
}
