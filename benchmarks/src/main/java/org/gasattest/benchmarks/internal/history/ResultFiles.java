package org.gasattest.benchmarks.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.StoredFormat;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.stored.StoredFormatException;

/** Reads a history, or JMH's own JSON. A file that is neither is bad input. */
public final class ResultFiles {
    private ResultFiles() {}

    /** The history in the file; an empty one if there is no such file yet. */
    public static History history(Path file) {
        return Files.exists(file) ? read(file, ResultFiles::history) : History.EMPTY;
    }

    /** The scores in JMH's file, or those of the last run of a history. */
    public static Measurements latest(Path file) {
        return read(file, tree -> {
            if (tree.isArray()) {
                return new Measurements(jmhScores(tree), null);
            }
            List<Run> runs = history(tree).runs();
            if (runs.isEmpty()) {
                throw BadInputException.of("bench.no_run");
            }
            return runs.get(runs.size() - 1).measurements();
        });
    }

    /** {@code Gost1996.density} for {@code org.gasattest...Gost1996Benchmark.density}. */
    public static String shortName(String qualified) {
        return qualified.replaceFirst("^.*\\.(\\w+)Benchmark\\.", "$1.");
    }

    private static <T> T read(Path file, Function<JsonNode, T> reader) {
        try (InputStream in = Files.newInputStream(file)) {
            return reader.apply(RecordJson.parse(in.readNBytes(RecordJson.MAX_BYTES + 1)));
        } catch (IOException e) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), e);
        } catch (StoredFormatException | BadInputException e) {
            throw new BadInputException(e.message().at(file));
        }
    }

    private static History history(JsonNode tree) {
        RecordJson.requireFormat(tree, StoredFormat.HISTORY);
        if (!tree.path("format").isInt() || !tree.has("runs")) {
            throw BadInputException.of("bench.not_a_history");
        }
        History history = RecordJson.read(tree, History.class);
        history.runs().forEach(run -> run.scores().forEach(ResultFiles::checked));
        return history;
    }

    private static List<Score> jmhScores(JsonNode results) {
        List<Score> scores = new ArrayList<>();
        for (JsonNode result : results) {
            StringBuilder name =
                    new StringBuilder(shortName(result.path("benchmark").asText()));
            result.path("params").forEach(value -> name.append(':').append(value.asText()));
            JsonNode metric = result.path("primaryMetric");
            if (!result.path("mode").asText().equals("avgt")
                    || !metric.path("scoreUnit").asText().equals("ns/op")) {
                throw BadInputException.of("bench.not_average_time", scores.size() + 1);
            }
            scores.add(checked(new Score(
                    name.toString(),
                    metric.path("score").asDouble(Double.NaN),
                    metric.path("scoreError").asDouble(Double.NaN))));
        }
        if (scores.isEmpty()) {
            throw BadInputException.of("bench.no_results");
        }
        return List.copyOf(scores);
    }

    private static Score checked(Score score) {
        if (!(score.nanoseconds() > 0 && score.error() >= 0 && Double.isFinite(score.nanoseconds() + score.error()))) {
            throw BadInputException.of("bench.bad_score", score.benchmark());
        }
        return score;
    }
}
