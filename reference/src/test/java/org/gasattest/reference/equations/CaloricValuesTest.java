package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.reference.Property.DENSITY;
import static org.gasattest.reference.Property.ISENTROPIC_EXPONENT;
import static org.gasattest.reference.Property.ISOBARIC_HEAT_CAPACITY;
import static org.gasattest.reference.Property.ISOCHORIC_HEAT_CAPACITY;
import static org.gasattest.reference.Property.JOULE_THOMSON;
import static org.gasattest.reference.Property.SPEED_OF_SOUND;

import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heat capacities and the Joule-Thomson coefficient. */
class CaloricValuesTest {
    private static final Gas RICH = Gas.of(Gases.percent("methane=85 ethane=7 propane=2 nitrogen=3 carbon_dioxide=3"));

    private static Method method(String id) {
        return ReferenceMethods.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The example of NIST's AGA8 distribution, at 50 MPa and 400 K. */
    @ParameterizedTest
    @CsvSource({
        "aga8-detail, 39.1207615443033, 58.5461767238067, 0.074329693048",
        "gerg-2008, 39.0294821815637, 58.4552205100037, 0.071556295815"
    })
    void agreeWithNist(String id, double isochoric, double isobaric, double jouleThomson) {
        PreparedMethod prepared = method(id)
                .prepare(Gas.of(Gases.percent(
                        "methane=77.824 nitrogen=2 carbon_dioxide=6 ethane=8 propane=3 isobutane=0.15 n_butane=0.3"
                                + " isopentane=0.05 n_pentane=0.165 n_hexane=0.215 n_heptane=0.088 n_octane=0.024 n_nonane=0.015"
                                + " n_decane=0.009 hydrogen=0.4 oxygen=0.5 carbon_monoxide=0.2 water=0.01 hydrogen_sulfide=0.25"
                                + " helium=0.7 argon=0.1")));

        assertThat(prepared.value(ISOCHORIC_HEAT_CAPACITY, 50, 400)).isCloseTo(isochoric, withinPercentage(1e-7));
        assertThat(prepared.value(ISOBARIC_HEAT_CAPACITY, 50, 400)).isCloseTo(isobaric, withinPercentage(1e-7));
        assertThat(prepared.value(JOULE_THOMSON, 50, 400)).isCloseTo(jouleThomson, withinPercentage(1e-7));
    }

    /**
     * The ratio follows from the speed of sound, or the exponent, and the slope of the isotherm. The difference follows
     * from the density alone. Together they fix both heat capacities.
     */
    @ParameterizedTest
    @CsvSource({"0.1, 250", "2, 290", "6, 260", "11.9, 250", "11.9, 340", "5, 479"})
    void thoseOf1996FollowFromItsSpeedOfSoundAndExponent(double p, double t) {
        PreparedMethod prepared = ReferenceMethods.gost1996().prepare(RICH);
        double density = prepared.value(DENSITY, p, t);
        double byPressure = (prepared.value(DENSITY, p + 1e-4, t) - prepared.value(DENSITY, p - 1e-4, t)) / 200;
        double byTemperature = (prepared.value(DENSITY, p, t + 1e-3) - prepared.value(DENSITY, p, t - 1e-3)) / 2e-3;
        double kilogramsInAMole = density * prepared.value(Property.Z, p, t) * 8.31451 * t / (1e6 * p);
        double sound = prepared.value(SPEED_OF_SOUND, p, t);
        double isobaric = prepared.value(ISOBARIC_HEAT_CAPACITY, p, t);
        double isochoric = prepared.value(ISOCHORIC_HEAT_CAPACITY, p, t);

        assertThat(isobaric / isochoric)
                .isCloseTo(sound * sound * byPressure, withinPercentage(1e-5))
                .isCloseTo(
                        prepared.value(ISENTROPIC_EXPONENT, p, t) * 1e6 * p / density * byPressure,
                        withinPercentage(1e-5));
        assertThat(isobaric - isochoric)
                .isCloseTo(
                        kilogramsInAMole * t * byTemperature * byTemperature / (density * density * byPressure),
                        withinPercentage(1e-5));
    }

    @Test
    void hydrogenWarmsAsItExpands() {
        assertThat(ReferenceMethods.gerg2008()
                        .prepare(Gas.of(Gases.percent("hydrogen=100")))
                        .value(JOULE_THOMSON, 5, 300))
                .isNegative();
    }

    @Test
    void theEquationOf1996HasNoJouleThomsonCoefficient() {
        assertThat(ReferenceMethods.gost1996().gives(JOULE_THOMSON)).isFalse();
        assertThatThrownBy(() -> ReferenceMethods.gost1996().prepare(RICH).value(JOULE_THOMSON, 5, 300))
                .isInstanceOf(RefusalException.class);
    }
}
