package org.gasattest.candidates.internal.compressibility;

import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;

/** What NX19 mod. and GERG-91 mod. have in common as methods of GOST 30319.2-96. */
final class Gost30319Part2 {
    private Gost30319Part2() {}

    static Coverage coverage(Range heatingValue, Message condition) {
        Scope scope = Scope.of(Range.of(0.1, 12), Range.of(250, 340))
                .withStandardDensity(Range.of(0.66, 1.05))
                .withCompositionLimits(Coverage.inertLimits(0.15, 0.15))
                .withConditions(EnglishList.of(condition));
        return Coverage.of(Property.Z, scope).withHeatingValue(heatingValue);
    }

    static Note reconstructed(String id) {
        return Note.of(
                "gost30319_2.reconstructed",
                "The text of GOST 30319.2-96 was not available. The formulas of {0} are a reconstruction in which"
                        + " every coefficient is the same in two or more independent public implementations.",
                id);
    }

    static Note uncheckedLimits(String id) {
        return Note.of(
                "gost30319_2.limits",
                "The limits of {0} on standard density, nitrogen, carbon dioxide and heating value have not been"
                        + " checked against the printed standard. Nor was its table of errors available, so no stated"
                        + " error is shown for z, K or density.",
                id);
    }
}
