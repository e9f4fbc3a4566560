package org.gasattest.candidates.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.candidates.internal.corrector.AnnexB;
import org.gasattest.candidates.internal.corrector.AnnexB.Attempt;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reference.internal.text.Decimals;

/**
 * Reduces the volumes of one gas to standard conditions by Annex Б of GOST R 70927-2023: with z by that standard below
 * 250 K, and by GERG-91 mod. from there up. A warm state that GERG-91 mod. refuses takes z from GOST 30319.2-2015.
 * Pressures are absolute, in MPa; temperatures are in K. Immutable.
 */
public final class StandardVolume {
    /** The edition of 1996 has the same z as that of 2015, and reaches higher pressures. */
    private static final Method GERG_91 = new Gerg91();

    /** The mole fraction above which 3.3 of GOST 34770-2021 asks for water vapour to be taken into account. */
    private static final double WATER_LIMIT = 0.0002;

    /**
     * One hour's volume at standard conditions.
     *
     * @param volume in the unit of the volume that was given
     * @param method the id of the method that gave z
     * @param z the compression factor at the working conditions
     */
    public record Reduction(double volume, String method, double z) {}

    private record Served(Attempt by, double z) {
        Served(Attempt by, double pressure, double temperature) {
            this(by, by.prepared().value(Property.Z, pressure, temperature));
        }
    }

    private final AnnexB rule;
    private final Attempt gerg91;
    private final List<Note> notes = new ArrayList<>();

    private StandardVolume(Gas gas) {
        rule = new AnnexB(gas);
        gerg91 = Attempt.of(GERG_91, gas);
        Attempt first = Stream.concat(Stream.of(gerg91), rule.parts().stream())
                .filter(Attempt::takesGas)
                .findFirst()
                .orElseThrow(() -> gerg91.refusal().orElseThrow());
        notes.addAll(first.prepared().notes());
        double water = gas.composition().map(x -> x.fraction(Component.WATER)).orElse(0.0);
        if (water > WATER_LIMIT) {
            notes.add(Note.of(
                    "volume.water",
                    "The gas holds {0} mol % of water vapour. Above 0.020 %, 3.3 of GOST 34770-2021 requires it to be"
                            + " taken into account; these volumes are of the wet gas.",
                    Decimals.significant(100 * water, 6)));
        }
    }

    /**
     * Prepares the methods for a gas.
     *
     * @throws RefusalException if the gas is outside the scopes of all
     */
    public static StandardVolume of(Gas gas) {
        return new StandardVolume(gas);
    }

    /**
     * Reduces a volume at working conditions: formula (Б.1).
     *
     * @throws RefusalException if the method for that temperature does not cover the gas or the state
     */
    public Reduction reduce(double volume, double pressure, double temperature) {
        Served state = serve(pressure, temperature);
        double k = state.by().prepared().value(Property.K, pressure, temperature);
        return new Reduction(
                VolumeConversion.standardVolume(volume, pressure, temperature, k),
                state.by().method().id(),
                state.z());
    }

    /**
     * Corrects the standard volume from a corrector that lacks the low-temperature method: formula (Б.2). Below 250 K
     * such a corrector takes z from GERG-91 mod. at a substitute temperature, as in (Б.3). From 250 K up its reading
     * stands.
     *
     * @throws RefusalException if a method does not cover the gas or the state
     */
    public Reduction correct(double reading, double pressure, double temperature, double substituteTemperature) {
        Served state = serve(pressure, temperature);
        double used = AnnexB.isCold(temperature)
                ? gerg91.prepared().value(Property.Z, pressure, substituteTemperature)
                : state.z();
        return new Reduction(reading * (used / state.z()), state.by().method().id(), state.z());
    }

    /** What a reader of the volumes should know of this gas. */
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** If both warm methods refuse, the reason is that of the first that takes the gas. */
    private Served serve(double pressure, double temperature) {
        Attempt part = rule.partAt(temperature);
        if (AnnexB.isCold(temperature)) {
            return new Served(part, pressure, temperature);
        }
        try {
            return new Served(gerg91, pressure, temperature);
        } catch (RefusalException refused) {
            try {
                return new Served(part, pressure, temperature);
            } catch (RefusalException alsoRefused) {
                throw !gerg91.takesGas() && part.takesGas() ? alsoRefused : refused;
            }
        }
    }
}
