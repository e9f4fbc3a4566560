package org.gasattest.benchmarks.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A ratio means something only if both sides do the same work. These call the very methods that JMH times. */
class BaselinesTest {
    /** Appendix A stops after a step of 1e-6, which leaves an error of about the square of that. */
    private static final double PERCENT = 1e-8;

    @Test
    void appendixAGivesTheSameDensities() {
        Gost1996Benchmark plain = new Gost1996Benchmark();
        Gost1996Benchmark tuned = new Gost1996Benchmark();
        double[] array = tuned.densityArray();
        for (int i = 1; i <= Workload.STATES; i++) {
            assertThat(tuned.density())
                    .isEqualTo(array[i % Workload.STATES])
                    .isCloseTo(plain.densityPlain(), withinPercentage(PERCENT));
        }
    }

    @Test
    void appendixAGivesTheSameProperties() {
        Gost1996Benchmark plain = new Gost1996Benchmark();
        Gost1996Benchmark tuned = new Gost1996Benchmark();
        for (int i = 0; i < Workload.STATES; i++) {
            double[] expected = plain.propertiesPlain();
            double[] values = tuned.properties();
            assertThat(values).hasSameSizeAs(expected);
            for (int j = 0; j < values.length; j++) {
                assertThat(values[j]).isCloseTo(expected[j], withinPercentage(PERCENT));
            }
        }
    }

    @Test
    void termsSummedOneByOneGiveTheSameDensities() {
        HelmholtzBenchmark plain = new HelmholtzBenchmark();
        HelmholtzBenchmark tuned = new HelmholtzBenchmark();
        for (int i = 0; i < Workload.STATES; i++) {
            assertThat(tuned.detail()).isCloseTo(plain.detailPlain(), withinPercentage(PERCENT));
            assertThat(tuned.gerg()).isCloseTo(plain.gergPlain(), withinPercentage(PERCENT));
        }
    }

    @Test
    void arraysAndTheScreenGiveTheSameAnswers() {
        HelmholtzBenchmark single = new HelmholtzBenchmark();
        assertThat(new HelmholtzBenchmark().detailArray()[1]).isEqualTo(single.detail());
        assertThat(new HelmholtzBenchmark().gergArray()[2]).isEqualTo(single.gerg());
        PhaseBenchmark full = new PhaseBenchmark();
        PhaseBenchmark screened = new PhaseBenchmark();
        for (int i = 0; i < 300; i++) {
            assertThat(screened.screened()).isEqualTo(full.fullTest().isGas());
        }
    }

    static Stream<String> candidates() {
        return CandidateBenchmark.methods().stream();
    }

    @ParameterizedTest
    @MethodSource("candidates")
    void aCandidateIsTimedOnStatesThatItAnswers(String id) {
        CandidateBenchmark benchmark = new CandidateBenchmark();
        benchmark.method = id;
        benchmark.prepare();
        for (double[] values : benchmark.properties()) {
            assertThat(Arrays.stream(values).filter(value -> value > 0).count()).isEqualTo(Workload.STATES);
        }
    }
}
