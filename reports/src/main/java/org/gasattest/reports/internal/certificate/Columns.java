package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.PropertyResult.Covered;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** A table built column by column, so that each heading stands beside the code of its cells. */
final class Columns<T> {
    private final List<T> items;
    private final Wording words;
    private final List<Cell> headings = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    Columns(List<T> items, Wording words) {
        this.items = items;
        this.words = words;
        for (int i = 0; i < items.size(); i++) {
            rows.add(new ArrayList<>());
        }
    }

    /** A column headed by the message {@code column.KEY}. */
    Columns<T> cells(String key, Function<T, Cell> cellOf) {
        return headed(words.say("column." + key), cellOf);
    }

    Columns<T> headed(String heading, Function<T, Cell> cellOf) {
        boolean numeric = false;
        for (int i = 0; i < items.size(); i++) {
            Cell cell = cellOf.apply(items.get(i));
            rows.get(i).add(cell);
            numeric |= cell.style().startsWith("number");
        }
        headings.add(numeric ? Cell.number(heading) : Cell.text(heading));
        return this;
    }

    Columns<T> texts(String key, Function<T, String> textOf) {
        return cells(key, item -> Cell.text(textOf.apply(item)));
    }

    Columns<T> numbers(String key, Function<T, String> textOf) {
        return cells(key, item -> Cell.number(textOf.apply(item)));
    }

    /** A column of a quantity of some part of each item, with a dash where that part is absent. */
    <P> Columns<T> numbersOf(String key, Function<T, @Nullable P> partOf, Function<P, String> textOf) {
        return numbers(key, item -> {
            P part = partOf.apply(item);
            return part == null ? Notation.NONE : textOf.apply(part);
        });
    }

    /**
     * A column of pressure and temperature, with the standard density under them. A property with no state goes
     * without that, since it has reference conditions of its own.
     */
    Columns<T> ranges(Function<T, Property> propertyOf, Function<T, @Nullable Covered> coveredOf) {
        Notation notation = words.notation();
        return cells("range", item -> {
            Covered covered = coveredOf.apply(item);
            if (covered == null) {
                return Cell.text(Notation.NONE);
            }
            return Cell.text(words.say(
                            "range.states", notation.range(covered.pressure()), notation.range(covered.temperature())))
                    .noted(
                            propertyOf.apply(item).dependsOnState()
                                    ? words.say("range.gases", notation.range(covered.rhoC()))
                                    : "")
                    .unbroken();
        });
    }

    /** An error or a deviation, marked if it breaks its limit, which stands under it. */
    static Cell limited(@Nullable Double value, @Nullable Double limit, Wording words) {
        boolean broken = breaks(value, limit);
        String note = limit == null
                ? ""
                : words.say(
                        broken ? "limit.broken" : "limit.set", words.notation().exact(limit));
        return Cell.number(words.notation().percent(value, limit)).noted(note).badIf(broken);
    }

    static boolean breaks(@Nullable Double value, @Nullable Double limit) {
        return value != null && limit != null && Math.abs(value) > limit;
    }

    Block.Table table(String caption) {
        return new Block.Table(caption, headings, rows);
    }
}
