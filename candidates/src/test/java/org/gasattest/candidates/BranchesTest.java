package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.candidates.Fixtures.method;

import org.gasattest.reference.Gas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BranchesTest {
    /** For rho_c 0.85 with 10 % of carbon dioxide, NX19's regions part at 319.1 K and 9.38 MPa by (48) and (49). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nx19                 | 0.85 | 0.1 | 9.3 | 319.2 | region 1
            gost-30319.1-96-nx19 | 0.85 | 0.1 | 9.3 | 319.0 | region 2
            nx19                 | 0.85 | 0.1 | 9.5 | 319.0 | region 3
            gerg-91              | 0.8  | 0   | 7.5 | 250   | negative
            gost-30319.2-2015    | 0.8  | 0   | 7.5 | 250   | negative
            gerg-91              | 0.8  | 0   | 2   | 250   | positive
            """)
    void namesTheBranchTaken(String id, double rc, double xy, double p, double t, String phrase) {
        assertThat(method(id)
                        .prepare(Gas.of(rc, 0, xy))
                        .branch(p, t)
                        .orElseThrow()
                        .text())
                .contains(phrase);
    }
}
