package org.gasattest.harness.internal.calculator.calc;

import java.util.List;
import java.util.Map;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.reference.internal.text.Message;

/**
 * One row under a {@link ResultColumns}.
 *
 * @param labels each a string, or a {@link Message} if it is made of words
 * @param numbers NaN where there is none
 * @param errors by the key of the result; one that could not be found is absent
 * @param note why a number is missing or in doubt; otherwise {@link Message#NONE}
 * @param phase such as {@code two_phase}; empty where it was not tested
 */
@SuppressWarnings("ArrayRecordComponent") // A million rows pass through, and each is only written out.
public record ResultRow(List<?> labels, double[] numbers, Map<String, ErrorBudget> errors, Message note, String phase) {
    public ResultRow(List<?> labels, double[] numbers, Map<String, ErrorBudget> errors, Message note) {
        this(labels, numbers, errors, note, "");
    }

    public ResultRow(List<?> labels, double[] numbers) {
        this(labels, numbers, Map.of(), Message.NONE);
    }

    /** One note of two sentences, of which either may be none. */
    public static Message noteOf(Message first, Message second) {
        if (Message.NONE.equals(second)) {
            return first;
        }
        return Message.joined(" ", List.of(first, second));
    }

    public boolean hasNote() {
        return !Message.NONE.equals(note);
    }
}
