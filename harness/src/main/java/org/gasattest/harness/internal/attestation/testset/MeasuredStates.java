package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.AsRead;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Reading;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;

/** The rows of a test set at the states that a device measured, in place of the requested ones. */
public final class MeasuredStates implements AsRead {
    /** A reading that is exactly at the tolerance in decimals may be just past it in binary. */
    private static final double ROUNDING = 1 + 1e-9;

    private record Asked(TestGas gas, double pressure, double temperature, List<Property> properties) {
        GasStates at(double otherPressure, double otherTemperature) {
            return new GasStates(gas.asked().gas(), new double[] {otherPressure}, new double[] {otherTemperature});
        }
    }

    private final TestSet testSet;
    private final List<Asked> rows = new ArrayList<>();

    public MeasuredStates(TestSet testSet) {
        if (!testSet.scope().hasStates()) {
            throw BadInputException.of("reading.no_states");
        }
        this.testSet = testSet;
        for (TestGas gas : testSet.gases()) {
            GasStates states = gas.asked();
            for (int i = 0; i < states.size(); i++) {
                rows.add(new Asked(gas, states.pressures()[i], states.temperatures()[i], new ArrayList<>()));
            }
        }
        for (Property property : testSet.scope().properties()) {
            IntStream.of(rowsOfPoints(property))
                    .filter(row -> row >= 0)
                    .forEach(row -> rows.get(row).properties().add(property));
        }
    }

    @Override
    public List<String> keys() {
        return testSet.scope().plan().asRead();
    }

    @Override
    public int[] rowsOfPoints(Property property) {
        return testSet.rowsOfPoints(property);
    }

    @Override
    public Optional<Message> objectionTo(int row, double pressure, double temperature) {
        Asked asked = rows.get(row);
        if (!(Math.abs(pressure - asked.pressure()) <= AsReadTolerance.PRESSURE * asked.pressure() * ROUNDING)) {
            return Optional.of(Message.of("reading.far_pressure", 100 * AsReadTolerance.PRESSURE));
        }
        if (!(Math.abs(temperature - asked.temperature()) <= AsReadTolerance.TEMPERATURE * ROUNDING)) {
            return Optional.of(Message.of("reading.far_temperature", AsReadTolerance.TEMPERATURE));
        }
        GasStates state = asked.at(pressure, temperature);
        double[][] values = ReferenceValues.inScope(testSet.scope(), asked.properties(), state);
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(values[j][0])) {
                return Optional.of(
                        Message.of("reading.out_of_scope", asked.properties().get(j)));
            }
        }
        return ReferenceValues.notGas(testSet.scope(), state, values)[0]
                ? Optional.of(Message.of("reading.not_gas"))
                : Optional.empty();
    }

    /** The test set with its rows moved to these states, by rows from 0. It is for finding a point's row, not for asking. */
    public TestSet at(Map<Integer, Reading> states) {
        List<TestGas> gases = new ArrayList<>();
        int row = 0;
        for (TestGas gas : testSet.gases()) {
            double[] pressures = gas.asked().pressures().clone();
            double[] temperatures = gas.asked().temperatures().clone();
            for (int i = 0; i < pressures.length; i++, row++) {
                Reading read = states.get(row);
                if (read != null) {
                    pressures[i] = read.pressure();
                    temperatures[i] = read.temperature();
                }
            }
            gases.add(new TestGas(gas, new GasStates(gas.asked().gas(), pressures, temperatures)));
        }
        return new TestSet(testSet.scope(), gases, testSet.notes());
    }

    /** The reference value of a row at a state to which there is no objection. */
    public double reference(int row, Property property, double pressure, double temperature) {
        return ReferenceValues.inScope(
                testSet.scope(), List.of(property), rows.get(row).at(pressure, temperature))[0][0];
    }
}
