package org.gasattest.harness.internal.calculator.calc;

import java.util.List;
import java.util.Map;
import org.gasattest.candidates.errors.ErrorBudget;

/**
 * One row under a {@link ResultColumns}.
 *
 * @param numbers NaN where there is none
 * @param errors by the key of the result; one that could not be found is absent
 * @param note why a number is missing or in doubt; otherwise empty
 * @param phase such as {@code two_phase}; empty where it was not tested
 */
@SuppressWarnings("ArrayRecordComponent") // A million rows pass through, and each is only written out.
public record ResultRow(
        List<String> labels, double[] numbers, Map<String, ErrorBudget> errors, String note, String phase) {
    public ResultRow(List<String> labels, double[] numbers, Map<String, ErrorBudget> errors, String note) {
        this(labels, numbers, errors, note, "");
    }
}
