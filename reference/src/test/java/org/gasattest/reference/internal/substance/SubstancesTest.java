package org.gasattest.reference.internal.substance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SubstancesTest {
    /** R T / p at standard conditions, in m3/kmol. */
    private static final double IDEAL_VOLUME = 8.31451 * 293.15 / 101.325;

    /** A slip in copying a digit would break one of formulas (2), (5) and (18). */
    @ParameterizedTest
    @EnumSource
    void theColumnsOfTable1AgreeWithEachOther(Component component) {
        Substance gas = Substances.of(component);
        assertThat(gas.idealDensity()).isCloseTo(gas.molarMass() / IDEAL_VOLUME, withinPercentage(0.005));
        assertThat(gas.density()).isCloseTo(gas.idealDensity() / gas.compressionFactor(), withinPercentage(0.05));
        if (gas.compressionFactor() < 1) {
            double root = gas.summationFactor().orElseThrow();
            assertThat(1 - root * root).isCloseTo(gas.compressionFactor(), within(0.0005));
        }
        gas.boilingPoint()
                .ifPresent(boiling -> assertThat(
                                boiling / gas.criticalTemperature().orElseThrow())
                        .isBetween(0.55, 0.85));
        HeatOfCombustion heat = Substances.heatOf(component);
        assertThat(heat.inferior()).isBetween(0.8 * heat.superior(), heat.superior());
    }

    @Test
    void theAmendmentIsApplied() {
        assertThat(Substances.of(Component.NITROGEN).molarMass()).isEqualTo(28.0135);
        assertThat(Substances.of(Component.ARGON).errorPercent()).hasValue(0.05);
        assertThat(Substances.air().criticalTemperature()).hasValue(132.5);
        assertThat(Substances.air().criticalPressure()).hasValue(3.766);
    }

    @Test
    void sumsAMixtureByFormulas16To18() {
        MixtureSums sums = MixtureSums.of(Gases.percent("ethane=10 nitrogen=10"));
        // The summation factor is 0.8 * 0.0436 + 0.1 * 0.0894 + 0.1 * 0.0173 = 0.04555.
        double z = 0.9979251975;
        assertThat(sums.compressionFactor()).isCloseTo(z, within(1e-12));
        assertThat(sums.molarMass()).isCloseTo(18.64275, within(1e-12));
        assertThat(sums.density()).isCloseTo(0.774995 / z, within(1e-12));
        assertThat(sums.superiorHeatingValue()).isCloseTo(36.123 / z, within(1e-12));
        assertThat(sums.inferiorHeatingValue()).isCloseTo(32.635 / z, within(1e-12));
    }

    @Test
    void convertsVolumeFractionsBothWays() {
        Composition moles = VolumeFractions.toMoles(Map.of(Component.METHANE, 50.0, Component.PROPANE, 50.0));
        assertThat(moles.fraction(Component.PROPANE)).isCloseTo(0.9981 / (0.9981 + 0.9834), within(1e-15));
        assertThat(VolumeFractions.of(moles).get(Component.PROPANE)).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void saysWhereARowIsNotTheStandardsOrIsMisprinted() {
        assertThat(Substances.notes(Gases.APPENDIX_B)).isEmpty();
        assertThat(Substances.notes(Gases.percent("n_decane=0.01 neopentane=0.01 methanol=0.01")))
                .extracting(Note::arguments)
                .containsExactly(List.of("neopentane"), List.of("n_decane"), List.of());
    }
}
