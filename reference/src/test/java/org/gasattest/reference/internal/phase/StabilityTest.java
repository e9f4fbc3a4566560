package org.gasattest.reference.internal.phase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.phase.Stability.Finding;
import org.junit.jupiter.api.Test;

class StabilityTest {
    private final Feed rich = Phases.feed(Phases.RICH);

    @Test
    void aSearchThatDoesNotSettleIsNeverGas() {
        assertThat(new Stability(rich).at(5, 275)).isEqualTo(Finding.GAS);
        assertThat(new Stability(rich, 2).at(5, 275)).isEqualTo(Finding.UNSETTLED);
        assertThat(Refusals.of(() -> new DewTrace(rich, 2))).contains("does not settle");
    }

    @Test
    void justAboveADewTemperatureIsOnePhaseAndJustBelowItTwo() {
        Random random = new Random(1);
        for (int gas = 0; gas < 12; gas++) {
            Feed feed = new Feed(ScreenSweep.gas(random, gas % 2 == 0));
            DewTrace trace = new DewTrace(feed);
            Stability stability = new Stability(feed);
            State top = trace.points().get(trace.points().size() - 1);
            for (int i = 0; i < 8; i++) {
                double p = random.nextDouble(0.1, 0.995 * top.pressure());
                double dew = trace.temperature(p);
                assertThat(dew).isLessThan(trace.warmest().temperature() + 1e-3);
                assertThat(stability.at(p, dew - 0.005)).isEqualTo(Finding.SPLIT);
                assertThat(stability.at(p, dew + 0.005)).isIn(Finding.GAS, Finding.DENSE, Finding.LIQUID);
                assertThat(stability.at(p, dew + random.nextDouble(40))).isNotIn(Finding.SPLIT, Finding.UNSETTLED);
            }
        }
    }

    @Test
    void theScreenAgreesWithTheFullTestAndClearsMostStates() {
        ScreenSweep sweep = new ScreenSweep(3000, 1);
        assertThat(sweep.disagreements).isEmpty();
        assertThat(sweep.cleared).isBetween(2000, 2900);
    }

    /** Gases with no heavy end but much carbon dioxide are where the bounds are tightest. */
    @Test
    void theScreenClearsNoStateOfAColdCornerThatIsNotGas() {
        for (String gas : new String[] {
            "methane=70.3 carbon_dioxide=14.7 ethane=15",
            "methane=70.1 carbon_dioxide=20 ethane=9.9",
            "methane=74.95 carbon_dioxide=20 isobutane=2 n_butane=2 argon=1 n_decane=0.05"
        }) {
            Feed feed = Phases.feed(Phases.gas(gas));
            for (double t = 230; t < 244; t += 1.5) {
                for (double p : new double[] {4.9, 6, 25}) {
                    Finding full = new Stability(feed).at(p, t);
                    assertThat(new ScreenedStability(feed).isGas(p, t))
                            .isEqualTo(full == Finding.GAS || full == Finding.DENSE);
                }
            }
        }
    }

    @Test
    void theScreenClaimsNothingOutsideItsLimits() {
        assertThat(new Screen(rich).clears(5, 340)).isTrue();
        assertThat(new Screen(rich).clears(31, 340)).isFalse();
        assertThat(new Screen(Phases.feed(Phases.gas("methane=1"))).clears(0.1, 234))
                .isFalse();
        for (String gas : new String[] {
            "methane=99 water=1e-6", "methane=99 n_hexane=1", "methane=69 nitrogen=16 ethane=15", "nitrogen=1"
        }) {
            assertThat(new Screen(Phases.feed(Phases.gas(gas))).clears(0.1, 450))
                    .as(gas)
                    .isFalse();
        }
    }
}
