package org.gasattest.harness.internal.cli;

import java.util.ListResourceBundle;
import java.util.stream.Stream;
import org.gasattest.reports.internal.text.Messages;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpFactory;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Gives a command its words. picocli asks only when it shows help, so another run need not read the bundle. */
record HelpPages(Messages messages) implements IHelpFactory {
    @Override
    public Help create(CommandSpec command, Help.ColorScheme colors) {
        command.usageMessage()
                .synopsisHeading(messages.say("usage.heading") + " ")
                .synopsisSubcommandLabel(messages.say("usage.command"))
                .commandListHeading(messages.say("usage.commands") + "%n")
                .description(lines("help." + command.name() + ".description"))
                .footerHeading("%n")
                .footer(lines("help." + command.name() + ".footer"));
        // An option cannot be changed once it is built, but it looks for its description in a bundle.
        command.resourceBundle(new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return command.args().stream()
                        .map(each -> new Object[] {picocliKey(each), String.join("%n", lines(keys(command, each)))})
                        .toArray(Object[][]::new);
            }
        });
        return new Help(command, colors) {
            @Override
            public String abbreviatedSynopsis() {
                return super.abbreviatedSynopsis().replace("[OPTIONS]", messages.say("usage.options"));
            }
        };
    }

    /** The command's own line comes first. A flag that has two meanings is told apart by the label of its value. */
    private static String[] keys(CommandSpec command, ArgSpec argument) {
        String name = argument instanceof OptionSpec option
                ? option.names()[0]
                : argument.paramLabel().replace('|', '_');
        return new String[] {
            "help." + command.name() + "." + name, "help." + name + "." + argument.paramLabel(), "help." + name
        };
    }

    private static String picocliKey(ArgSpec argument) {
        return argument instanceof PositionalParamSpec positional
                ? positional.paramLabel() + "[" + positional.index() + "]"
                : ((OptionSpec) argument).longestName().replaceFirst("^-+", "");
    }

    /** Of the first key that the bundle has. picocli reads each line as a format. */
    private String[] lines(String... keys) {
        return Stream.of(keys)
                .filter(messages::has)
                .limit(1)
                .flatMap(key -> messages.pattern(key).replace("%", "%%").lines())
                .toArray(String[]::new);
    }
}
