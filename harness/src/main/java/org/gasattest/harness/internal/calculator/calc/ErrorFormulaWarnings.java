package org.gasattest.harness.internal.calculator.calc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Percent;

/**
 * Warns of printed error formulas that give less than the derivatives do, once for each result and at its worst. It
 * compares the inputs' parts, since the method's own error is in both totals and would hide the gap.
 */
final class ErrorFormulaWarnings {
    private record Case(ErrorBudget printed, ErrorBudget derived, Message place) {
        double gap() {
            return derived.ofInputs() - printed.ofInputs();
        }
    }

    private final Map<String, Case> worst = new LinkedHashMap<>();
    private final Remarks remarks;

    ErrorFormulaWarnings(Remarks remarks) {
        this.remarks = remarks;
    }

    /** The place is the gas and the state, as far as they need naming. */
    void compare(String result, ErrorBudget printed, Supplier<Message> place) {
        if (printed.byDerivatives().isEmpty()) {
            remarks.warn(Message.of("calc.error.unchecked", result));
            return;
        }
        ErrorBudget derived = printed.byDerivatives().get();
        Case before = worst.get(result);
        if (derived.ofInputs() - printed.ofInputs() > (before == null ? 0 : before.gap())
                && !Percent.of(derived.ofInputs()).equals(Percent.of(printed.ofInputs()))) {
            worst.put(result, new Case(printed, derived, place.get()));
        }
    }

    void finish() {
        worst.forEach((result, each) -> remarks.warn(Message.joined(
                ": ",
                List.of(
                        each.place(),
                        Message.of(
                                "calc.error.understated",
                                each.printed().wordedSource(),
                                result,
                                Percent.of(each.printed().ofInputs()),
                                Percent.of(each.derived().ofInputs()))))));
    }
}
