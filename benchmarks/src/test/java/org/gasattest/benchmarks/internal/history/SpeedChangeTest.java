package org.gasattest.benchmarks.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.benchmarks.internal.history.SpeedChange.Change;
import org.gasattest.benchmarks.internal.history.SpeedChange.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedChangeTest {
    private static final String TUNED = "Gost1996.density";
    private static final String PLAIN = "Gost1996.densityPlain";
    private static final Machine HERE = new Machine("one", 2, "Linux", "17");
    private static final Machine ELSEWHERE = new Machine("another", 2, "Linux", "17");

    private static Measurements run(Machine machine, double tuned, double error, double plain, double plainError) {
        return new Measurements(List.of(new Score(TUNED, tuned, error), new Score(PLAIN, plain, plainError)), machine);
    }

    private static SpeedChange against100(Measurements now) {
        return SpeedChange.of(run(HERE, 100, 2, 4000, 0), now, 10, false);
    }

    @ParameterizedTest
    @CsvSource({
        "50,  1,  OK",
        "109, 1,  OK",
        "110, 1,  OK",
        "100, 20, OK",
        "100, 25, TOO_NOISY",
        "50,  25, OK",
        "111, 1,  REGRESSION",
        "120, 17, REGRESSION",
        "120, 18, WITHIN_NOISE",
        "300, 900, WITHIN_NOISE"
    })
    void aRegressionPassesTheThresholdAndLeavesTheInterval(double time, double error, Outcome outcome) {
        SpeedChange comparison = against100(run(HERE, time, error, 4000, 0));
        assertThat(comparison.byRatio()).isFalse();
        assertThat(comparison.changes()).containsExactly(new Change(TUNED, time - 100, outcome));
        assertThat(comparison.hasRegression()).isEqualTo(outcome == Outcome.REGRESSION);
    }

    @Test
    void aSlowerMachineIsNoRegression() {
        SpeedChange comparison = against100(run(ELSEWHERE, 200, 1, 8000, 0));
        assertThat(comparison.byRatio()).isTrue();
        assertThat(comparison.changes()).containsExactly(new Change(TUNED, 0, Outcome.OK));
    }

    @Test
    void aFasterMachineDoesNotHideOne() {
        assertThat(against100(run(ELSEWHERE, 80, 1, 2000, 10)).hasRegression()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1200", "5000"})
    void noiseInTheYardstickWidensTheInterval(double plainError) {
        assertThat(against100(run(ELSEWHERE, 80, 1, 2000, plainError)).changes())
                .extracting(Change::outcome)
                .containsExactly(Outcome.WITHIN_NOISE);
    }

    @Test
    void ratiosAreUsedOnRequestAndForUnknownMachines() {
        Measurements busy = run(HERE, 200, 1, 8000, 0);
        assertThat(against100(busy).hasRegression()).isTrue();
        assertThat(SpeedChange.of(run(HERE, 100, 2, 4000, 0), busy, 10, true).hasRegression())
                .isFalse();
        assertThat(SpeedChange.of(run(null, 100, 2, 4000, 0), run(null, 200, 1, 8000, 0), 10, false)
                        .hasRegression())
                .isFalse();
    }

    @Test
    void whatCannotBeComparedIsNamed() {
        List<Score> scores = List.of(new Score(TUNED, 100, 1), new Score("Preparation.gerg", 9, 1));
        assertThat(against100(new Measurements(scores, HERE)).unmatched()).containsExactly("Preparation.gerg");
        assertThat(against100(new Measurements(scores, ELSEWHERE)).unmatched())
                .containsExactly(TUNED, "Preparation.gerg");
    }
}
