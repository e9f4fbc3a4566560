package org.gasattest.candidates.conditions;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.candidates.internal.compressibility.GostR70927;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.text.Decimals;

/**
 * Reduces the volumes of one gas to standard conditions by Annex Б of GOST R 70927-2023: with z by that standard below
 * 250 K, and by GERG-91 mod. from there up. A warm state that GERG-91 mod. refuses takes z from GOST 30319.2-2015.
 * Pressures are absolute, in MPa; temperatures are in K. Immutable.
 */
public final class StandardVolume {
    private static final Method COLD = new GostR70927();
    private static final Method WARM = new Gerg91();
    private static final Method WIDER =
            CandidateMethods.byId("gost-30319.2-2015").orElseThrow();
    private static final double WARM_FROM = 250;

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

    private record Served(Method method, PreparedMethod prepared, double z) {}

    private final PreparedMethod cold;
    private final PreparedMethod warm;
    private final PreparedMethod wider;
    private final boolean onlyWider;
    private final List<Note> notes = new ArrayList<>();

    private StandardVolume(Gas gas) {
        List<RefusalException> refusals = new ArrayList<>();
        warm = prepare(WARM, gas, refusals);
        boolean warmRefuses = !refusals.isEmpty();
        wider = prepare(WIDER, gas, refusals);
        onlyWider = warmRefuses && refusals.size() == 1;
        cold = prepare(COLD, gas, refusals);
        if (refusals.size() == 3) {
            throw refusals.get(0);
        }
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

    private PreparedMethod prepare(Method method, Gas gas, List<RefusalException> refusals) {
        try {
            PreparedMethod prepared = method.prepare(gas);
            if (notes.isEmpty()) {
                notes.addAll(prepared.notes());
            }
            return prepared;
        } catch (RefusalException refused) {
            refusals.add(refused);
            return (property, pressure, temperature) -> {
                throw refused;
            };
        }
    }

    /**
     * Reduces a volume at working conditions: formula (Б.1).
     *
     * @throws RefusalException if the method for that temperature does not cover the gas or the state
     */
    public Reduction reduce(double volume, double pressure, double temperature) {
        Served state = serve(pressure, temperature);
        double k = state.prepared().value(Property.K, pressure, temperature);
        return new Reduction(
                volume * pressure * StandardConditions.TEMPERATURE / (StandardConditions.PRESSURE * temperature * k),
                state.method().id(),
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
        double used = temperature < WARM_FROM ? warm.value(Property.Z, pressure, substituteTemperature) : state.z();
        return new Reduction(reading * (used / state.z()), state.method().id(), state.z());
    }

    /** What a reader of the volumes should know of this gas. */
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** If both warm methods refuse, the reason is that of the first that takes the gas. */
    private Served serve(double pressure, double temperature) {
        if (temperature < WARM_FROM) {
            return new Served(COLD, cold, cold.value(Property.Z, pressure, temperature));
        }
        try {
            return new Served(WARM, warm, warm.value(Property.Z, pressure, temperature));
        } catch (RefusalException refused) {
            try {
                return new Served(WIDER, wider, wider.value(Property.Z, pressure, temperature));
            } catch (RefusalException alsoRefused) {
                throw onlyWider ? alsoRefused : refused;
            }
        }
    }
}
