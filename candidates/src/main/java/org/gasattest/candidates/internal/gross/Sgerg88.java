package org.gasattest.candidates.internal.gross;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.scope.ScopeGuard.Quantity;
import org.gasattest.reference.internal.scope.UsualAlgorithm;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;

/** SGERG-88 of ISO 12213-3, from heating value, relative density, carbon dioxide and hydrogen. */
public final class Sgerg88 extends GrossMethod implements UsualAlgorithm {
    private static final ReferenceConditions CONDITIONS = new ReferenceConditions(
            StandardConditions.COMBUSTION_TEMPERATURE, StandardConditions.ZERO_CELSIUS, StandardConditions.PRESSURE);

    /** At those conditions, in m3/kmol. */
    private static final double IDEAL_VOLUME = 22.414097;

    /** At those conditions, in kg/m3. */
    private static final double AIR_DENSITY = 1.292923;

    /** Hydrogen is taken to come from coke-oven gas, which brings this much carbon monoxide with it. */
    private static final double CARBON_MONOXIDE_PER_HYDROGEN = 0.0964;

    private static final Range HEATING_VALUE = Range.of(20, 48);
    private static final Range RELATIVE_DENSITY = Range.of(0.55, 0.9);
    private static final Range CARBON_DIOXIDE = Range.of(0, 0.3);
    private static final Range HYDROGEN = Range.of(0, 0.1);
    private static final double LEAST_NITROGEN = -0.01;
    private static final double MOST_INERTS = 0.5;

    private static final Scope SCOPE = Scope.of(new Range(0, 12, false, true), Range.of(250.15, 338.15))
            .withCompositionLimits(List.of(
                    new CompositionLimit(Set.of(Component.CARBON_DIOXIDE), CARBON_DIOXIDE),
                    new CompositionLimit(Set.of(Component.HYDROGEN), HYDROGEN)))
            .withConditions(EnglishList.of(
                    Message.of("condition.heating_value", HEATING_VALUE),
                    Message.of("condition.sgerg_relative_density", RELATIVE_DENSITY),
                    Message.of("condition.sgerg_nitrogen"),
                    Message.of("condition.virial_solution")));

    public Sgerg88() {
        super("sgerg-88", "ISO 12213-3, SGERG-88", Input.HEATING_VALUE, SCOPE, CONDITIONS);
    }

    @Override
    public Set<Component> ownComponents() {
        return Collections.unmodifiableSet(EnumSet.of(Component.CARBON_DIOXIDE, Component.HYDROGEN));
    }

    @Override
    public Method withReferenceConditions(ReferenceConditions conditions) {
        if (!conditions.equals(CONDITIONS)) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.sgerg_conditions", conditions.toString()));
        }
        return this;
    }

    /** Other programs find the volume by repeated substitution, and not by Newton's method. */
    @Override
    public boolean convergesEasily(PreparedMethod gas, double pressure, double temperature) {
        return ((PreparedGrossMethod) gas).isotherm(temperature).substitutionSettles(pressure);
    }

    @Override
    Note evidence() {
        return Note.of(
                "sgerg.evidence",
                "The text of ISO 12213-3 was not available. The formulas and limits of sgerg-88 are those of a public"
                        + " translation of its original program, and reproduce the 60 values of Annex C in a secondary"
                        + " copy. The standard's abstract gives about 0.1 % for pipeline gas; the range of that"
                        + " figure could not be confirmed, so no stated error is shown.");
    }

    @Override
    EquivalentGas characterize(Gas gas) {
        double hs = gas.heatingValue().orElseThrow();
        double d = gas.relativeDensity().orElseThrow();
        double x3 = gas.carbonDioxide();
        double x4 = gas.hydrogen();
        guard().require(Quantity.HEATING_VALUE, hs, HEATING_VALUE);
        guard().require(Quantity.RELATIVE_DENSITY, d, RELATIVE_DENSITY);
        guard().requireFraction(Component.CARBON_DIOXIDE, x3, CARBON_DIOXIDE);
        guard().requireFraction(Component.HYDROGEN, x4, HYDROGEN);
        requireHeavyEnough(d, 0, x3, x4);
        EquivalentGas found = EquivalentGas.settled(id(), CONDITIONS.meteringTemperature(), b -> {
            double volume = IDEAL_VOLUME + b;
            return EquivalentGas.ofHeat(
                    hs * volume, AIR_DENSITY * d * volume, x3, x4, CARBON_MONOXIDE_PER_HYDROGEN * x4);
        });
        requireFoundNitrogen(found, Range.of(LEAST_NITROGEN, MOST_INERTS - x3));
        requireHeavyEnough(d, found.nitrogen(), x3, x4);
        return found;
    }

    private static void requireHeavyEnough(double d, double x2, double x3, double x4) {
        double least = 0.55 + 0.4 * x2 + 0.97 * x3 - 0.45 * x4;
        if (d < least) {
            throw RefusalException.outOfScopeBy(
                    Message.of("refusal.sgerg_too_light", d, Decimals.significant(least, 6)));
        }
    }
}
