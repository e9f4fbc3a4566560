package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Percent;
import org.jspecify.annotations.Nullable;

/**
 * The limits on one property, in percent. They are applied to unrounded values, and a value on a limit keeps it.
 *
 * @param combined the limit on the combined error
 * @param maxDeviation the limit on every single deviation
 */
public record Limits(
        Property property,
        @Nullable Double combined,
        @Nullable Double maxDeviation) {

    public static Limits of(Plan plan, Property property) {
        return new Limits(
                property,
                plan.limits().get(property),
                SoftwareError.limitOn(plan, property).orElse(null));
    }

    public boolean areSet() {
        return combined != null || maxDeviation != null;
    }

    /** One note for each limit that the figures break. */
    public List<Note> brokenBy(Figures figures) {
        List<Note> broken = new ArrayList<>();
        if (combined != null && figures.combined() != null && figures.combined() > combined) {
            broken.add(Notes.of("reason.combined", property, Percent.beside(figures.combined(), combined), combined));
        }
        if (maxDeviation != null && figures.maxAbs() != null && figures.maxAbs() > maxDeviation) {
            broken.add(Notes.of(
                    "reason.deviation", property, Percent.beside(figures.maxAbs(), maxDeviation), maxDeviation));
        }
        return broken;
    }
}
