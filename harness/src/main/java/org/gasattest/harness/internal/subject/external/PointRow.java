package org.gasattest.harness.internal.subject.external;

import java.util.Optional;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.reference.Gas;
import org.gasattest.reference.internal.text.Message;

/**
 * A row of a request, or of a user's table of points.
 *
 * @param id empty if the table has no ids
 * @param pressure absolute, in MPa
 * @param temperature in K. For a method that takes no state, both are the standard ones
 * @param gas if the table has gases; the same instance for as long as the gas repeats
 */
public record PointRow(String id, double pressure, double temperature, Optional<Gas> gas, Row source) {
    /** For a message: {@code points.csv, row 14}. */
    public Message place() {
        return source.place();
    }
}
