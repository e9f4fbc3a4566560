package org.gasattest.benchmarks.internal.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.gasattest.benchmarks.internal.history.History;
import org.gasattest.benchmarks.internal.history.Machine;
import org.gasattest.benchmarks.internal.history.ResultFiles;
import org.gasattest.benchmarks.internal.history.Run;
import org.gasattest.benchmarks.internal.trend.TrendPage;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reports.internal.stored.RecordJson;
import org.openjdk.jmh.runner.RunnerException;

/** The folder that runs are kept in. Each file in it is replaced whole, or not at all. */
record ResultFolder(Path path) {
    Path trendPage() {
        return path.resolve("trend.html");
    }

    /** Runs the suite and adds the run to the history. What can be refused is refused before the long wait. */
    Run measure(Suite suite, Effort effort, String commit, Terminal terminal) {
        Path json = path.resolve("jmh.json");
        Path log = path.resolve("jmh.log");
        Path historyFile = path.resolve("history.json");
        List.of(json, log, historyFile, trendPage()).forEach(WholeFile::requireReplaceable);
        ResultFiles.history(historyFile);

        WholeFile.replace(json, runJmh(suite, effort, log, terminal));

        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        Run run = new Run(
                now,
                commit,
                Machine.current(),
                !effort.equals(Effort.FULL),
                ResultFiles.latest(json).scores());
        History history = ResultFiles.history(historyFile).with(run);
        WholeFile.replace(historyFile, RecordJson.write(history));
        WholeFile.replace(trendPage(), TrendPage.html(history).getBytes(StandardCharsets.UTF_8));
        return run;
    }

    private static byte[] runJmh(Suite suite, Effort effort, Path logFile, Terminal terminal) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Progress progress = new Progress(terminal)) {
            byte[] json = suite.run(effort, new JmhLog(log, progress));
            WholeFile.replace(logFile, log.toByteArray());
            return json;
        } catch (RunnerException e) {
            if (String.valueOf(e.getMessage()).contains("JMH lock")) {
                throw BadInputException.of("bench.jmh_running");
            }
            WholeFile.replace(logFile, log.toByteArray());
            throw new IllegalStateException("a benchmark failed; see " + logFile, e);
        }
    }
}
