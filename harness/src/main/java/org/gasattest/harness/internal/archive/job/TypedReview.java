package org.gasattest.harness.internal.archive.job;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.archive.job.TypingLog.FirstReading;
import org.gasattest.harness.internal.archive.job.TypingLog.Stage;
import org.gasattest.harness.internal.attestation.review.ReviewRows;
import org.gasattest.harness.internal.attestation.review.TypedReadings;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Review;

/**
 * The second reading of a few typed rows. Once it has begun, the other answers are locked, and nothing tells whether an
 * answer is right. Cells that were empty then may still be filled in, and get a review of their own.
 */
public record TypedReview(TypedAnswers answers) {
    private JobFolder job() {
        return answers.request().job();
    }

    /** Whether there are answers that no review has covered. */
    public boolean canBegin() {
        return !uncovered(TypingLog.of(job())).isEmpty();
    }

    /** Whether a certificate must wait. */
    public boolean isDue() {
        TypingLog log = TypingLog.of(job());
        return log.readings().stream().anyMatch(each -> each.stage() == Stage.ASKED)
                || !uncovered(log).isEmpty();
    }

    private List<FirstReading> uncovered(TypingLog log) {
        Set<List<Object>> covered = log.readings().stream()
                .map(each -> List.<Object>of(each.row(), each.key()))
                .collect(Collectors.toSet());
        List<String> keys = answers.keys();
        List<FirstReading> fresh = new ArrayList<>();
        answers.read().forEach((row, cells) -> {
            for (int i = 0; i < keys.size(); i++) {
                if (!cells.get(i).isEmpty() && !covered.contains(List.<Object>of(row, keys.get(i)))) {
                    fresh.add(new FirstReading(row, keys.get(i), RequestRows.cell(cells.get(i)), Stage.LOCKED));
                }
            }
        });
        return fresh;
    }

    /** Chooses the rows and stores the choice. Does nothing if every answer is covered. */
    public void begin() {
        answers.exclusively(() -> {
            TypingLog log = TypingLog.of(job());
            List<FirstReading> fresh = uncovered(log);
            if (!fresh.isEmpty()) {
                Set<Integer> asked = ReviewRows.of(
                        answers.request().compare(answers.file()),
                        fresh.stream().map(FirstReading::row).collect(Collectors.toCollection(TreeSet::new)));
                List<FirstReading> all = new ArrayList<>(log.readings());
                fresh.forEach(each -> all.add(asked.contains(each.row()) ? each.at(Stage.ASKED) : each));
                log.with(all).write(job());
            }
            return log;
        });
    }

    /** Locks the second readings too, and gives both for the record. An answer that was changed in the file counts. */
    Review close() {
        return answers.exclusively(() -> {
            if (isDue()) {
                throw BadInputException.of("job.review_due");
            }
            TypingLog log = TypingLog.of(job()).changing(each -> each.isOpen() ? each.at(Stage.JUDGED) : each);
            Map<Integer, List<String>> typed = answers.read();
            Comparison comparison = answers.request().compare(answers.file());
            Map<Property, Set<Integer>> asked = new EnumMap<>(Property.class);
            comparison.points().keySet().forEach(each -> asked.put(each, TypedReadings.askedRows(comparison, each)));
            List<Review.Reread> both = new ArrayList<>();
            for (FirstReading first : log.readings()) {
                String id = answers.request().rows().id(first.row());
                String second = answers.cell(typed, first.row(), first.key());
                if (second.isEmpty()) {
                    throw BadInputException.of("job.reviewed_answer_gone", answers.file(), id);
                }
                boolean corrected = TypedReadings.differ(first.text(), second);
                Property.byId(first.key())
                        .filter(property -> corrected || first.stage() == Stage.JUDGED)
                        .filter(property ->
                                asked.getOrDefault(property, Set.of()).contains(first.row()))
                        .ifPresent(
                                property -> both.add(new Review.Reread(id, property, first.text(), second, corrected)));
            }
            log.write(job());
            return new Review(both);
        });
    }
}
