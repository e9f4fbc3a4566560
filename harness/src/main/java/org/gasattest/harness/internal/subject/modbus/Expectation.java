package org.gasattest.harness.internal.subject.modbus;

import java.util.List;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Property;

/**
 * What a device should give for a property.
 *
 * @param tolerance in percent
 */
public record Expectation(Property property, double value, double tolerance) {
    /** In percent. */
    double deviation(Signal output, List<Integer> words) {
        return words.isEmpty() ? Double.NaN : 100 * (output.value(output.place().decode(words)) / value - 1);
    }

    boolean isMetBy(Signal output, List<Integer> words) {
        return Math.abs(deviation(output, words)) <= tolerance;
    }
}
