package org.gasattest.reference.internal.vnic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.substance.Substances;
import org.gasattest.reference.internal.text.Decimals;

/** Reduces a gas to the eight main components, and limits what may be reduced: 3.2 and Appendix A, COMPON. */
public final class Lumping {
    /** The standard is silent on these. Traces of them count in the molar mass alone. */
    private static final CompositionLimit POLAR_TRACES = CompositionLimit.atMost(
            0.0002,
            Component.WATER,
            Component.AMMONIA,
            Component.METHANOL,
            Component.METHYL_MERCAPTAN,
            Component.SULFUR_DIOXIDE,
            Component.HYDROGEN_CYANIDE,
            Component.CARBONYL_SULFIDE,
            Component.CARBON_DISULFIDE);

    /** The 25 components of the listing. */
    static final Set<Component> LISTED =
            Collections.unmodifiableSet(EnumSet.range(Component.METHANE, Component.OXYGEN));

    private static final int N_BUTANE = MainComponent.indexOf("n_butane");
    private static final int ISOBUTANE = MainComponent.indexOf("isobutane");

    /** Isobutane counts as n-butane while it keeps this limit and the next. */
    private static final CompositionLimit LITTLE_ISOBUTANE = group("isobutane", new Range(0, 0.01, true, false));

    private static final CompositionLimit ALL_BUTANES = allButanes();

    static final List<CompositionLimit> THRESHOLDS = List.of(LITTLE_ISOBUTANE, ALL_BUTANES);

    /** The limits of 3.2. Each main component counts together with its guests. */
    static final List<CompositionLimit> LIMITS = List.of(
            group("methane", Range.of(0.5, 1)),
            group("ethane", Range.of(0, 0.2)),
            group("propane", Range.of(0, 0.05)),
            group("n_butane", Range.of(0, 0.03)),
            group("isobutane", Range.of(0, 0.03)),
            group("nitrogen", Range.of(0, 0.3)),
            group("carbon_dioxide", Range.of(0, 0.3)),
            group("hydrogen_sulfide", Range.of(0, 0.3)),
            new CompositionLimit(minorComponents(), Range.of(0, 0.01)),
            POLAR_TRACES);

    private Lumping() {}

    private static CompositionLimit group(String id, Range range) {
        MainComponent main = MainComponent.ALL.get(MainComponent.indexOf(id));
        Set<Component> members = EnumSet.of(main.component());
        members.addAll(main.guests());
        return new CompositionLimit(members, range);
    }

    private static CompositionLimit allButanes() {
        Set<Component> members = EnumSet.of(Component.N_BUTANE, Component.ISOBUTANE);
        members.addAll(MainComponent.ALL.get(N_BUTANE).guests());
        return new CompositionLimit(members, Range.of(0, 0.03));
    }

    private static Set<Component> minorComponents() {
        Set<Component> minor = EnumSet.allOf(Component.class);
        for (MainComponent main : MainComponent.ALL) {
            minor.remove(main.component());
        }
        return minor;
    }

    static boolean admits(Composition composition) {
        for (CompositionLimit limit : LIMITS) {
            if (!limit.admits(composition)) {
                return false;
            }
        }
        return true;
    }

    /** Mole fractions in the order of {@link MainComponent#ALL}, which sum to 1. */
    public static double[] fractions(Composition composition) {
        double[] x = new double[MainComponent.ALL.size()];
        double total = 0;
        for (int i = 0; i < x.length; i++) {
            MainComponent main = MainComponent.ALL.get(i);
            x[i] = composition.fraction(main.component());
            for (Component guest : main.guests()) {
                x[i] += composition.fraction(guest);
            }
            total += x[i];
        }
        if (mergesButanes(composition)) {
            x[N_BUTANE] += x[ISOBUTANE];
            x[ISOBUTANE] = 0;
        }
        for (int i = 0; i < x.length; i++) {
            x[i] /= total;
        }
        return x;
    }

    private static boolean mergesButanes(Composition composition) {
        return LITTLE_ISOBUTANE.admits(composition) && ALL_BUTANES.admits(composition);
    }

    static Note branch(Composition composition) {
        return mergesButanes(composition)
                ? Note.of("branch.butanes-merged", "isobutane is under 1 mol % and is counted as n-butane")
                : Note.of("branch.butanes-apart", "isobutane is counted apart from n-butane");
    }

    /** One note for each component that is present and is not taken as itself. */
    static List<Note> notes(Composition composition) {
        List<Note> notes = new ArrayList<>();
        composition.fractions().forEach((component, x) -> {
            Component host = hostOf(component, composition);
            if (POLAR_TRACES.components().contains(component)) {
                notes.add(Note.of(
                        "vnic.mass-only",
                        "{0} ({1} mol %) counts in the molar mass only. GOST 30319.3-96 has no rule for it; this is"
                                + " the choice of gasattest.",
                        component,
                        Decimals.molePercent(x)));
            } else if (!LISTED.contains(component)) {
                notes.add(Note.of(
                        "vnic.lumped-by-choice",
                        "{0} ({1} mol %) is counted as {2}, except in the molar mass. GOST 30319.3-96 has no rule for"
                                + " it; this is the choice of gasattest.",
                        component,
                        Decimals.molePercent(x),
                        host));
            } else if (host != component) {
                notes.add(Note.of(
                        "vnic.lumped",
                        "{0} ({1} mol %) is counted as {2}, except in the molar mass (GOST 30319.3-96, Appendix A).",
                        component,
                        Decimals.molePercent(x),
                        host));
            }
        });
        Substances.methanolNote(composition).ifPresent(notes::add);
        return List.copyOf(notes);
    }

    private static Component hostOf(Component component, Composition composition) {
        if (component == Component.ISOBUTANE && mergesButanes(composition)) {
            return Component.N_BUTANE;
        }
        for (MainComponent main : MainComponent.ALL) {
            if (main.guests().contains(component)) {
                return main.component();
            }
        }
        return component;
    }
}
