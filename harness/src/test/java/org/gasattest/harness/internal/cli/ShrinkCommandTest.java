package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The program is a line of sed.")
class ShrinkCommandTest {

    private static final String CONSTANT = "sed '1s/.*/id,K/;2,$s/,.*/,0.9/'";
    private static final String ATTEST = "attest --name v --reference gerg-91 --exec";

    @TempDir
    Path folder;

    @Test
    void aFailedRunShowsItsWorstPointWithACommandThatReproducesIt() throws IOException {
        String out = Outputs.run(ATTEST, CONSTANT, "--out", folder).out();

        Matcher shown = Pattern.compile("Expected (\\S+), answered 0.9\\. .*\\s+gasattest (calc .*)")
                .matcher(out);
        assertThat(shown.find()).as(out).isTrue();
        JsonNode again = new ObjectMapper()
                .readTree(Outputs.succeed(shown.group(2) + " --format json").out());
        assertThat(again.get(0).get("K").asDouble()).isCloseTo(Double.parseDouble(shown.group(1)), within(1e-11));
        assertThat(out).contains("Add --shrink");
    }

    @Test
    void theAdviceReachesTheReportsAndNotTheRecord() throws IOException {
        Path report = folder.resolve("report.md");
        CommandRun run =
                Outputs.run(ATTEST, CONSTANT, "--shrink", "--markdown", report, "--out", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(List.of(run.out(), Files.readString(report)))
                .allMatch(text -> text.contains("Even pure methane fails"));
        assertThat(Files.readString(folder.resolve("out/v/record.json"))).doesNotContain("Even pure", "shrink");
        Outputs.succeed("verify", folder.resolve("out/v"));
    }

    @Test
    void itNeedsSoftwareThatCanBeAsked() {
        CommandRun run = Outputs.run("attest nx19 --shrink --out", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--exec");
        assertThat(folder.resolve("out/nx19")).doesNotExist();
    }
}
