package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.harness.internal.archive.job.JobArchive;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.TypingLog;
import org.gasattest.reports.internal.stored.RecordJson;

/** The page's own files: the log of a job's typing, or, if the input names jobs, the list of those in the archive. */
record JobFilesTarget(Path scratch) implements Target {
    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                {"format": 1, "started": "2026-01-30", "finished": null,
                 "readings": [{"row": 9, "key": "K", "text": "0.9112", "stage": "asked"}]}
                """, """
                {"format": 1, "jobs": {"2026-01-30 meter": "5e1f"}}
                """);
    }

    @Override
    public void read(byte[] input) throws IOException {
        if (new String(input, UTF_8).contains("jobs")) {
            JobArchive archive = new JobArchive(Files.write(scratch.resolve("archived-jobs.json"), input));
            assertThat(archive.read().jobs()).doesNotContainValue(null);
        } else {
            Files.write(scratch.resolve("typing.json"), input);
            TypingLog log = TypingLog.of(new JobFolder(scratch));
            assertThat(log.readings()).doesNotContainNull();
            assertThat(RecordJson.read(RecordJson.tree(log), TypingLog.class)).isEqualTo(log);
        }
    }
}
