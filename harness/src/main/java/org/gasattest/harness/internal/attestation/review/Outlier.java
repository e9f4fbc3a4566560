package org.gasattest.harness.internal.attestation.review;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Percent;
import org.jspecify.annotations.Nullable;

/**
 * An answer that stands apart from the others.
 *
 * @param row of the request, from 0
 * @param method the id of the method that the others follow; null if it stands apart from its neighbours
 * @param distance from that method, or from the nearest of the neighbours' deviations, in percent
 */
public record Outlier(int row, Property property, @Nullable String method, double distance) {
    private static final int MOST_NAMED = 5;

    /** Advice for a person. It is no part of a record, and changes no figure. */
    public static List<Message> warnings(Comparison comparison) {
        List<Outlier> all = OutlierSearch.in(comparison);
        List<Message> warnings = new ArrayList<>();
        for (Outlier outlier : all.subList(0, Math.min(all.size(), MOST_NAMED))) {
            Message place = comparison.answers().origins().of(outlier.row).orElse(Message.just(outlier.row + 1));
            String distance = Percent.of(outlier.distance);
            warnings.add(
                    outlier.method == null
                            ? Message.of("outlier.from_neighbours", place, outlier.property, distance)
                            : Message.of("outlier.from_method", place, outlier.property, distance, outlier.method));
        }
        if (all.size() > MOST_NAMED) {
            warnings.add(Message.of("outlier.more", all.size() - MOST_NAMED));
        }
        return warnings;
    }
}
