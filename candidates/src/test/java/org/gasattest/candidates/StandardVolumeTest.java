package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gasattest.candidates.Fixtures.methaneWith;

import org.gasattest.candidates.conditions.StandardVolume;
import org.gasattest.candidates.conditions.StandardVolume.Reduction;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The long numbers come from a separate, literal transcription of GOST R 70927-2023 into Python. */
class StandardVolumeTest {
    private static final StandardVolume GAS = StandardVolume.of(Gas.of(0.7, 0.01, 0.005));

    @ParameterizedTest
    @CsvSource({"250, gerg-91, 0.983282249032, 587.281883859", "240, gost-r-70927-2023, 0.980777285371, 613.314413337"})
    void changesMethodAt250K(double t, String method, double z, double volume) {
        Reduction reduction = GAS.reduce(100, 0.5, t);
        assertThat(reduction.method()).isEqualTo(method);
        assertThat(reduction.z()).isCloseTo(z, within(1e-11));
        assertThat(reduction.volume()).isCloseTo(volume, within(1e-8));
    }

    @Test
    void correctsACorrectorOnlyBelow250K() {
        assertThat(GAS.correct(500, 0.5, 240, 250).volume()).isCloseTo(501.27702981, within(1e-8));
        assertThat(GAS.correct(500, 0.5, 250, 260).volume()).isEqualTo(500);
    }

    /** z and K are those of MyFlowmeter, an independent program for GOST 30319.2-2015. */
    @Test
    void takesThe2015EditionForWhatGerg91Refuses() {
        Reduction reduction = StandardVolume.of(Gas.of(0.78, 0.2, 0)).reduce(100, 2, 300);
        assertThat(reduction.method()).isEqualTo("gost-30319.2-2015");
        assertThat(reduction.z()).isCloseTo(0.97316255243, within(1e-9));
        assertThat(reduction.volume()).isCloseTo(100 * 2 / 0.101325 * 293.15 / 300 / 0.974660101305, within(1e-5));
        assertThat(GAS.reduce(1, 0.5, 340).method()).isEqualTo("gerg-91");
        assertThat(GAS.reduce(1, 0.5, 345).method()).isEqualTo("gost-30319.2-2015");
    }

    @Test
    void refusesOnlyWhatNoMethodCovers() {
        StandardVolume muchNitrogen = StandardVolume.of(Gas.of(0.8, 0.18, 0));
        assertThat(muchNitrogen.reduce(1, 0.5, 240).method()).isEqualTo("gost-r-70927-2023");
        assertThatThrownBy(() -> muchNitrogen.reduce(1, 9, 260)).hasMessageContaining("7.5 MPa");
        assertThatThrownBy(() -> GAS.reduce(1, 13, 260)).hasMessageContaining("12 MPa limit of gerg-91");
        assertThatThrownBy(() -> GAS.reduce(1, 0.8, 240)).hasMessageContaining("0.701325 MPa");
        assertThatThrownBy(() -> StandardVolume.of(Gas.of(0.5, 0, 0))).hasMessageContaining("0.66 kg/m3");
    }

    @Test
    void warnsOfWaterAboveTheLimitOfGost34770() {
        assertThat(StandardVolume.of(Gas.of(methaneWith("water=0.0002"))).notes())
                .extracting(Note::code)
                .containsExactly("candidate.standard_density");
        assertThat(StandardVolume.of(Gas.of(methaneWith("water=0.00021"), 0.68)).notes())
                .singleElement()
                .satisfies(note -> assertThat(note.text()).contains("0.021 mol %", "3.3 of GOST 34770-2021"));
    }
}
