package org.gasattest.harness.internal.archive.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reports.internal.record.StoredFormat;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.stored.StoredFormatException;

/**
 * The finished jobs that have been put away. Their folders are not touched, since one may itself be a result that is
 * handed over. Each is listed with its newest record, so a job that gets another result comes back by itself.
 */
public record JobArchive(Path file) {
    private static final Object CHANGING = new Object();

    /** For each job, by the name of its folder, the SHA-256 of its newest record. */
    public record Contents(int format, Map<String, String> jobs) {
        public static final Contents EMPTY = new Contents(StoredFormat.JOB_ARCHIVE.newest(), Map.of());

        /** The results are the job's, the newest first. */
        public boolean holds(JobFolder job, List<IssuedResult> results) {
            return !results.isEmpty() && results.get(0).recordSha256().equals(jobs.get(job.name()));
        }
    }

    public Contents read() {
        if (!Files.exists(file)) {
            return Contents.EMPTY;
        }
        try {
            return RecordJson.read(
                    WholeFile.read(file, RecordJson.MAX_BYTES), StoredFormat.JOB_ARCHIVE, Contents.class);
        } catch (StoredFormatException unreadable) {
            // The list of a later release is not to be deleted.
            throw unreadable.message().key().equals("format.newer")
                    ? new BadInputException(unreadable.message().at(file))
                    : BadInputException.of("job.archive_damaged", file);
        }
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
            Map<String, String> jobs = new TreeMap<>(read().jobs());
            edit.accept(jobs);
            WholeFile.replace(file, RecordJson.write(new Contents(StoredFormat.JOB_ARCHIVE.newest(), jobs)));
        }
    }
}
