package org.gasattest.harness.internal.calculator.calc;

/** A table is rounded for a person. The other two have every digit. */
public enum OutputFormat {
    TABLE,
    CSV,
    JSON
}
