package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored with release 1.0.0. These files are never made anew: a later format goes beside them. */
class StoredFormatsTest {
    private static final Path STORED = Outputs.ROOT.resolve("harness/src/test/resources/format-1");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"gerg-91, attested", "surveyed-program, fail"})
    void aFolderVerifiesIsValidAndRendersAgain(String name, String verdict) throws IOException {
        Outputs.copy(STORED.resolve(name), folder);

        succeed("render --lang en", folder);

        assertThat(succeed("verify", folder).out()).contains("verified. The verdict is " + verdict);
        assertThat(Outputs.objections("record", Outputs.record(folder))).isEmpty();
    }

    @Test
    void aPlanStillMakesTheRequestThatItsResponseAnswers() {
        CommandRun run = succeed(
                "attest --plan",
                STORED.resolve("plan.yaml"),
                "--response",
                STORED.resolve("response.csv"),
                "--out",
                folder);

        assertThat(run.out()).contains("response: pass");
    }

    @Test
    void aBaselineStillGates() {
        assertThat(succeed("gate nx19 --points-per-mixture 4 --baseline", STORED.resolve("baseline.json"))
                        .out())
                .contains("Checks passed: 4; failed: 0; skipped: 0");
    }
}
