package org.gasattest.benchmarks.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.benchmarks.internal.history.ResultFiles;
import org.gasattest.benchmarks.internal.history.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on prepared results. Nothing here is timed. */
class BenchCommandTest {
    private static final String RESULT = """
            {"benchmark": "org.gasattest.benchmarks.internal.suite.%s", "mode": "avgt",
             "primaryMetric": {"score": %s, "scoreError": %s, "scoreUnit": "ns/op"}}""";

    private final Console console = new Console();

    @TempDir
    Path folder;

    private Path jmhFile(String name, double tuned, double plain) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "[" + RESULT.formatted("Gost1996Benchmark.density", tuned, 0.5) + ","
                        + RESULT.formatted("Gost1996Benchmark.densityPlain", plain, 5) + "]");
    }

    @Test
    void aRegressionFailsAndIsNamed() throws IOException {
        assertThat(console.bench("--results", jmhFile("now", 50, 1400), "--baseline", jmhFile("old", 40, 1400)))
                .isEqualTo(1);
        assertThat(console.out.toString())
                .containsPattern("one state +28 +27.6..28.4 +30 +missed")
                .containsPattern("Gost1996.density +25 +REGRESSION");
    }

    @Test
    void speaksRussianAndKeepsNamesAndVerdicts() throws IOException {
        console.bench("--lang", "ru", "--results", jmhFile("now", 50, 1400), "--baseline", jmhFile("old", 40, 1400));
        assertThat(console.out.toString())
                .containsPattern("одно состояние +28 .* не достигнута")
                .containsPattern("Gost1996.density +25 +REGRESSION");
        assertThat(console.out.toString().replaceAll("Gost1996\\S+|REGRESSION", ""))
                .doesNotContainPattern("[A-Za-z]");
    }

    @Test
    void aMissedTargetFailsNothingAndTheThresholdCanBeMoved() throws IOException {
        Path now = jmhFile("now", 50, 1400);
        assertThat(console.bench("--results", now)).isZero();
        assertThat(console.bench("--results", now, "--baseline", jmhFile("old", 40, 1400), "--threshold", 30))
                .isZero();
    }

    @Test
    void aNoisyResultIsNamedAndNotCalledOk() throws IOException {
        assertThat(console.bench("--results", jmhFile("now", 2, 1400), "--baseline", jmhFile("old", 2, 1400)))
                .isZero();
        assertThat(console.out.toString())
                .containsPattern("Gost1996.density .* ns +too noisy to judge")
                .doesNotContainPattern("densityPlain .*noisy")
                .containsPattern("Gost1996.density +0 +too noisy to judge");
    }

    @Test
    void aQuickRunKeepsEveryTarget() {
        assertThat(Suite.matching(List.of()).quickOnes().benchmarks().stream().map(ResultFiles::shortName))
                .containsAll(Target.ALL.stream().map(Target::benchmark).toList())
                .doesNotContain("Attestation.whole");
    }

    @Test
    void aHistoryOfFormat1IsABaseline() throws IOException {
        assertThat(console.bench("--results", jmhFile("now", 400, 1400), "--baseline", ResultFolderTest.FORMAT_1))
                .isEqualTo(1);
        assertThat(console.out.toString()).contains("by ratio");
    }

    @Test
    void aBaselineWithNothingInCommonIsNotAPass() throws IOException {
        Path other = Files.writeString(folder.resolve("old"), "[" + RESULT.formatted("OtherBenchmark.x", 1, 0) + "]");
        assertThat(console.bench("--results", jmhFile("now", 40, 1400), "--baseline", other))
                .isEqualTo(2);
        assertThat(console.err.toString()).contains("has no benchmark that");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                  | the file is empty
            [                                   | not valid JSON
            []                                  | the list of results is empty
            [{"mode": "thrpt"}]                 | result 1 is not a JMH average time
            {"format": 1}                       | not a history
            {"format": 1, "runs": []}           | holds no run
            {"format": 1, "runs": [{}]}         | runs
            {"format": 2, "runs": []}           | Use a later release
            """)
    void aBadBaselineIsRefusedBeforeAnythingRuns(String content, String cause) throws IOException {
        Path baseline = Files.writeString(folder.resolve("old.json"), content);
        assertThat(console.bench("--baseline", baseline, "--out", folder.resolve("out")))
                .isEqualTo(2);
        assertThat(console.err.toString()).contains("old.json", cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** JMH writes this for fewer than three iterations. */
    @Test
    void aScoreWithoutAnIntervalIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "[" + RESULT.formatted("ABenchmark.x", 1, "\"NaN\"") + "]");
        assertThat(console.bench("--results", file)).isEqualTo(2);
        assertThat(console.err.toString()).contains("A.x needs a positive time and a confidence interval");
    }

    @ParameterizedTest
    @CsvSource({
        "--threshold=-1, --threshold must be",
        "--threshold=NaN, --threshold must be",
        "--results=x, --results runs nothing",
        "--baseline=no-such-file, cannot read no-such-file",
        "densty, no benchmark has 'densty'"
    })
    void badArgumentsAreRefused(String argument, String cause) {
        assertThat(console.bench("--quick", "--out", folder, argument)).isEqualTo(2);
        assertThat(console.err.toString()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDamagedHistoryIsLeftAlone() throws IOException {
        Path history = Files.writeString(folder.resolve("history.json"), "{\"format\": 1, \"runs\": [");
        assertThat(console.bench("--quick", "--out", folder)).isEqualTo(2);
        assertThat(history).hasContent("{\"format\": 1, \"runs\": [");
    }
}
