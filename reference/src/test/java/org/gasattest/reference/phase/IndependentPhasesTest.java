package org.gasattest.reference.phase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.junit.jupiter.api.Test;

/** Values from SINTEF's thermopack, NIST's REFPROP and a separate program in C++. */
class IndependentPhasesTest {
    private static List<Row> rows(String file) {
        return ExternalData.rows("../phase/" + file);
    }

    private static PhaseDiagram diagram(Map<String, Composition> gases, Row row) {
        return PhaseDiagram.of(Objects.requireNonNull(gases.get(row.text("gas"))));
    }

    @Test
    void labelsEveryState() {
        Map<String, Composition> gases = ExternalData.gases("../phase/gases.csv");
        assertThat(rows("states.csv")).hasSize(195).allSatisfy(row -> {
            String expected = row.text("phases").equals("two-phase") ? "two_phase" : row.text("kind");
            assertThat(diagram(gases, row)
                            .phase(row.number("p_MPa"), row.number("T_K"))
                            .id())
                    .isEqualTo(expected);
        });
    }
}
