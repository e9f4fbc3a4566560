package org.gasattest.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a plug-in gets by implementing {@link PreparedMethod#value} alone. */
class PreparedMethodTest {
    private static final List<Property> TWO = List.of(Property.Z, Property.DENSITY);

    private final PreparedMethod method = (property, pressure, temperature) -> {
        if (pressure > 10) {
            throw RefusalException.outOfScope("too high");
        }
        return property == Property.Z ? pressure : temperature;
    };

    @Test
    void valuesComeInTheOrderAskedFor() {
        assertThat(method.values(TWO, new State(5, 300))).containsExactly(5, 300);
    }

    @Test
    void fillLeavesNaNForARefusal() {
        double[][] results = new double[2][2];
        method.fill(TWO, new double[] {11, 5}, new double[] {290, 300}, results);
        assertThat(results[0]).isEqualTo(new double[] {Double.NaN, 5});
        assertThat(results[1]).isEqualTo(new double[] {Double.NaN, 300});
    }
}
