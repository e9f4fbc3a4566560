package org.gasattest.benchmarks.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.benchmarks.internal.history.History;
import org.gasattest.benchmarks.internal.history.ResultFiles;
import org.gasattest.benchmarks.internal.history.Run;
import org.gasattest.benchmarks.internal.history.Score;
import org.gasattest.benchmarks.internal.history.Target;
import org.gasattest.benchmarks.internal.suite.CandidateBenchmark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the benchmarks under JMH for a moment each. It checks that they run, and asserts nothing of their times. */
class ResultFolderTest {
    /** Written by release 1.0.0. Never regenerate it: every later release must read it. */
    static final Path FORMAT_1 = Path.of("src/test/resources/history-format-1.json");

    private static final Effort MOMENT = new Effort(0, 0, 3, 1);

    private final Console console = new Console();

    @TempDir
    Path folder;

    @Test
    void everyBenchmarkRunsAndJoinsAHistoryOfFormat1() throws IOException {
        Path historyFile = Files.copy(FORMAT_1, folder.resolve("history.json"));
        History earlier = ResultFiles.history(historyFile);

        Run run =
                new ResultFolder(folder).measure(Suite.matching(List.of()), MOMENT, "c0ffee", console.terminal(false));

        List<String> names = run.scores().stream().map(Score::benchmark).toList();
        Target.ALL.forEach(target -> assertThat(names).contains(target.benchmark(), target.yardstick()));
        CandidateBenchmark.methods().forEach(id -> assertThat(names).contains("Candidate.properties:" + id));
        assertThat(names)
                .contains(
                        "Preparation.iso6976", "Attestation.whole", "Phase.dewCurve", "Candidate.properties:sgerg-88");
        assertThat(earlier.runs()).isNotEmpty();
        assertThat(ResultFiles.history(historyFile)).isEqualTo(earlier.with(run));
        assertThat(ResultFiles.latest(folder.resolve("jmh.json")).scores()).isEqualTo(run.scores());
        assertThat(folder.resolve("trend.html")).content().contains("c0ffee");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("history.json", "jmh.json", "jmh.log", "trend.html");
        assertThat(console.err.toString()).isEmpty();
    }

    @Test
    void aNamedBenchmarkBringsItsYardstickAndShowsProgressOnATerminal() {
        Run run = new ResultFolder(folder.resolve("new"))
                .measure(Suite.matching(List.of("DENSITYARRAY")), MOMENT, "c0ffee", console.terminal(true));
        assertThat(run.scores())
                .extracting(Score::benchmark)
                .containsExactly("Gost1996.densityArray", "Gost1996.densityPlain");
        assertThat(console.err.toString()).contains("% complete");
    }
}
