package org.gasattest.harness.internal.calculator.calc;

import org.gasattest.reference.Gas;

/**
 * A gas to calculate for.
 *
 * @param name the user's own text; empty where there is only one gas
 */
public record GivenGas(String name, Gas gas) {}
