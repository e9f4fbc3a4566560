package org.gasattest.harness.internal.attestation.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuadraticModelTest {
    private static final double[] LOWER = {-1, -0.3, -1};
    private static final double[] UPPER = {0.5, 1, 1};

    private static double[] within(Random random) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> LOWER[i] + random.nextDouble() * (UPPER[i] - LOWER[i]))
                .toArray();
    }

    /** Hills, pits and saddles, with the peak inside, on an edge or in a corner. */
    @Test
    void noPointOfTheBoxIsHigherThanThePeak() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] c = random.doubles(7, -1, 1).toArray();
            ToDoubleFunction<double[]> height = x -> x[0] * (c[0] + c[1] * x[0])
                    + x[1] * (c[2] + 2 * c[3] * x[1])
                    + x[2] * (c[4] + 2 * c[5] * x[2])
                    + 2 * c[6] * x[1] * x[2];
            List<double[]> points =
                    Stream.generate(() -> within(random)).limit(500).toList();
            QuadraticModel model = new QuadraticModel(3);
            points.forEach(point -> model.add(point, height.applyAsDouble(point)));

            double[] peak = model.peak(LOWER, UPPER);

            IntStream.range(0, 3).forEach(i -> assertThat(peak[i]).isBetween(LOWER[i], UPPER[i]));
            assertThat(height.applyAsDouble(peak))
                    .isGreaterThanOrEqualTo(
                            points.stream().mapToDouble(height).max().orElseThrow());
        }
    }
}
