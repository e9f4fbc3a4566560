package org.gasattest.harness.internal.attestation.verdict;

import java.util.Optional;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.vnic.Table1;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Percent;

/**
 * A combined error of over ten times the reference's own. It breaks no limit, but no working program of this field has it.
 *
 * @param threshold in percent
 */
public record GrossError(Property property, double combined, double threshold) {
    private static final int TIMES = 10;

    /** Empty for a conformity test, which always has a limit, and for a property of which no reference states an error. */
    public static Optional<GrossError> of(Plan plan, PropertyResult result) {
        Double combined = result.figures().combined();
        Double own = result.figures().referenceError();
        if (plan.conformity()
                || combined == null
                || (own == null && result.property().isOptional() && !Table1.covers(result.property()))) {
            return Optional.empty();
        }
        double threshold = TIMES * (own != null ? own : standIn(result.property()));
        return combined > threshold
                ? Optional.of(new GrossError(result.property(), combined, threshold))
                : Optional.empty();
    }

    /** A reference that states no error is taken to be no worse than the worst of Table 1 of GOST 30319.3-96. */
    private static double standIn(Property property) {
        Property listed =
                ReferenceMethods.gost1996().statedErrors().stream().anyMatch(stated -> stated.property() == property)
                        ? property
                        : Property.DENSITY;
        return Table1.percent(listed, Table1.Region.COLD_HIGH_PRESSURE, true);
    }

    public Note warning() {
        return Notes.of("warning.gross-error", property, Percent.beside(combined, threshold), threshold);
    }
}
