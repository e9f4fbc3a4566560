package org.gasattest.harness.internal.archive.gate;

import com.fasterxml.jackson.databind.JsonNode;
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
            throw new BadInputException(
                    Message.todo("the baseline " + file + " does not exist. Make it with --update"));
        }
        try {
            JsonNode tree = RecordJson.parse(WholeFile.read(file, RecordJson.MAX_BYTES));
            RecordJson.requireFormat(tree, StoredFormat.BASELINE);
            Baseline baseline = RecordJson.read(tree, Baseline.class);
            baseline.requireSound();
            return baseline;
        } catch (StoredFormatException | IllegalArgumentException malformed) {
            throw new BadInputException(Message.todo(file + " is not a sound baseline: " + malformed.getMessage()));
        }
    }

    private void requireSound() {
        if (subjects.stream().map(Snapshot::testSet).distinct().count() != 1) {
            throw new IllegalArgumentException("it needs at least one subject, and one test set for all");
        }
        for (Snapshot subject : subjects) {
            if (subject.figures().isEmpty()
                    || subjects.stream()
                                    .filter(each -> each.name().equals(subject.name()))
                                    .count()
                            > 1) {
                throw new IllegalArgumentException("'" + subject.name() + "' has no figures, or is given twice");
            }
            subject.mixtures().forEach(Mixture::toGas);
            subject.figures().keySet().forEach(subject::valuesOf);
        }
    }

    /** A file that is not a baseline is never replaced. */
    public void write(Path file) {
        byte[] content = RecordJson.write(this);
        if (content.length > RecordJson.MAX_BYTES) {
            throw new BadInputException(Message.todo("the baseline would be larger than " + (RecordJson.MAX_BYTES >> 20)
                    + " MB. Ask for fewer points or subjects"));
        }
        if (Files.isRegularFile(file)) {
            String old = new String(WholeFile.read(file, RecordJson.MAX_BYTES), StandardCharsets.UTF_8);
            if (!old.isBlank() && !old.contains("\"subjects\"")) {
                throw new BadInputException(
                        Message.todo(file + " exists and is not a baseline, so it will not be replaced"));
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
