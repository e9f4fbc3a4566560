package org.gasattest.harness.internal.attestation.testset;

import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Notes;

/** Says what is special about each kind of gas that a conformity test adds. */
final class Purposes {
    private Purposes() {}

    static Note lightest(Gas gas) {
        return holds(gas, Component.HYDROGEN)
                ? Notes.of(
                        "purpose.lightest-with-hydrogen",
                        percent(gas, Component.NITROGEN),
                        percent(gas, Component.CARBON_DIOXIDE),
                        percent(gas, Component.HYDROGEN))
                : Notes.of(
                        "purpose.lightest", percent(gas, Component.NITROGEN), percent(gas, Component.CARBON_DIOXIDE));
    }

    static Note between() {
        return Notes.of("purpose.between");
    }

    static Note heaviest(Gas gas) {
        return holds(gas, Component.HYDROGEN)
                ? Notes.of(
                        "purpose.heaviest-with-hydrogen",
                        percent(gas, Component.NITROGEN),
                        percent(gas, Component.CARBON_DIOXIDE),
                        percent(gas, Component.HYDROGEN))
                : Notes.of(
                        "purpose.heaviest", percent(gas, Component.NITROGEN), percent(gas, Component.CARBON_DIOXIDE));
    }

    /** In the cold part of a corrector's method. */
    static Note whenCold(Gas gas, boolean heaviest) {
        String nitrogen = percent(gas, Component.NITROGEN);
        String carbonDioxide = percent(gas, Component.CARBON_DIOXIDE);
        return heaviest
                ? Notes.of("purpose.heaviest-cold", nitrogen, carbonDioxide)
                : Notes.of("purpose.lightest-cold", nitrogen, carbonDioxide);
    }

    static Note lean() {
        return Notes.of("purpose.lean");
    }

    static Note richIn(Gas gas, Component component) {
        return Notes.of("purpose.rich", component, percent(gas, component));
    }

    static Note richIn(Gas gas, Component first, Component second) {
        return Notes.of("purpose.pair", first, percent(gas, first), second, percent(gas, second));
    }

    static Note withTraces(Gas gas, Component component) {
        return Notes.of("purpose.traces", component, percent(gas, component));
    }

    static Note blend() {
        return Notes.of("purpose.blend");
    }

    static Note everything() {
        return Notes.of("purpose.everything");
    }

    static Note under(Component component, CompositionLimit threshold) {
        return Notes.of(
                "purpose.under",
                component,
                Decimals.molePercent(threshold.fraction().max()));
    }

    static Note over(Component component, CompositionLimit threshold) {
        return Notes.of(
                "purpose.over",
                component,
                Decimals.molePercent(threshold.fraction().max()));
    }

    private static boolean holds(Gas gas, Component component) {
        return gas.composition().orElseThrow().fraction(component) > 0;
    }

    private static String percent(Gas gas, Component component) {
        return Decimals.molePercent(gas.composition().orElseThrow().fraction(component));
    }
}
