package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.run;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateCommandTest {
    private static final String FLAGS = " --points-per-mixture 9 --baseline";

    @TempDir
    private Path folder;

    private Path baseline;

    @BeforeEach
    void update() {
        baseline = folder.resolve("gate/baseline.json");
        succeed("gate nx19 gerg-91 --update" + FLAGS, baseline.getParent() + "/");
    }

    @Test
    void anUnchangedMethodPassesAndTheBaselineIsNotTouched() throws IOException {
        byte[] before = Files.readAllBytes(baseline);

        CommandRun run = succeed("gate gerg-91 nx19" + FLAGS, baseline.getParent(), "--junit", folder.resolve("j.xml"));

        assertThat(run.out()).contains("The gate passed. Checks passed: 8; failed: 0");
        assertThat(folder.resolve("j.xml")).content().contains("tests=\"8\"", "failures=\"0\"");
        assertThat(baseline).hasBinaryContent(before);
        succeed("gate gerg-91 nx19 --update" + FLAGS, baseline);
        assertThat(baseline).hasBinaryContent(before);
    }

    @Test
    void aMissingOrDamagedBaselineIsBadInput() throws IOException {
        CommandRun missing = run("gate nx19" + FLAGS, folder.resolve("absent.json"));
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("--update");
        assertThat(folder.resolve("absent.json")).doesNotExist();

        Outputs.edit(baseline, text -> text.replaceFirst("\"M1 0.1 250 ", "\"M1 0.1 250 NaN"));
        assertThat(run("gate nx19 gerg-91" + FLAGS, baseline).err()).contains("is not a sound baseline");
    }

    @Test
    void aMethodAPropertyOrPointsThatHaveGoneFailIt() {
        for (String line : new String[] {"nx19", "nx19 gerg-91 --properties K", "nx19 gerg-91 --pressure 0.1..7"}) {
            CommandRun run = run("gate " + line + FLAGS, baseline);
            assertThat(run.status()).as(line).isEqualTo(1);
            assertThat(run.out()).contains("FAILED gerg-91", "gone");
        }
    }

    @Test
    void aBrokenLimitFailsItAndIsNeverStored() throws IOException {
        byte[] before = Files.readAllBytes(baseline);

        assertThat(run("gate nx19 gerg-91 --limit K=0.1" + FLAGS, baseline).out())
                .contains("FAILED nx19: verdict", "above the limit of 0.1 %", "The gate failed");
        assertThat(run("gate nx19 --update --limit K=0.1" + FLAGS, baseline).status())
                .isEqualTo(1);
        assertThat(baseline).hasBinaryContent(before);
    }

    @Test
    void aNewMethodIsSkippedAndSaysSo() {
        assertThat(succeed("gate nx19 gerg-91 sd-13-2008" + FLAGS, baseline).out())
                .contains("SKIPPED sd-13-2008: baseline", "skipped: 1");
    }

    @Test
    void updateReplacesNoFileThatIsNotABaseline() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), "seed: 1");

        assertThat(run("gate nx19 --update" + FLAGS, plan).status()).isEqualTo(2);
        assertThat(plan).hasContent("seed: 1");
        assertThat(run("gate nx19 --update" + FLAGS, baseline, "--junit", baseline)
                        .err())
                .contains("two purposes");
    }
}
