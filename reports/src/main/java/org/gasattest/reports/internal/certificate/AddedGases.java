package org.gasattest.reports.internal.certificate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The gases that a conformity test adds. They may be hundreds, so each has one row for all that is said of it. */
record AddedGases(AttestationRecord record, Wording words) {
    private record Deviation(PropertyResult result, double size) {
        /** Properties may have different limits, so the worst is the one that uses the most of its own. */
        double share() {
            Double limit = result.maxDeviation();
            return limit == null || limit == 0 ? size : size / limit;
        }
    }

    Set<String> ids() {
        return gases().stream().map(Mixture::id).collect(Collectors.toSet());
    }

    private List<Mixture> gases() {
        return record.mixtures().stream()
                .filter(mixture -> mixture.purpose() != null)
                .toList();
    }

    Block.Table table() {
        Map<String, Deviation> worst = new HashMap<>();
        for (PropertyResult result : record.results()) {
            for (PropertyResult.OfMixture part : result.byMixture()) {
                Double size = part.figures().maxAbs();
                if (size != null) {
                    worst.merge(
                            part.mixture(),
                            new Deviation(result, size),
                            BinaryOperator.maxBy(Comparator.comparingDouble(Deviation::share)));
                }
            }
        }
        return new Columns<>(gases(), words)
                .texts("mixture", Mixture::id)
                .cells("purpose", this::description)
                .cells("largest", gas -> largest(worst.get(gas.id())))
                .table(words.say("caption.added"));
    }

    private Cell description(Mixture gas) {
        String composition = gas.composition().entrySet().stream()
                .filter(part -> part.getValue() > 0)
                .sorted(Map.Entry.comparingByKey())
                .map(part -> words.say(
                        "extent.amount",
                        words.name("component", part.getKey()),
                        words.notation().quantity(100 * part.getValue())))
                .collect(Collectors.joining("; "));
        return Cell.text(words.note(Objects.requireNonNull(gas.purpose())))
                .noted(composition)
                .styled("long");
    }

    private Cell largest(@Nullable Deviation worst) {
        if (worst == null) {
            return Cell.number(Notation.NONE);
        }
        Double limit = worst.result.maxDeviation();
        boolean broken = Columns.breaks(worst.size, limit);
        String symbol = words.name("symbol", worst.result.property());
        Cell cell = Columns.limited(worst.size, limit, words);
        return cell.noted(broken ? words.say("extent.for", symbol, cell.note()) : symbol);
    }
}
