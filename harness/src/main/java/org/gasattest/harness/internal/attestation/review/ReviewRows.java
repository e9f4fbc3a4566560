package org.gasattest.harness.internal.attestation.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;

/** Chooses the rows that are read from the device a second time. */
public final class ReviewRows {
    private static final int FEWEST = 6;
    private static final int MOST = 30;
    private static final int ROWS_FOR_EACH = 20;

    private ReviewRows() {}

    /**
     * The suspect rows, filled up with random ones. Neither their count nor their order tells which are which, and a
     * wrong program draws no more than a right one.
     *
     * @param open the rows to choose from, counted from 0
     */
    public static NavigableSet<Integer> of(Comparison comparison, NavigableSet<Integer> open) {
        int count = Math.min(open.size(), Math.max(FEWEST, Math.min(MOST, open.size() / ROWS_FOR_EACH)));
        NavigableSet<Integer> chosen = new TreeSet<>();
        suspects(comparison)
                .filter(open::contains)
                .distinct()
                .limit(count - count / 3)
                .forEach(chosen::add);
        List<Integer> rest = new ArrayList<>(open);
        rest.removeAll(chosen);
        MersenneTwister random = new MersenneTwister(comparison.plan().seed());
        while (chosen.size() < count) {
            chosen.add(rest.remove(random.nextInt(rest.size())));
        }
        return chosen;
    }

    /** The likeliest slips first. */
    private static Stream<Integer> suspects(Comparison comparison) {
        List<RowAnswer> unusable = new ArrayList<>();
        List<RowAnswer> breaking = new ArrayList<>();
        for (PropertyResult result : comparison.assess(List.of(), List.of()).results()) {
            Limits limits = Limits.of(comparison.plan(), result.property());
            boolean isBroken = !limits.brokenBy(result.figures()).isEmpty();
            // Any row may be what broke a limit on the combined error, and the farthest add the most to it.
            Double combined = result.figures().combined();
            boolean anyRow = limits.combined() != null && combined != null && combined > limits.combined();
            double allowed = anyRow ? 0 : Objects.requireNonNullElse(limits.maxDeviation(), 0.0);
            for (RowAnswer answer : RowAnswer.of(comparison, result.property())) {
                if (answer.point().status() == Point.Status.ERROR) {
                    unusable.add(answer);
                } else if (isBroken && Math.abs(answer.point().deviation()) > allowed) {
                    breaking.add(answer);
                }
            }
        }
        breaking.sort(
                Comparator.comparingDouble(answer -> -Math.abs(answer.point().deviation())));
        return Stream.concat(
                OutlierSearch.in(comparison).stream().map(Outlier::row),
                Stream.concat(unusable.stream(), breaking.stream()).map(RowAnswer::row));
    }
}
