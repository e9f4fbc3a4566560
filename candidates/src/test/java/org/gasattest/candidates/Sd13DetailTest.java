package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gasattest.candidates.Fixtures.methaneWith;
import static org.gasattest.reference.Property.DENSITY;
import static org.gasattest.reference.Property.ISENTROPIC_EXPONENT;

import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.equations.ReferenceMethods;
import org.junit.jupiter.api.Test;

class Sd13DetailTest {
    private static final Method METHOD = Fixtures.method("sd-13-2008-detail");
    private static final Composition GAS = methaneWith("ethane=0.03 nitrogen=0.02 carbon_dioxide=0.01");

    @Test
    void takesBothDensitiesFromDetailEvenIfAStandardDensityIsGiven() {
        PreparedMethod detail = ReferenceMethods.aga8Detail().prepare(Gas.of(GAS));
        double rhoC = detail.value(DENSITY, 0.101325, 293.15);
        double t = 280 / (88.25 * (0.9915 + 1.759 * rhoC - 0.01 - 1.681 * 0.02));
        double rho = detail.value(DENSITY, 25, 280) / (163.5 * Math.pow(rhoC / 0.6682, 0.6) + 1.2524 + 1.63359);
        double expected = (14.2369 + t * (-24.6392 + t * (15.5399 - 3.3361 * t)))
                        * Math.pow(rho, 2.3493 + t * (1.1503 - 0.7697 * t))
                + (-1.2035 + t * (4.8832 + t * (-3.0926 + 0.6401 * t)));

        assertThat(METHOD.prepare(Gas.of(GAS, 0.68)).value(ISENTROPIC_EXPONENT, 25, 280))
                .isCloseTo(expected, within(1e-11));
    }

    @Test
    void keepsToItsScope() {
        PreparedMethod prepared = METHOD.prepare(Gas.of(GAS));
        assertThatThrownBy(() -> prepared.value(ISENTROPIC_EXPONENT, 25.1, 280)).hasMessageContaining("25 MPa limit");
        assertThatThrownBy(() -> prepared.value(DENSITY, 5, 280)).hasMessageContaining("does not calculate");
        assertThatThrownBy(() -> METHOD.scope(DENSITY)).hasMessageContaining("does not calculate");
        assertThatThrownBy(() -> METHOD.prepare(Gas.of(0.7, 0, 0))).hasMessageContaining("needs the composition");
        assertThatThrownBy(() -> METHOD.prepare(Gas.of(methaneWith("nitrogen=0.101"))))
                .hasMessageContaining("0.1 limit");
        assertThatThrownBy(() -> METHOD.prepare(Gas.of(methaneWith("propane=0.05"))))
                .hasMessageContaining("0.725 kg/m3");
        assertThat(METHOD.input()).isEqualTo(Method.Input.COMPOSITION);
        assertThat(METHOD.scope(ISENTROPIC_EXPONENT).temperature()).hasToString("250..320");
    }

    @Test
    void knowsTheComponentsOfDetailAndTellsOfItsLumping() {
        Gas gas = Gas.of(methaneWith("ethane=0.02 benzene=0.0001"));
        assertThat(METHOD.components()).isEqualTo(ReferenceMethods.aga8Detail().components());
        assertThat(METHOD.prepare(gas).notes()).anyMatch(note -> note.text().contains("benzene"));
    }
}
