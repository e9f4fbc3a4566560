package org.gasattest.benchmarks.internal.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.gasattest.benchmarks.internal.history.History;
import org.gasattest.benchmarks.internal.history.Machine;
import org.gasattest.benchmarks.internal.history.ResultFiles;
import org.gasattest.benchmarks.internal.history.Run;
import org.gasattest.benchmarks.internal.history.Score;
import org.gasattest.benchmarks.internal.trend.TrendPage;
import org.gasattest.harness.internal.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reports.internal.stored.RecordJson;
import org.openjdk.jmh.runner.RunnerException;

/** The folder that runs are kept in. Each result in it is replaced whole, or not at all. */
record ResultFolder(Path path) {
    Path trendPage() {
        return path.resolve("trend.html");
    }

    /** Runs the suite and adds the run to the history. What can be refused is refused before the long wait. */
    Run measure(Suite suite, Effort effort, String commit, Terminal terminal) {
        Path historyFile = path.resolve("history.json");
        History earlier = ResultFiles.history(historyFile);
        try {
            Files.createDirectories(path);
            List<Score> scores = runJmh(suite, effort, terminal);
            String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
            Run run = new Run(now, commit, Machine.current(), !effort.equals(Effort.FULL), scores);
            History history = earlier.with(run);
            replace(historyFile, RecordJson.write(history));
            replace(trendPage(), TrendPage.html(history).getBytes(StandardCharsets.UTF_8));
            return run;
        } catch (IOException e) {
            throw BadInputException.of("cannot write to " + path, e);
        }
    }

    private List<Score> runJmh(Suite suite, Effort effort, Terminal terminal) throws IOException {
        Path json = path.resolve("jmh.json");
        Path logFile = path.resolve("jmh.log");
        try (OutputStream log = new Progress(new BufferedOutputStream(Files.newOutputStream(logFile)), terminal)) {
            suite.run(effort, draftOf(json), log);
        } catch (RunnerException e) {
            if (String.valueOf(e.getMessage()).contains("JMH lock")) {
                throw new BadInputException("JMH is already running on this machine. Wait for that run to end.");
            }
            throw new IllegalStateException("a benchmark failed; see " + logFile, e);
        }
        publish(json);
        return ResultFiles.latest(json).scores();
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Files.write(draftOf(file), content);
        publish(file);
    }

    private static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".part");
    }

    private static void publish(Path file) throws IOException {
        Files.move(draftOf(file), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
