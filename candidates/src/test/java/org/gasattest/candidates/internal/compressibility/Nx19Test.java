package org.gasattest.candidates.internal.compressibility;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Nx19Test {
    /** The regions of F in d = Ta - 1.09 and pa, on each side of each edge. */
    @ParameterizedTest
    @CsvSource({
        "1.09, 2, true",
        "1.09, 2.001, false",
        "1.389, 1, true",
        "1.391, 1, false",
        "1.089, 1.999, true",
        "1.089, 2, false",
        "0.881, 1.3, true",
        "0.879, 1.3, false",
        "0.879, 1.299, true",
        "0.841, 1, true",
        "0.839, 1, false"
    })
    void answersOnlyInsideItsThreeRegions(double ta, double pa, boolean inside) {
        assertThat(Double.isFinite(new Nx19.Isotherm(ta).z(pa))).isEqualTo(inside);
    }
}
