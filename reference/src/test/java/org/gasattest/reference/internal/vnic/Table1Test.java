package org.gasattest.reference.internal.vnic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Property;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.vnic.Table1.Region;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Table1Test {
    @ParameterizedTest
    @CsvSource({
        "6,     269.99, false, 0.3, 0.9, 0.3, 2.0",
        "6.001, 240,    false, 0.4, 1.0, 1.0, 3.0",
        "12,    270,    false, 0.2, 0.6, 0.5, 2.0",
        "0.1,   240,    true,  0.6, 0.6, 0.3, 2.0",
        "12,    269.99, true,  1.5, 1.1, 1.0, 3.0",
        "6,     480,    true,  0.4, 0.6, 0.5, 2.0"
    })
    void givesThePrintedErrors(double p, double t, boolean sour, double rho, double kappa, double u, double mu) {
        assertThat(Property.atState())
                .extracting(property -> Table1.percent(property, Region.of(p, t), sour))
                .containsExactly(rho, rho, rho, kappa, u, mu);

        Composition gas = Gases.percent(sour ? "hydrogen_sulfide=0.001" : "ethane=1");
        List<StatedError> stated = new VnicMethod()
                .statedErrors().stream()
                        .filter(error -> error.scope().containsState(p, t)
                                && error.scope().containsGas(gas, 0.7))
                        .toList();
        assertThat(stated).extracting(StatedError::percent).containsExactly(rho, kappa, u, mu);
        assertThat(stated).allMatch(error -> error.scope().coversSourGas() == sour);
    }
}
