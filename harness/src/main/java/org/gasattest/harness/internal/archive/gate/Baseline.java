package org.gasattest.harness.internal.archive.gate;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.StoredFormat;
import org.gasattest.reports.internal.record.Versioned;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.stored.StoredFormatException;

/** What a gate compares with: a snapshot of each subject, in the order of their names. */
public record Baseline(int format, List<Snapshot> subjects) implements Versioned {
    /** A folder stands for the file {@code baseline.json} in it. */
    public static Path fileAt(String typed) {
        Path path = Path.of(typed);
        return Files.isDirectory(path) || typed.endsWith("/") || typed.endsWith(File.separator)
                ? path.resolve("baseline.json")
                : path;
    }

    /** Every comparison must be whole. */
    public static Baseline of(List<Comparison> comparisons) {
        return new Baseline(
                StoredFormat.BASELINE.newest(),
                comparisons.stream()
                        .map(Snapshot::of)
                        .sorted(Comparator.comparing(Snapshot::name))
                        .toList());
    }

    public static Baseline read(Path file) {
        if (!Files.exists(file)) {
            throw BadInputException.of("gate.no_baseline", file);
        }
        byte[] content = WholeFile.read(file, RecordJson.MAX_BYTES);
        try {
            Baseline baseline = RecordJson.read(content, StoredFormat.BASELINE, Baseline.class);
            baseline.requireSound();
            return baseline;
        } catch (StoredFormatException | BadInputException | IllegalArgumentException malformed) {
            throw BadInputException.failed(Message.of("gate.unsound", file), malformed);
        }
    }

    private void requireSound() {
        if (subjects.stream().map(Snapshot::testSet).distinct().count() != 1) {
            throw BadInputException.of("gate.needs_one_test_set");
        }
        for (Snapshot subject : subjects) {
            if (subject.figures().isEmpty()
                    || subjects.stream()
                                    .filter(each -> each.name().equals(subject.name()))
                                    .count()
                            > 1) {
                throw BadInputException.of("gate.unsound_subject", subject.name());
            }
            subject.mixtures().forEach(Mixture::toGas);
            subject.figures().keySet().forEach(subject::valuesOf);
        }
    }

    /** A file that is not a baseline is never replaced. */
    public void write(Path file) {
        byte[] content = RecordJson.write(this);
        if (content.length > RecordJson.MAX_BYTES) {
            throw BadInputException.of("gate.too_large", RecordJson.MAX_BYTES >> 20);
        }
        if (Files.isRegularFile(file)) {
            String old = new String(WholeFile.read(file, RecordJson.MAX_BYTES), StandardCharsets.UTF_8);
            if (!old.isBlank() && !old.contains("\"subjects\"")) {
                throw BadInputException.of("gate.foreign_file", file);
            }
        }
        WholeFile.replace(file, content);
    }

    int testSet() {
        return subjects.get(0).testSet();
    }

    Optional<Snapshot> snapshotOf(String name) {
        return subjects.stream().filter(subject -> subject.name().equals(name)).findFirst();
    }
}
