package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.reference.Property.CONVERSION_FACTOR;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.candidates.conditions.StandardVolume;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.equations.ReferenceMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conversion factor, and the method of Annex Б of GOST R 70927-2023. */
class CorrectorTest {
    private static final Method CORRECTOR =
            CandidateMethods.byId("gost-r-70927-2023-corrector").orElseThrow();
    private static final Gas LEAN =
            Gas.of(Composition.of(Map.of(Component.METHANE, 0.98, Component.ETHANE, 0.01, Component.NITROGEN, 0.01)));

    @Test
    void everyMethodWithKGivesTheFactorOnlyAsAnOptionalProperty() {
        for (Method method : Stream.concat(ReferenceMethods.all().stream(), CandidateMethods.all().stream())
                .toList()) {
            assertThat(method.properties()).as(method.id()).noneMatch(Property::isOptional);
            assertThat(method.gives(CONVERSION_FACTOR)).as(method.id()).isEqualTo(method.gives(Property.K));
            if (method.gives(Property.K)) {
                double t = method.scope(CONVERSION_FACTOR).temperature().contains(280) ? 280 : 240;
                PreparedMethod prepared = method.prepare(LEAN);
                assertThat(prepared.value(CONVERSION_FACTOR, 0.6, t))
                        .as(method.id())
                        .isCloseTo(
                                0.6 / 0.101325 * 293.15 / t / prepared.value(Property.K, 0.6, t),
                                withinPercentage(1e-12));
                for (Property optional : method.optionalProperties()) {
                    double[][] filled = new double[1][3];
                    prepared.fill(List.of(optional), new double[] {0.6, 0.6, 99}, new double[] {t, 100, t}, filled);
                    assertThat(filled[0]).containsExactly(prepared.value(optional, 0.6, t), Double.NaN, Double.NaN);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 220, gost-r-70927-2023",
        "0.701325, 249.999, gost-r-70927-2023",
        "0.7, 250, gost-30319.2-2015",
        "7.5, 250, gost-30319.2-2015",
        "0.1, 350, gost-30319.2-2015"
    })
    void takesThePartThatHoldsAtTheTemperatureAsVolumeDoes(double p, double t, String part) {
        PreparedMethod prepared = CORRECTOR.prepare(LEAN);

        assertThat(prepared.value(Property.Z, p, t))
                .isEqualTo(
                        CandidateMethods.byId(part).orElseThrow().prepare(LEAN).value(Property.Z, p, t));
        assertThat(prepared.value(CONVERSION_FACTOR, p, t))
                .isEqualTo(StandardVolume.of(LEAN).reduce(1, p, t).volume());
    }

    @ParameterizedTest
    @CsvSource({"0.71, 249.9, 0.701325 MPa", "7.6, 250, 7.5 MPa", "0.5, 219, 220 K", "0.5, 351, 350 K"})
    void eachPartKeepsItsRange(double p, double t, String limit) {
        assertThatThrownBy(() -> CORRECTOR.prepare(LEAN).value(CONVERSION_FACTOR, p, t))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void aGasOutsideTable1HasOnlyTheWarmPart() {
        PreparedMethod rich =
                CORRECTOR.prepare(Gas.of(Composition.of(Map.of(Component.METHANE, 0.88, Component.ETHANE, 0.12))));

        assertThat(rich.value(Property.Z, 0.5, 250)).isBetween(0.97, 0.99);
        assertThatThrownBy(() -> rich.value(Property.Z, 0.5, 249)).hasMessageContaining("ethane");
    }
}
