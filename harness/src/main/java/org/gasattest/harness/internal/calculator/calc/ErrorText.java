package org.gasattest.harness.internal.calculator.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.reports.internal.text.Percent;

/** An error and its parts, for a person. */
final class ErrorText {
    static final List<String> HEADINGS =
            List.of("error, %", "method, %", "inputs, %", "shares of the squared error, %");

    private ErrorText() {}

    static List<String> cells(ErrorBudget budget) {
        return List.of(
                Percent.of(budget.total()),
                budget.method().isPresent() ? Percent.of(budget.method().getAsDouble()) : "",
                Percent.of(budget.ofInputs()),
                shares(budget));
    }

    /** As {@code method=61.5 p=30.2 T=8.3}, without the shares that round to 0. */
    static String shares(ErrorBudget budget) {
        return budget.shares().entrySet().stream()
                .filter(share -> share.getValue() >= 0.05)
                .map(share -> share.getKey() + "=" + new BigDecimal(share.getValue()).setScale(1, RoundingMode.HALF_UP))
                .collect(Collectors.joining(" "));
    }
}
