package org.gasattest.harness.internal.attestation.verdict;

import java.math.BigDecimal;
import java.util.List;
import org.gasattest.harness.internal.input.table.NumberText;

/** The most decimal places, and the most significant digits, that any of a property's answers has. */
public record ShownDigits(int decimals, int digits) {
    public static ShownDigits of(List<BigDecimal> answers) {
        List<BigDecimal> shown =
                answers.stream().map(BigDecimal::stripTrailingZeros).toList();
        return new ShownDigits(
                shown.stream().mapToInt(BigDecimal::scale).max().orElse(0),
                shown.stream().mapToInt(BigDecimal::precision).max().orElse(0));
    }

    /** One unit of an answer's last digit, in percent of it. */
    public double lastDigitOf(BigDecimal answer) {
        int places = Math.min(decimals, digits - answer.precision() + answer.scale());
        return 100 * StrictMath.pow(10, -places) / NumberText.toDouble(answer.abs());
    }
}
