package org.gasattest.harness.internal.input.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** How a user names a column: by its heading, by the start of it, or by the letter that a spreadsheet shows. */
public final class ColumnName {
    private static final int MOST_LISTED = 30;

    private ColumnName() {}

    public static String letter(int column) {
        return CellAddress.convertNumToColString(column);
    }

    /** The columns that the name fits best; none if it is unknown. */
    public static List<Integer> matching(String name, List<String> headings) {
        String wanted = CellText.clean(name);
        List<IntPredicate> ways = List.of(
                i -> headings.get(i).equalsIgnoreCase(wanted),
                i -> letter(i).equals(wanted),
                i -> headings.get(i).regionMatches(true, 0, wanted + ",", 0, wanted.length() + 1));
        return ways.stream()
                .map(way ->
                        IntStream.range(0, headings.size()).filter(way).boxed().toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Refuses a name that fits no column, or several. */
    public static int require(String name, List<String> headings, Message table) {
        List<Integer> found = matching(name, headings);
        if (found.size() != 1) {
            throw BadInputException.of("table.not_one_column", table, CellText.shortened(name), listed(headings));
        }
        return found.get(0);
    }

    /** As {@code A 'time', B 'V, m3'}. */
    public static Message listed(List<String> headings) {
        return Message.just(IntStream.range(0, headings.size())
                .filter(i -> !headings.get(i).isEmpty())
                .limit(MOST_LISTED)
                .mapToObj(i -> Message.of("table.lettered_column", letter(i), CellText.shortened(headings.get(i))))
                .toList());
    }
}
