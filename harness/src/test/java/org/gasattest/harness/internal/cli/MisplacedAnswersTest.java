package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A response with a typing slip, from the request to the row that is named. The heading is row 1 of the sheet. */
class MisplacedAnswersTest {
    @TempDir
    static Path folder;

    private static final List<String> IDS = new ArrayList<>();
    private static final List<String> RIGHT = new ArrayList<>();

    @BeforeAll
    static void askAndAnswer() throws IOException {
        Path plan = Files.writeString(folder.resolve("given.yaml"), """
                format: 2
                test_set: 2
                scope_of: gerg-91
                seed: 3
                mixtures: 2
                points_per_mixture: 15
                properties: [K]
                max_deviation: {K: 10}
                """);
        CommandRun.of("request", "--plan", plan, "--out", folder);
        List<String> lines = CommandRun.of(
                        "calc", "--method", "gerg-91", "--format", "csv", "--points", folder.resolve("request.csv"))
                .out()
                .lines()
                .toList();
        int column = List.of(lines.get(0).split(",", -1)).indexOf("K");
        for (String line : lines.subList(1, lines.size())) {
            IDS.add(line.split(",", -1)[0]);
            RIGHT.add(line.split(",", -1)[column]);
        }
    }

    private static String attest(Consumer<List<String>> slip, String... flags) throws IOException {
        List<String> answers = new ArrayList<>(RIGHT);
        slip.accept(answers);
        StringBuilder text = new StringBuilder("id,K\n");
        for (int i = 0; i < Math.min(IDS.size(), answers.size()); i++) {
            text.append(IDS.get(i)).append(',').append(answers.get(i)).append('\n');
        }
        List<Object> arguments = new ArrayList<>(List.of(
                "attest",
                "--plan",
                folder.resolve("plan.yaml"),
                "--name=v",
                "--out",
                folder.resolve("out"),
                "--response",
                Files.writeString(folder.resolve("response.csv"), text)));
        arguments.addAll(List.of(flags));
        return CommandRun.of(arguments.toArray()).out();
    }

    @Test
    void aSkippedLineIsNamedAndTheResultVerifiesWithoutTheFile() throws IOException {
        assertThat(attest(answers -> answers.remove(10)))
                .containsPattern("from row 12, id " + IDS.get(10) + " .*that of the next row")
                .contains("the first point with no answer is id " + IDS.get(IDS.size() - 1));
        Files.delete(folder.resolve("response.csv"));

        assertThat(CommandRun.of("verify", folder.resolve("out/v")).status()).isZero();
    }

    @Test
    void aLineTypedTwiceIsNamedThoughALaterSkipMakesUpForIt() throws IOException {
        assertThat(attest(answers -> {
                    answers.remove(20);
                    answers.add(8, answers.get(7));
                }))
                .containsPattern("from row 10, id " + IDS.get(8) + " .*that of the row before.*moved: 13");
    }

    @Test
    void oneWrongAnswerIsNoShift() throws IOException {
        assertThat(attest(answers -> answers.set(5, "1.9")))
                .contains("is in row 7, id " + IDS.get(5) + " (p = ")
                .doesNotContain("wrong rows");
    }

    @Test
    void roundingIsNotBlamedWhereEveryDigitWouldFailToo() throws IOException {
        String said = attest(
                answers -> answers.replaceAll(each ->
                        new BigDecimal(each).setScale(4, RoundingMode.HALF_UP).toString()),
                "--limit=K=0.2");

        assertThat(said)
                .contains("v: fail", "those of a correct program of gerg-91")
                .doesNotContain("rounded");
    }
}
