package org.gasattest.harness.internal.calculator.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Gas;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;

/** The operation as a page calls it, with no terminal. */
class CalculationTest {
    /** Example Г.1 of GOST 30319.2-96. */
    private static final List<GivenGas> GAS = List.of(new GivenGas("", Gas.of(0.6799, 0.008858, 0.000668)));

    private final Remarks remarks = new Remarks();
    private final Calculation nx19 =
            new Calculation(BuiltInMethods.byId("nx19"), ErrorList.parse(List.of("p=1")), remarks);

    @Test
    void givesNumbersTablesAndNotes() {
        Calculated result = nx19.overGrid(GAS, List.of(2.494), List.of(280.0, 240.0));

        assertThat(result.data().rows().get(0).numbers()[3]).isCloseTo(0.9473, within(0.00005));
        assertThat(result.shown().get(0).headings())
                .map(cell -> ShownTable.text(cell, Messages.ENGLISH))
                .containsExactly("p_MPa", "T_K", "z", "K", "density, kg/m3", "note");
        assertThat(ShownTable.text(result.shown().get(0).rows().get(1).get(5), Messages.ENGLISH))
                .contains("below the 250 K limit");
        assertThat(result.shown().get(1).rows()).hasSize(3);
        assertThat(remarks.notes())
                .map(Messages.ENGLISH::say)
                .anyMatch(note -> note.startsWith("No error of nx19 itself"));
    }

    /** 5.3 of GOST R 70927-2023 states 0.11 %. */
    @Test
    void givesTheStatedErrorAloneForExactInputs() {
        Calculated result = new Calculation(BuiltInMethods.byId("gost-r-70927-2023"), ErrorList.exactInputs(), remarks)
                .overGrid(GAS, List.of(0.5), List.of(240.0));

        assertThat(result.data().rows().get(0).errors().get("z").method()).hasValue(0.11);
        assertThat(remarks.notes()).map(Messages.ENGLISH::say).noneMatch(note -> note.contains("--error"));
    }

    @Test
    void holdsNoMoreRowsThanAPersonCanRead() {
        List<Double> many = Collections.nCopies(101, 1.0);

        assertThatThrownBy(() -> nx19.overGrid(GAS, many, many)).hasMessageContaining("the limit is 10000");
    }
}
