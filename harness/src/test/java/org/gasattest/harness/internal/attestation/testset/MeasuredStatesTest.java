package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sets are drawn without as_read, so their states reach the edges. */
class MeasuredStatesTest {
    private static TestSet set(String gas, String pressure, String temperature) throws EmptyScopeException {
        return TestSets.of(TestScope.ofExternal(Runs.plan(
                        "seed: 1",
                        "properties: [density]",
                        "pressure: " + pressure,
                        "temperature: " + temperature,
                        "gases: [{name: Gas, composition: {" + gas + "}}]")
                .forVendor()));
    }

    @ParameterizedTest
    @CsvSource({
        "5.1, 281, ''",
        "5.101, 280, reading.far_pressure",
        "5, 281.01, reading.far_temperature",
        "NaN, 280, reading.far_pressure",
        "4.99, 280, reading.out_of_scope",
        "5, 279.9, reading.out_of_scope"
    })
    void aReadingMustBeNearAndInScope(double pressure, double temperature, String objection)
            throws EmptyScopeException {
        TestSet set = set("methane: 98, nitrogen: 2", "5..6", "280..290");
        GasStates asked = set.gases().get(0).asked();
        assertThat(List.of(asked.pressures()[0], asked.temperatures()[0])).containsExactly(5.0, 280.0);
        assertThat(new MeasuredStates(set)
                        .objectionTo(0, pressure, temperature)
                        .map(Message::key)
                        .orElse(""))
                .isEqualTo(objection);
    }

    /** The dew point lies inside the range, so the coldest state that is asked is just above it. */
    @Test
    void aReadingBelowTheDewPointIsRefused() throws EmptyScopeException {
        TestSet set = set("methane: 85, ethane: 9.5, propane: 3.5, n_butane: 1.5, n_pentane: 0.5", "5..5", "250..290");
        double coldest = set.gases().get(0).asked().temperatures()[0];
        assertThat(coldest).isGreaterThan(251);
        assertThat(new MeasuredStates(set).objectionTo(0, 5, coldest - 1).map(Message::key))
                .contains("reading.not_gas");
    }
}
