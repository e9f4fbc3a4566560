package org.gasattest.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasTest {
    private static final Composition COMPOSITION = Gases.percent("nitrogen=2 carbon_dioxide=1");

    @Test
    void knowsWhatItWasGiven() {
        Gas gas = Gas.of(COMPOSITION);
        assertThat(List.of(gas.nitrogen(), gas.carbonDioxide())).containsExactly(0.02, 0.01);
        assertThat(gas.standardDensity()).isEmpty();
        assertThat(Gas.of(COMPOSITION, 0.7).standardDensity()).hasValue(0.7);
        assertThat(Gas.of(0.7, 0, 0).composition()).isEmpty();
        assertThat(Gas.of(1.5, 0.5, 0.5).standardDensity()).hasValue(1.5);
    }

    @Test
    void differsByAnyOfItsParts() {
        Gas gas = Gas.of(0.7, 0.02, 0.01);
        assertThat(gas).isEqualTo(Gas.of(0.7, 0.02, 0.01)).hasSameHashCodeAs(Gas.of(0.7, 0.02, 0.01));
        assertThat(List.of(
                        Gas.of(0.8, 0.02, 0.01), Gas.of(0.7, 0, 0.01), Gas.of(0.7, 0.02, 0), Gas.of(COMPOSITION, 0.7)))
                .noneMatch(gas::equals)
                .noneMatch(other -> other.hashCode() == gas.hashCode());
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "NaN, 0, 0", "Infinity, 0, 0", "0.7, -0.1, 0", "0.7, 0, -0.1", "0.7, 0.6, 0.5", "0.7, NaN, 0"
    })
    void refusesImpossibleFigures(double density, double nitrogen, double carbonDioxide) {
        assertThatIllegalArgumentException().isThrownBy(() -> Gas.of(density, nitrogen, carbonDioxide));
    }
}
