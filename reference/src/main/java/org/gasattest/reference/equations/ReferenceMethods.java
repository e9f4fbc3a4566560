package org.gasattest.reference.equations;

import java.util.List;
import java.util.Optional;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.gasattest.reference.internal.vnic.VnicMethod;

/** The reference equations of state. Each needs the composition of the gas. */
public final class ReferenceMethods {
    private static final Method GOST_1996 = new VnicMethod();

    private ReferenceMethods() {}

    /** Every reference equation, the default one first. */
    public static List<Method> all() {
        return List.of(gost1996());
    }

    /** {@code gost-30319.3-96}, the reference of a section 6 attestation: 240-480 K, up to 12 MPa. */
    public static Method gost1996() {
        return GOST_1996;
    }

    /**
     * Density at standard conditions in kg/m3, for any composition. It comes from the equation of GOST 30319.3-96, or
     * from formula (16) of GOST 30319.1-96 where the gas is outside that equation's limits on composition.
     *
     * @see #standardDensityNote
     */
    public static double standardDensity(Composition composition) {
        return VnicMethod.canLump(composition)
                ? VnicMethod.standardDensity(composition)
                : MixtureSums.of(composition).density();
    }

    /** A note for the reader if {@link #standardDensity} uses formula (16) for this gas. */
    public static Optional<Note> standardDensityNote(Composition composition) {
        if (VnicMethod.canLump(composition)) {
            return Optional.empty();
        }
        return Optional.of(Note.of(
                "standard-density.formula-16",
                "The composition is outside the limits of GOST 30319.3-96, so the standard density comes from formula"
                        + " (16) of GOST 30319.1-96."));
    }
}
