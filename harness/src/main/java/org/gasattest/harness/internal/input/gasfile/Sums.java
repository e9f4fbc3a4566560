package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;

/** Decides by the sum between percent and fractions, and whether to normalise. All in decimal. */
final class Sums {
    static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** Just inside what a composition accepts, so that rounding to binary cannot carry a sum past it. */
    private static final BigDecimal EXACT = new BigDecimal("0.99999e-9");

    private static final BigDecimal ROUNDING = new BigDecimal("0.001");
    private static final BigDecimal PLAUSIBLE = new BigDecimal("0.1");

    private static final BigDecimal NEAR = new BigDecimal("0.5");

    private Sums() {}

    static BigDecimal of(Map<Component, BigDecimal> amounts) {
        return amounts.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** 1 for fractions, 100 for percent. */
    static BigDecimal wholeFor(BigDecimal sum) {
        return isPercent(sum) ? HUNDRED : BigDecimal.ONE;
    }

    static boolean isPercent(BigDecimal sum) {
        return sum.compareTo(BigDecimal.valueOf(2)) >= 0;
    }

    /** Whether the numbers could be a gas at all, unlike uncertainties or peak areas. */
    static boolean isPlausible(BigDecimal sum) {
        return isWithin(PLAUSIBLE, sum, wholeFor(sum));
    }

    /** Whether a further amount would bring the sum nearer to the whole, as that of a misspelt component does. */
    static boolean isHelpedBy(BigDecimal sum, BigDecimal amount) {
        BigDecimal with = sum.add(amount);
        BigDecimal whole = wholeFor(with);
        return isPlausible(with)
                && with.subtract(whole).abs().compareTo(sum.subtract(whole).abs()) < 0;
    }

    /** Whether the sum is the whole, but for rounding. */
    static boolean isWhole(BigDecimal sum) {
        return isWithin(ROUNDING, sum, wholeFor(sum));
    }

    /** Whether the numbers could be a gas that was not normalised, or that lacks a part. */
    static boolean isNear(BigDecimal sum) {
        return isWithin(NEAR, sum, wholeFor(sum));
    }

    private static boolean isWithin(BigDecimal share, BigDecimal sum, BigDecimal whole) {
        return sum.subtract(whole).abs().compareTo(whole.multiply(share)) <= 0;
    }

    /** Amounts that already sum to the whole are taken as typed; normalising adds to the notes. */
    static Map<Component, Double> fractions(
            Map<Component, BigDecimal> amounts, Message place, boolean normalize, List<Note> notes) {
        BigDecimal sum = of(amounts);
        BigDecimal whole = wholeFor(sum);
        if (sum.signum() == 0) {
            throw BadInputException.of("gasfile.no_amounts", place);
        }
        if (!normalize && !isWithin(ROUNDING, sum, whole)) {
            throw new BadInputException(whyRefused(amounts, sum).at(place));
        }
        boolean exact = isWithin(EXACT, sum, whole);
        if (!exact) {
            notes.add(Notes.of("gas.normalised", NumberText.toDouble(sum.multiply(HUNDRED.divide(whole)))));
        }
        Map<Component, Double> fractions = new EnumMap<>(Component.class);
        amounts.forEach((component, amount) -> fractions.put(
                component, NumberText.toDouble(amount.divide(exact ? whole : sum, MathContext.DECIMAL128))));
        return fractions;
    }

    private static Message whyRefused(Map<Component, BigDecimal> amounts, BigDecimal sum) {
        Message fact =
                Message.of(isPercent(sum) ? "gasfile.sum_not_100" : "gasfile.sum_not_1", NumberText.toDouble(sum));
        BigDecimal ifMixedUp = amounts.values().stream()
                .map(amount -> amount.compareTo(BigDecimal.ONE) < 0 ? amount.multiply(HUNDRED) : amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return fact.then(
                isWithin(ROUNDING, ifMixedUp, HUNDRED)
                        ? Message.of("gasfile.percent_mixed_up")
                        : Message.of("gasfile.check_or_normalize", Message.of("cure.normalize")));
    }
}
