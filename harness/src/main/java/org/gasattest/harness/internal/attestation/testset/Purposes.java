package org.gasattest.harness.internal.attestation.testset;

import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Decimals;

/** Says what is special about each kind of gas that a conformity test adds. */
final class Purposes {
    private Purposes() {}

    static Note lightest(Gas gas) {
        return holds(gas, Component.HYDROGEN)
                ? Note.of(
                        "purpose.lightest-with-hydrogen",
                        "the lightest gas in scope with {0} mol % of nitrogen, {1} of carbon dioxide and {2} of hydrogen",
                        percent(gas, Component.NITROGEN),
                        percent(gas, Component.CARBON_DIOXIDE),
                        percent(gas, Component.HYDROGEN))
                : Note.of(
                        "purpose.lightest",
                        "the lightest gas in scope with {0} mol % of nitrogen and {1} of carbon dioxide",
                        percent(gas, Component.NITROGEN),
                        percent(gas, Component.CARBON_DIOXIDE));
    }

    static Note between() {
        return Note.of("purpose.between", "a step between the lightest and the heaviest gases");
    }

    static Note heaviest(Gas gas) {
        return holds(gas, Component.HYDROGEN)
                ? Note.of(
                        "purpose.heaviest-with-hydrogen",
                        "the heaviest gas in scope with {0} mol % of nitrogen, {1} of carbon dioxide and {2} of hydrogen",
                        percent(gas, Component.NITROGEN),
                        percent(gas, Component.CARBON_DIOXIDE),
                        percent(gas, Component.HYDROGEN))
                : Note.of(
                        "purpose.heaviest",
                        "the heaviest gas in scope with {0} mol % of nitrogen and {1} of carbon dioxide",
                        percent(gas, Component.NITROGEN),
                        percent(gas, Component.CARBON_DIOXIDE));
    }

    static Note lean() {
        return Note.of("purpose.lean", "the gas to which the components are added");
    }

    static Note richIn(Gas gas, Component component) {
        return Note.of("purpose.rich", "rich in {0} ({1} mol %)", component, percent(gas, component));
    }

    static Note richIn(Gas gas, Component first, Component second) {
        return Note.of(
                "purpose.pair",
                "rich in both {0} ({1} mol %) and {2} ({3} mol %)",
                first,
                percent(gas, first),
                second,
                percent(gas, second));
    }

    static Note withTraces(Gas gas, Component component) {
        return Note.of(
                "purpose.traces",
                "rich in {0} ({1} mol %), with all the minor components",
                component,
                percent(gas, component));
    }

    static Note everything() {
        return Note.of("purpose.everything", "a little of every component");
    }

    static Note under(Component component, CompositionLimit threshold) {
        return Note.of(
                "purpose.under",
                "so much {0} that its group is just under {1} mol %, where a rule of the method changes",
                component,
                Decimals.molePercent(threshold.fraction().max()));
    }

    static Note over(Component component, CompositionLimit threshold) {
        return Note.of(
                "purpose.over",
                "so much {0} that its group is just over {1} mol %, where a rule of the method changes",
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
