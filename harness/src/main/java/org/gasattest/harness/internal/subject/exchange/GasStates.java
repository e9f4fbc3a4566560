package org.gasattest.harness.internal.subject.exchange;

import org.gasattest.reference.Gas;

/**
 * One gas and the states at which it is asked. Nobody changes the arrays.
 *
 * @param gas with both its composition and its standard density
 * @param pressures absolute, in MPa
 * @param temperatures in K, one for each pressure
 */
@SuppressWarnings("ArrayRecordComponent") // The array path of a method takes them as they are.
public record GasStates(Gas gas, double[] pressures, double[] temperatures) {
    public int size() {
        return pressures.length;
    }
}
