package org.gasattest.candidates.internal.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.substance.ExtendedAnalysis;
import org.gasattest.reference.internal.text.Decimals;

/** Tells what was calculated, and what was lost, where a composition is reduced to three numbers. */
public final class GasNotes {
    /** Neither hydrocarbons nor inputs. The limit is that of 3.2 of GOST 30319.3-96 on all minor components. */
    public static final CompositionLimit FOREIGN = CompositionLimit.atMost(
            0.01,
            Component.HYDROGEN,
            Component.HELIUM,
            Component.NEON,
            Component.ARGON,
            Component.OXYGEN,
            Component.CARBON_MONOXIDE,
            Component.WATER,
            Component.AMMONIA,
            Component.METHANOL,
            Component.METHYL_MERCAPTAN,
            Component.SULFUR_DIOXIDE,
            Component.HYDROGEN_CYANIDE,
            Component.CARBONYL_SULFIDE,
            Component.CARBON_DISULFIDE);

    private GasNotes() {}

    public static List<Note> of(String method, Gas gas, BulkGas bulk) {
        if (gas.composition().isEmpty()) {
            return List.of();
        }
        Composition composition = gas.composition().orElseThrow();
        List<Note> notes = new ArrayList<>();
        if (gas.standardDensity().isEmpty()) {
            notes.add(Note.of(
                    "candidate.standard_density",
                    "The standard density, {0} kg/m3, was calculated from the composition.",
                    Decimals.significant(bulk.standardDensity(), 7)));
            ReferenceMethods.standardDensityNote(composition).ifPresent(notes::add);
            extendedAnalysis(composition).ifPresent(notes::add);
        }
        if (composition.fraction(Component.HYDROGEN_SULFIDE) > 0) {
            notes.add(Note.of(
                    "candidate.sour_gas",
                    "The gas holds hydrogen sulfide, for which {0} has no input: it counts only through the"
                            + " standard density.",
                    method));
        }
        if (!FOREIGN.admits(composition)) {
            notes.add(Note.of(
                    "candidate.foreign_components",
                    "The gas holds {0} mol % of hydrogen, helium or other components for which {1} has no input. It"
                            + " takes them for hydrocarbons, so its error may be far larger than usual.",
                    Decimals.significant(100 * FOREIGN.total(composition), 4),
                    method));
        }
        return List.copyOf(notes);
    }

    private static Optional<Note> extendedAnalysis(Composition composition) {
        double total = new CompositionLimit(ExtendedAnalysis.COMPONENTS, Range.of(0, 1)).total(composition);
        return total == 0
                ? Optional.empty()
                : Optional.of(Note.of(
                        "candidate.extended_analysis",
                        "{0} mol % of the gas are components that GOST 30319.1-96 lacks. They enter the standard"
                                + " density with their constants from ISO 6976:2016.",
                        Decimals.molePercent(total)));
    }
}
