package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.Commands;
import org.gasattest.harness.internal.cli.Main;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class HelpTest {
    private final StringWriter printed = new StringWriter();
    private final PrintWriter out = new PrintWriter(printed);
    private final Terminal terminal =
            new Terminal(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), out, false);

    private static List<Subcommand> commands() {
        return Commands.all();
    }

    static Stream<String> requestsForHelp() {
        return Stream.concat(Stream.of("--help"), commands().stream().map(each -> each.name() + " --help"));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyCommandAndOptionIsDescribed(Language language) {
        String words = language == Language.RU ? "[а-я]{2}" : "[a-z]{2}";
        CommandLine top = Main.commandLine(terminal.speaking(language), commands());

        assertThat(Stream.concat(Stream.of(top), top.getSubcommands().values().stream()))
                .allSatisfy(line -> {
                    CommandSpec command = line.getHelp().commandSpec();
                    assertThat(String.join(" ", command.usageMessage().description()))
                            .as(command.name())
                            .containsPattern(words);
                    assertThat(String.join(" ", command.usageMessage().footer()))
                            .as(command.name())
                            .containsPattern(words);
                    assertThat(command.args())
                            .allSatisfy(each -> assertThat(String.join(" ", each.description()))
                                    .as("%s: %s", command.name(), each)
                                    .containsPattern(words));
                });
    }

    @ParameterizedTest
    @MethodSource("requestsForHelp")
    void russianHelpHasNoEnglishOfPicocli(String arguments) {
        assertThat(Main.run(terminal, ("--lang ru " + arguments).split(" "))).isZero();

        assertThat(printed.toString())
                .startsWith("Вызов: gasattest")
                .doesNotContain("Commands", "[OPTIONS]", "[COMMAND]", "Show this", "Print version", "%%", "%n", "${");
    }
}
