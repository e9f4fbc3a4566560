package org.gasattest.candidates.internal.gross;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.candidates.internal.compressibility.Quadratic;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.scope.ScopeGuard.Quantity;
import org.gasattest.reference.internal.text.ConditionText;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;

/** The GROSS methods of AGA Report No. 8: 1 takes a heating value, and 2 takes nitrogen in its place. */
public final class Aga8Gross extends GrossMethod {
    /** 60 F and 14.73 psia. */
    private static final ReferenceConditions USUAL = new ReferenceConditions(
            ConditionText.SIXTY_FAHRENHEIT, ConditionText.SIXTY_FAHRENHEIT, 0.10155977492836464);

    private static final double AIR_MOLAR_MASS = 28.9625;
    private static final Quadratic AIR_SECOND_VIRIAL = new Quadratic(-0.12527, 5.91e-4, -6.62e-7);

    /** 475 to 1210 Btu/ft3 at the usual conditions, in MJ/m3, rounded outwards. */
    private static final Range HEATING_VALUE = Range.of(17.69, 45.09);

    private static final Range RELATIVE_DENSITY = Range.of(0.554, 0.87);
    private static final Range NITROGEN = Range.of(0, 0.5);
    private static final Range CARBON_DIOXIDE = Range.of(0, 0.3);

    /** Up to 1200 psia and 32 to 130 F, rounded outwards. */
    private static final Scope SCOPE = Scope.of(new Range(0, 8.274, false, true), Range.of(273.15, 327.6))
            .withCompositionLimits(Coverage.inertLimits(NITROGEN.max(), CARBON_DIOXIDE.max()))
            .withConditions(EnglishList.of(
                    Message.of("condition.heating_value_at_60f", HEATING_VALUE),
                    Message.of("condition.relative_density", RELATIVE_DENSITY),
                    Message.of("condition.gross_nitrogen"),
                    Message.of("condition.virial_solution")));

    private final int number;

    private Aga8Gross(int number, ReferenceConditions conditions) {
        super(
                "aga8-gross-" + number,
                "AGA Report No. 8, GROSS method " + number,
                number == 1 ? Input.HEATING_VALUE : Input.RELATIVE_DENSITY,
                SCOPE,
                conditions);
        this.number = number;
    }

    public static Aga8Gross method1() {
        return new Aga8Gross(1, USUAL);
    }

    public static Aga8Gross method2() {
        return new Aga8Gross(2, USUAL);
    }

    @Override
    public Set<Component> ownComponents() {
        return Collections.unmodifiableSet(
                number == 1
                        ? EnumSet.of(Component.CARBON_DIOXIDE)
                        : EnumSet.of(Component.NITROGEN, Component.CARBON_DIOXIDE));
    }

    @Override
    public Method withReferenceConditions(ReferenceConditions conditions) {
        return new Aga8Gross(number, conditions);
    }

    @Override
    Note evidence() {
        return Note.of(
                "aga8gross.evidence",
                "The text of AGA Report No. 8 was not available. {0} follows NIST's code for the edition of 2017, which"
                        + " takes no hydrogen or carbon monoxide, and reproduces the examples of 1994 in a secondary"
                        + " copy. Its scope is that of 1994, from a flow computer's manual. No stated error is known.",
                id());
    }

    @Override
    EquivalentGas characterize(Gas gas) {
        double d = gas.relativeDensity().orElseThrow();
        double x3 = gas.carbonDioxide();
        guard().require(Quantity.RELATIVE_DENSITY, d, RELATIVE_DENSITY);
        guard().requireFraction(Component.CARBON_DIOXIDE, x3, CARBON_DIOXIDE);
        if (number == 2) {
            guard().requireFraction(Component.NITROGEN, gas.nitrogen(), NITROGEN);
        }
        double temperature = conditions().meteringTemperature();
        double n = idealDensity(conditions());
        double airZ = 1 + n * AIR_SECOND_VIRIAL.at(temperature);
        EquivalentGas found = EquivalentGas.settled(id(), temperature, b -> {
            double z = 1 + n * b;
            double molarMass = AIR_MOLAR_MASS * d * z / airZ;
            return number == 1
                    ? EquivalentGas.ofHeat(
                            gas.heatingValue().orElseThrow() * z / n * to25Celsius(conditions()), molarMass, x3, 0, 0)
                    : EquivalentGas.ofMass(molarMass, gas.nitrogen(), x3);
        });
        guard().require(Quantity.HEATING_VALUE_AT_60F, usualHeatingValue(found), HEATING_VALUE);
        requireFoundNitrogen(found, NITROGEN);
        return found;
    }

    /** In MJ/m3, to the decimals of an input, so that one which is on a limit stays on it. */
    private static double usualHeatingValue(EquivalentGas gas) {
        double n = idealDensity(USUAL);
        double z = 1 + n * Virial.second(gas, USUAL.meteringTemperature());
        return Math.rint(1e4 * gas.hydrocarbon() * gas.hydrocarbonHeat() / to25Celsius(USUAL) * n / z) / 1e4;
    }

    /** In kmol/m3. */
    private static double idealDensity(ReferenceConditions conditions) {
        return 1e3 * conditions.meteringPressure() / (Virial.R * conditions.meteringTemperature());
    }

    /** The factor that takes a molar heating value to combustion at 25 degrees Celsius. */
    private static double to25Celsius(ReferenceConditions conditions) {
        return 1 + 1.027e-4 * (conditions.combustionTemperature() - StandardConditions.COMBUSTION_TEMPERATURE);
    }
}
