package org.gasattest.harness.internal.attestation.survey;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Sobol's low-discrepancy sequence in the unit cube, shifted modulo 1 by a seeded random vector. */
final class ShiftedSobol {
    private final SobolSequenceGenerator sequence;
    private final double[] shift;

    ShiftedSobol(int dimensions, RandomGenerator random) {
        this.sequence = new SobolSequenceGenerator(dimensions);
        this.shift = DoubleStream.generate(random::nextDouble).limit(dimensions).toArray();
    }

    double[] next() {
        double[] point = sequence.nextVector();
        for (int i = 0; i < point.length; i++) {
            point[i] += shift[i];
            point[i] -= Math.floor(point[i]);
        }
        return point;
    }
}
