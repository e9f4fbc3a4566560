package org.gasattest.harness.internal.calculator.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Percent;

/** An error and its parts, for a person. */
final class ErrorText {
    private ErrorText() {}

    static List<Message> headings(boolean withDerivatives) {
        List<Message> headings = new ArrayList<>(List.of(
                Message.of("calc.heading.error"),
                Message.of("calc.heading.of_method"),
                Message.of("calc.heading.of_inputs")));
        if (withDerivatives) {
            headings.addAll(List.of(
                    Message.of("calc.heading.inputs_by_derivatives"), Message.of("calc.heading.error_by_derivatives")));
        }
        headings.add(Message.of("calc.heading.shares"));
        return headings;
    }

    static List<String> cells(ErrorBudget budget, boolean withDerivatives) {
        List<String> cells = new ArrayList<>(List.of(
                Percent.of(budget.total()),
                budget.method().isPresent() ? Percent.of(budget.method().getAsDouble()) : "",
                Percent.of(budget.ofInputs())));
        if (withDerivatives) {
            cells.add(budget.byDerivatives()
                    .map(other -> Percent.of(other.ofInputs()))
                    .orElse(""));
            cells.add(budget.byDerivatives()
                    .map(other -> Percent.of(other.total()))
                    .orElse(""));
        }
        cells.add(shares(budget));
        return cells;
    }

    /** A row for each figure of one gas. */
    static ShownTable ofFigures(Map<String, ErrorBudget> budgets, boolean withDerivatives) {
        List<List<Object>> rows = new ArrayList<>();
        budgets.forEach((key, budget) ->
                rows.add(row(key, cells(budget, withDerivatives), Message.just(budget.wordedSource()))));
        return new ShownTable(
                "",
                row(Message.of("calc.heading.figure"), headings(withDerivatives), Message.of("calc.heading.by")),
                rows);
    }

    private static List<Object> row(Object first, List<?> middle, Object last) {
        List<Object> cells = new ArrayList<>(List.of(first, last));
        cells.addAll(1, middle);
        return cells;
    }

    /** As {@code method=61.5 p=30.2 T=8.3}, without the shares that round to 0. */
    static String shares(ErrorBudget budget) {
        return budget.shares().entrySet().stream()
                .filter(share -> share.getValue() >= 0.05)
                .map(share -> share.getKey() + "=" + new BigDecimal(share.getValue()).setScale(1, RoundingMode.HALF_UP))
                .collect(Collectors.joining(" "));
    }
}
