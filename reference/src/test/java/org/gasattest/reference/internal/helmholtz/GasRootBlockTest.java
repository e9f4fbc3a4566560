package org.gasattest.reference.internal.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RandomGases;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.gerg.GergEquation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GasRootBlockTest {
    static List<Method> methods() {
        return List.of(ReferenceMethods.aga8Detail(), ReferenceMethods.gerg2008());
    }

    /** Two blocks, with repeated temperatures and with states that are cold, out of scope or no numbers at all. */
    @ParameterizedTest
    @MethodSource("methods")
    void arraysGiveTheBitsOfSingleStates(Method method) {
        Random random = new Random(1);
        List<Property> properties = List.of(Property.K, Property.DENSITY, Property.SPEED_OF_SOUND);
        for (Composition composition : RandomGases.acceptedBy(method, 6)) {
            PreparedMethod gas = method.prepare(Gas.of(composition));
            int count = IsothermBlock.SIZE + GasRootBlock.LEAST_WORTHWHILE + 3;
            double[] p = random.doubles(count, -1, 40).toArray();
            double[] t = random.doubles(count, 220, 400).toArray();
            Arrays.fill(t, 10, 20, 300);
            p[0] = Double.NaN;
            t[1] = 0;
            t[2] = Double.POSITIVE_INFINITY;
            double[][] results = new double[properties.size()][count];
            gas.fill(properties, p, t, results);
            for (int j = 0; j < results.length; j++) {
                Property property = properties.get(j);
                double[] single = new double[count];
                Arrays.setAll(single, i -> Refusals.valueOrNaN(gas, property, p[i], t[i]));
                assertThat(results[j]).isEqualTo(single);
            }
        }
    }

    /** A block that settled nothing would still give the right numbers, one state at a time. */
    @Test
    void aBlockSettlesNearlyAllOrdinaryStates() {
        Residual residual = new Residual(
                GergEquation.PUBLISHED.shapes(),
                GergEquation.PUBLISHED.mix(Roster.fractions(Gases.APPENDIX_B)).terms());
        GasRootBlock block = GasRootBlock.ofThread();
        Random random = new Random(1);
        Arrays.setAll(block.tau, i -> random.nextDouble(0.6, 0.8));
        Arrays.setAll(block.ideal, i -> random.nextDouble(0.005, 0.5));
        assertThat(Arrays.stream(block.solve(residual, IsothermBlock.SIZE)).filter(Double::isNaN))
                .hasSizeLessThan(IsothermBlock.SIZE / 10);
    }
}
