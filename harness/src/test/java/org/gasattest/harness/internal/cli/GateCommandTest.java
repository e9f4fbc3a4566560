package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.run;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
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

    /** Against the reference's own K, the bias is known exactly. */
    private CommandRun gateWithBias(double percent, String flags) throws IOException {
        Path request = folder.resolve("request");
        succeed("request --seed 1 --properties K --points-per-mixture 4 --mixtures 2 --out", request);
        Path response = Outputs.respond(request, "gost-30319.3-96");
        List<String> lines = Files.readAllLines(response);
        List<String> headings = List.of(lines.get(0).split(","));
        StringBuilder biased = new StringBuilder("id,K\n");
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            double value = Double.parseDouble(cells[headings.indexOf("K")]) * (1 + percent / 100);
            biased.append(cells[headings.indexOf("id")] + "," + value + "\n");
        }
        Files.writeString(response, biased);
        return run(
                "gate " + flags + " --plan",
                request.resolve("plan.yaml"),
                "--response",
                response,
                "--baseline",
                folder);
    }

    @Test
    void anUpdateThatAllowsImprovementStoresNothingWorse() throws IOException {
        Path file = folder.resolve("baseline.json");
        assertThat(gateWithBias(0.3, "--update --allow-improvement").status()).isZero();
        byte[] before = Files.readAllBytes(file);

        CommandRun worse = gateWithBias(0.4, "--update --allow-improvement");
        assertThat(worse.status()).isEqualTo(1);
        assertThat(worse.out()).contains("FAILED response: K", "was not written");
        assertThat(file).hasBinaryContent(before);

        assertThat(gateWithBias(0.1, "--update --allow-improvement").status()).isZero();
        assertThat(gateWithBias(0.1, "--tolerance 1e-9").status()).isZero();
    }

    @Test
    void whatAnUpdateCannotHonourIsRefusedAndWhatItDropsIsNamed() {
        assertThat(run("gate nx19 --update --tolerance 0.1" + FLAGS, baseline).err())
                .contains("a baseline stores no tolerance");
        assertThat(succeed("gate nx19 --update" + FLAGS, baseline).err()).contains("gerg-91 was not run");
    }

    /** GERG-91's K keeps 3 % in one gas at four states, and is far beyond that in cold, rich gas. */
    @Test
    void aPlansSurveyFailsTheGateAsItFailsAttest() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), """
                test_set: 1
                properties: [K]
                mixtures: 1
                points_per_mixture: 4
                max_deviation: {K: 3}
                survey: {states: 1000, sets: 2}
                """);
        succeed("gate gerg-91 --update --no-survey --plan", plan, "--baseline", baseline);

        CommandRun run = run("gate gerg-91 --plan", plan, "--baseline", baseline);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("FAILED gerg-91: verdict", "survey");
    }

    @Test
    void anOldBaselineIsGatedByItsOwnTestSetUntilItIsUpdated() throws IOException {
        Files.copy(
                Outputs.ROOT.resolve("harness/src/test/resources/format-1/baseline.json"),
                baseline,
                StandardCopyOption.REPLACE_EXISTING);
        String line = "gate nx19 --points-per-mixture 4 --baseline";
        assertThat(run(line, baseline, "--test-set", "2").out()).contains("the plan is not the baseline's");

        succeed(line, baseline, "--update", "--allow-improvement");

        assertThat(baseline).content().contains("\"format\": 3", "\"test_set\": \"3\"");
        succeed(line, baseline);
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
