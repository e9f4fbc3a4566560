package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers as laboratories return them, with the results that the folder's own description asks for. */
class SharedResponsesTest {
    private static final Path FOLDER = Path.of(System.getProperty("gasattest.root"), "..", "shared", "responses");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rounding-blamed.csv           | c | 1 | meter: fail
            row-not-named.csv             | b | 1 | is in row 20, id g2c0bfaed0968-19
            skipped-line.csv              | b | 1 | from row 19, id g2c0bfaed0968-18 .*each answer is that of the next row
            answers-on-another-sheet.xlsx | b | 0 | K +31 .* pass
            russian-name-of-K.csv         | b | 2 | z or K.*write z or K as the heading
            protocol-layout.xlsx          | b | 0 | K +31 .* pass
            opendocument.ods              | b | 0 | K +31 .* pass
            """)
    void attests(String file, String plan, int status, String said, @TempDir Path out) {
        assumeTrue(Files.isDirectory(FOLDER), "The folder ../shared is absent");

        CommandRun run = CommandRun.of(
                "attest",
                "--plan",
                FOLDER.resolve("plan-" + plan + ".yaml"),
                "--response",
                FOLDER.resolve(file),
                "--name=meter",
                "--out",
                out);

        assertThat(run.out() + run.err()).containsPattern(said).doesNotContain("rounded");
        assertThat(run.status()).isEqualTo(status);
    }
}
