package org.gasattest.reference.internal.helmholtz;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.substance.ExtendedAnalysis;
import org.gasattest.reference.internal.substance.Substances;
import org.gasattest.reference.internal.text.Decimals;

/** The 21 components of AGA8 DETAIL and GERG-2008, and this project's rules for traces of the others. */
public final class Roster {
    public static final List<Component> COMPONENTS = List.of(
            Component.METHANE,
            Component.NITROGEN,
            Component.CARBON_DIOXIDE,
            Component.ETHANE,
            Component.PROPANE,
            Component.ISOBUTANE,
            Component.N_BUTANE,
            Component.ISOPENTANE,
            Component.N_PENTANE,
            Component.N_HEXANE,
            Component.N_HEPTANE,
            Component.N_OCTANE,
            Component.N_NONANE,
            Component.N_DECANE,
            Component.HYDROGEN,
            Component.OXYGEN,
            Component.CARBON_MONOXIDE,
            Component.WATER,
            Component.HYDROGEN_SULFIDE,
            Component.HELIUM,
            Component.ARGON);

    /** Each counts as its host, but keeps its own molar mass. */
    private static final CompositionLimit GUESTS = new CompositionLimit(guests(), Range.of(0, 0.005));

    /** Nothing among the 21 is like these, so they count in the molar mass alone. */
    private static final CompositionLimit MASS_ONLY = CompositionLimit.atMost(
            0.0002,
            Component.AMMONIA,
            Component.METHANOL,
            Component.METHYL_MERCAPTAN,
            Component.SULFUR_DIOXIDE,
            Component.HYDROGEN_CYANIDE,
            Component.CARBONYL_SULFIDE,
            Component.CARBON_DISULFIDE);

    private Roster() {}

    private static Set<Component> guests() {
        Set<Component> guests = EnumSet.noneOf(Component.class);
        for (Component component : Component.values()) {
            if (hostOf(component).isPresent()) {
                guests.add(component);
            }
        }
        return guests;
    }

    /** The place in {@link #COMPONENTS} of the component with this id. */
    public static int indexOf(String id) {
        return COMPONENTS.indexOf(Component.byId(id).orElseThrow());
    }

    /** An equation's own limits, followed by those on the components that it lacks. */
    public static List<CompositionLimit> withTraceLimits(List<CompositionLimit> own) {
        List<CompositionLimit> limits = new ArrayList<>(own);
        limits.add(GUESTS);
        limits.add(MASS_ONLY);
        return List.copyOf(limits);
    }

    /** A limit on the mole fraction of some of the 21, together with the components that count as them. */
    public static CompositionLimit atMost(double max, Component first, Component... rest) {
        Set<Component> members = EnumSet.of(first, rest);
        for (Component guest : GUESTS.components()) {
            if (members.contains(hostOf(guest).orElseThrow())) {
                members.add(guest);
            }
        }
        return new CompositionLimit(members, Range.of(0, max));
    }

    /** The one of the 21 that a component which is not among them counts as, if any. */
    public static Optional<Component> hostOf(Component component) {
        return Optional.ofNullable(
                switch (component) {
                    case NEOPENTANE -> Component.ISOPENTANE;
                    case ACETYLENE, ETHYLENE -> Component.ETHANE;
                    case PROPYLENE -> Component.PROPANE;
                    case BENZENE -> Component.N_HEXANE;
                    case TOLUENE -> Component.N_HEPTANE;
                    case NEON -> Component.ARGON;
                    default -> ExtendedAnalysis.alkaneFor(component).orElse(null);
                });
    }

    /** Mole fractions in the order of {@link #COMPONENTS}, which sum to 1. */
    public static double[] fractions(Composition composition) {
        double[] x = new double[COMPONENTS.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = composition.fraction(COMPONENTS.get(i));
        }
        for (Component guest : GUESTS.components()) {
            double fraction = composition.fraction(guest);
            if (fraction > 0) {
                x[COMPONENTS.indexOf(hostOf(guest).orElseThrow())] += fraction;
            }
        }
        double total = 0;
        for (double fraction : x) {
            total += fraction;
        }
        for (int i = 0; i < x.length; i++) {
            x[i] /= total;
        }
        return x;
    }

    /** In kg/kmol. A component that the equation lacks takes its mass from {@link Substances}. */
    public static double molarMass(Composition composition, Equation equation) {
        double molarMass = 0;
        for (Component component : Component.values()) {
            double x = composition.fraction(component);
            if (x > 0) {
                molarMass += x
                        * (COMPONENTS.contains(component)
                                ? equation.molarMass(component)
                                : Substances.of(component).molarMass());
            }
        }
        return molarMass;
    }

    /** One note for each component that is present and is not among the 21. */
    public static List<Note> notes(Composition composition, String method) {
        List<Note> notes = new ArrayList<>();
        composition.fractions().forEach((component, x) -> {
            if (GUESTS.components().contains(component)) {
                notes.add(Note.of(
                        "helmholtz.lumped",
                        "{0} ({1} mol %) is counted as {2}, except in the molar mass. {3} has no constants for it;"
                                + " this is the choice of gasattest.",
                        component,
                        Decimals.molePercent(x),
                        hostOf(component).orElseThrow(),
                        method));
            } else if (MASS_ONLY.components().contains(component)) {
                notes.add(Note.of(
                        "helmholtz.mass-only",
                        "{0} ({1} mol %) counts in the molar mass only. {2} has no constants for it; this is the choice"
                                + " of gasattest.",
                        component,
                        Decimals.molePercent(x),
                        method));
            }
        });
        return List.copyOf(notes);
    }
}
