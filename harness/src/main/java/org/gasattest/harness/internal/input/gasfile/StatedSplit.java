package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.reference.Component;

/**
 * The shares of hexane, heptane and so on that a chromatograph prints after its heavy end, as in "C6+ 47/35/17".
 *
 * @param parts the normal alkanes, from the lightest
 */
record StatedSplit(List<Component> parts, List<BigDecimal> shares) {
    private static final String SHARE = "\\d{1,3}(?:[.,]\\d{1,6})?%?";
    private static final Pattern SHARES =
            Pattern.compile("(?<![\\p{L}\\d.,/:])" + SHARE + "(?: ?[-/:] ?" + SHARE + "){1,4}(?![\\d/:])");
    private static final List<Component> ALKANES = List.of(
            Component.N_HEXANE, Component.N_HEPTANE, Component.N_OCTANE, Component.N_NONANE, Component.N_DECANE);

    /** Shares are printed cut short: 47, 35 and 17 sum to 99. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.03");

    /** Down, so that what stays with the lightest part is never negative. */
    private static final MathContext DIGITS = new MathContext(20, RoundingMode.DOWN);

    /** Empty unless the name has shares that sum to the whole, and without them means a group of heavy alkanes. */
    static Optional<Meaning> in(String name, Function<String, Optional<Meaning>> meaningOf) {
        Matcher found = SHARES.matcher(name);
        if (!found.find()) {
            return Optional.empty();
        }
        List<BigDecimal> shares = Arrays.stream(found.group().replace(',', '.').split("[-/: %]+"))
                .map(BigDecimal::new)
                .toList();
        BigDecimal whole = Sums.wholeFor(sumOf(shares));
        if (sumOf(shares).subtract(whole).abs().compareTo(whole.multiply(ROUNDING)) > 0) {
            return Optional.empty();
        }
        return meaningOf.apply(found.replaceFirst("")).flatMap(group -> {
            int first = ALKANES.indexOf(group.component());
            return !group.group().equals(ComponentAliases.WHOLE_GROUP)
                            || first < 0
                            || first + shares.size() > ALKANES.size()
                    ? Optional.empty()
                    : Optional.of(new Meaning(
                            group.component(),
                            group.group(),
                            group.byFormula(),
                            new StatedSplit(ALKANES.subList(first, first + shares.size()), shares)));
        });
    }

    private static BigDecimal sumOf(List<BigDecimal> shares) {
        return shares.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Component heaviest() {
        return parts.get(parts.size() - 1);
    }

    /** Moves their shares to the heavier parts, out of an amount that was all counted as the lightest. */
    void spread(BigDecimal amount, Map<Component, BigDecimal> amounts) {
        for (int i = 1; i < parts.size(); i++) {
            BigDecimal part = amount.multiply(shares.get(i)).divide(sumOf(shares), DIGITS);
            if (part.signum() > 0) {
                amounts.merge(parts.get(0), part.negate(), BigDecimal::add);
                amounts.merge(parts.get(i), part, BigDecimal::add);
            }
        }
    }
}
