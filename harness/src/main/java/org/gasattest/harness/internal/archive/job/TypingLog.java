package org.gasattest.harness.internal.archive.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reports.internal.record.StoredFormat;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.stored.StoredFormatException;
import org.jspecify.annotations.Nullable;

/**
 * What a job keeps beside its typed answers: when they were typed, and how far their review has come.
 *
 * @param started yyyy-mm-dd; null if typing began under a release that did not note it
 * @param readings every answer that was there when a review began
 */
public record TypingLog(
        int format, @Nullable String started, @Nullable String finished, List<FirstReading> readings) {
    private static final String FILE = "typing.json";

    /** How far the review of one answer has come. */
    public enum Stage {
        /** Not asked for again, and no longer open to change. */
        LOCKED,
        ASKED,
        REREAD,
        /** Read again, and no longer open to change, since a certificate shows the reference values. */
        JUDGED
    }

    /** One cell as it was typed at first. Rows count from 0. */
    public record FirstReading(int row, String key, String text, Stage stage) {
        FirstReading at(Stage next) {
            return new FirstReading(row, key, text, next);
        }

        public boolean isOpen() {
            return stage == Stage.ASKED || stage == Stage.REREAD;
        }
    }

    public static TypingLog of(JobFolder job) {
        Path file = job.path().resolve(FILE);
        if (!Files.exists(file)) {
            return new TypingLog(StoredFormat.TYPING_LOG.newest(), null, null, List.of());
        }
        try {
            return RecordJson.read(
                    WholeFile.read(file, RecordJson.MAX_BYTES), StoredFormat.TYPING_LOG, TypingLog.class);
        } catch (StoredFormatException damaged) {
            throw new BadInputException(damaged.message().at(file));
        }
    }

    void write(JobFolder job) {
        WholeFile.replace(job.path().resolve(FILE), RecordJson.write(this));
    }

    Optional<FirstReading> reading(int row, String key) {
        return readings.stream()
                .filter(each -> each.row == row && each.key.equals(key))
                .findFirst();
    }

    TypingLog with(List<FirstReading> others) {
        return new TypingLog(format, started, finished, others);
    }

    TypingLog changing(UnaryOperator<FirstReading> change) {
        return with(readings.stream().map(change).toList());
    }

    TypingLog typedToday(boolean isFirstAnswer) {
        String today = LocalDate.now(ZoneId.systemDefault()).toString();
        return new TypingLog(format, isFirstAnswer && started == null ? today : started, today, readings);
    }
}
