package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.util.List;

/**
 * The result of one calculation. Its notes and warnings are in the {@link Remarks} that the calculation was given.
 *
 * @param data for a program
 * @param shown for a person
 */
public record Calculated(ResultTable data, List<ShownTable> shown) {
    static Calculated of(ResultTable data) {
        return new Calculated(data, data.shown());
    }

    public void write(Output out) throws IOException {
        if (out.format() == OutputFormat.TABLE) {
            out.print(shown);
        } else {
            data.write(out);
        }
    }
}
