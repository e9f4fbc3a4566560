package org.gasattest.reference.equations;

import java.util.List;
import java.util.Optional;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.detail.DetailMethods;
import org.gasattest.reference.internal.gerg.GergMethod;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.gasattest.reference.internal.vnic.VnicMethod;

/** The reference equations of state. Each needs the composition of the gas. */
public final class ReferenceMethods {
    // A holder each, so that a short calculation builds only the equation that it uses.
    private static final class Gost1996 {
        static final Method METHOD = new VnicMethod();
    }

    private static final class Detail {
        static final Method METHOD = DetailMethods.aga8();
    }

    private static final class Gost2015 {
        static final Method METHOD = DetailMethods.gost2015();
    }

    private static final class Gerg2008 {
        static final Method METHOD = GergMethod.create();
    }

    private ReferenceMethods() {}

    /** Every reference equation, the default one first. */
    public static List<Method> all() {
        return List.of(gost1996(), aga8Detail(), gost2015(), gerg2008());
    }

    /** {@code gost-30319.3-96}, the reference of a section 6 attestation: 240-480 K, up to 12 MPa. */
    public static Method gost1996() {
        return Gost1996.METHOD;
    }

    /** {@code aga8-detail}: 225-450 K, up to 65 MPa. It has no viscosity. */
    public static Method aga8Detail() {
        return Detail.METHOD;
    }

    /** {@code gost-30319.3-2015}: AGA8 DETAIL for 250-350 K, 0.1-30 MPa and that standard's compositions, with a viscosity. */
    public static Method gost2015() {
        return Gost2015.METHOD;
    }

    /** {@code gerg-2008}: 200-450 K, up to 70 MPa. It has no viscosity. */
    public static Method gerg2008() {
        return Gerg2008.METHOD;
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
