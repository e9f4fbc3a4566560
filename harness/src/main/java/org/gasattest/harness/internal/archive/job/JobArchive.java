package org.gasattest.harness.internal.archive.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.reports.internal.record.StoredFormat;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.stored.StoredFormatException;

/**
 * The finished jobs that have been put away. Their folders are not touched, since one may itself be a result that is
 * handed over. Each is listed with its newest record, so a job that gets another result comes back by itself.
 */
public record JobArchive(Path file) {
    private static final Object CHANGING = new Object();
    private static final int MOST_BYTES = 16 * InputLimits.MEGABYTE;

    /** The SHA-256 of a record, by the name of its job's folder. */
    public record Contents(Map<String, String> newestRecords) {
        public static final Contents EMPTY = new Contents(Map.of());

        /** The results are the job's, the newest first. */
        public boolean holds(JobFolder job, List<IssuedResult> results) {
            return !results.isEmpty() && results.get(0).recordSha256().equals(newestRecords.get(job.name()));
        }
    }

    public Contents read() {
        if (!Files.exists(file)) {
            return Contents.EMPTY;
        }
        JsonNode root;
        try {
            root = RecordJson.parse(WholeFile.read(file, MOST_BYTES));
        } catch (StoredFormatException damaged) {
            throw BadInputException.of("job.archive_damaged", file);
        }
        if (root.path("format").isIntegralNumber()) {
            StoredFormat.JOB_ARCHIVE.objectionTo(root.path("format").asLong()).ifPresent(objection -> {
                throw new BadInputException(objection.at(file));
            });
        }
        if (!root.path("format").isIntegralNumber() || !root.path("jobs").isObject()) {
            throw BadInputException.of("job.archive_damaged", file);
        }
        Map<String, String> jobs = new TreeMap<>();
        root.path("jobs")
                .properties()
                .forEach(job -> jobs.put(job.getKey(), job.getValue().asText()));
        return new Contents(jobs);
    }

    public void putAway(JobFolder job) {
        IssuedResult newest =
                job.results().stream().findFirst().orElseThrow(() -> BadInputException.of("job.unfinished"));
        change(jobs -> jobs.put(job.name(), newest.recordSha256()));
    }

    public void bringBack(JobFolder job) {
        change(jobs -> jobs.remove(job.name()));
    }

    private void change(Consumer<Map<String, String>> edit) {
        synchronized (CHANGING) {
            Map<String, String> jobs = new TreeMap<>(read().newestRecords());
            edit.accept(jobs);
            ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", StoredFormat.JOB_ARCHIVE.newest());
            jobs.forEach(root.putObject("jobs")::put);
            WholeFile.replace(file, (root.toPrettyString() + "\n").getBytes(UTF_8));
        }
    }
}
