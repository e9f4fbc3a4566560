package org.gasattest.harness.internal.subject.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.TwoRowHeadings;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.QuantityColumn;

/** Reads a response's headings from two rows: the id and the names of groups above, and the columns of each group below. */
record FormHeadings(ResponseColumns columns) implements TwoRowHeadings {
    /** A property under such a word is what the answers are compared with, and must never pass for them. */
    private static final Pattern NOT_ANSWERS = Pattern.compile(
            "(?iu).*(эталон|задан|контрольн|требуем|ожидаем|номинал|действительн|погрешн|отклонен|допус[кт]"
                    + "|reference|expected|required|nominal|error|deviation|limit).*");

    @Override
    public boolean test(List<String> headings) {
        return columns.areIn(headings);
    }

    @Override
    public Optional<List<String>> join(List<String> upper, List<String> lower) {
        int id = IntStream.range(0, upper.size())
                .filter(i -> columns.isId(upper.get(i)))
                .findFirst()
                .orElse(-1);
        if (id < 0
                || !cell(lower, id).isEmpty()
                || lower.stream().anyMatch(cell -> NumberText.read(cell).isPresent())) {
            return Optional.empty();
        }
        // Below headings that need no more, this is a row of units or a subtitle.
        if (upper.stream().anyMatch(columns::namesAnswers)
                && lower.stream().noneMatch(cell -> isKnown(cell) && !UnitsRow.mayBeUnit(cell))) {
            return Optional.empty();
        }
        List<String> headings = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
            String own = cell(lower, i);
            group = i == id ? "" : cell(upper, i).isEmpty() ? group : cell(upper, i);
            headings.add(own.isEmpty() ? cell(upper, i) : under(group, own));
            group = own.isEmpty() ? "" : group;
        }
        return Optional.of(headings).filter(this);
    }

    /** The group's name stays wherever it may change the meaning: K under "Temperature" is kelvin. */
    private String under(String group, String own) {
        boolean matters = isKnown(group)
                || UnitsRow.mayBeUnit(group)
                || (columns.namesAnswers(own) && NOT_ANSWERS.matcher(group).matches());
        if (matters && !group.isEmpty()) {
            return group + ", " + own;
        }
        String afterComma = group.substring(group.indexOf(',') + 1).strip();
        return UnitsRow.mayBeUnit(afterComma) ? own + ", " + afterComma : own;
    }

    private boolean isKnown(String heading) {
        return columns.namesAnswers(heading)
                || QuantityColumn.names(heading, Quantity.PRESSURE)
                || QuantityColumn.names(heading, Quantity.TEMPERATURE);
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
