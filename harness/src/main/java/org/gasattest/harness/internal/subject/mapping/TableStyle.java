package org.gasattest.harness.internal.subject.mapping;

import java.util.Locale;
import java.util.Map;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.internal.text.Message;

/**
 * How the vendor's software wants a table.
 *
 * @param id the heading of the ids
 * @param hasIds if not, a program gets no ids, and answers in the request's order
 * @param hasHeadings if not, a program gets no headings, and prints none
 */
public record TableStyle(char separator, char decimalMark, String id, boolean hasIds, boolean hasHeadings) {
    static final TableStyle OURS = new TableStyle(',', '.', "id", true, true);

    static TableStyle read(Entry entry) {
        Map<String, Entry> section = entry.section("separator", "decimal_mark", "id", "headings");
        char separator =
                Keys.optional(section, "separator", TableStyle::separator).orElse(OURS.separator);
        char mark = Keys.optional(section, "decimal_mark", TableStyle::mark).orElse(OURS.decimalMark);
        if (separator == mark) {
            throw entry.problem(Message.of("interface.comma_twice"));
        }
        String id = Keys.optional(section, "id", Keys::heading).orElse(OURS.id);
        boolean hasIds = !id.equalsIgnoreCase("none");
        return new TableStyle(
                separator,
                mark,
                hasIds ? id : OURS.id,
                hasIds,
                Keys.optional(section, "headings", Keys::yesOrNo).orElse(true));
    }

    private static char separator(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case ",", "comma" -> ',';
            case ";", "semicolon" -> ';';
            case "tab" -> '\t';
            case "space" -> ' ';
            default -> throw BadInputException.of("interface.bad_separator", CellText.shortened(text));
        };
    }

    private static char mark(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case ",", "comma" -> ',';
            case ".", "point" -> '.';
            default -> throw BadInputException.of("interface.bad_mark", CellText.shortened(text));
        };
    }

    /** A file travels, and must be known again when it comes back as a response, so it keeps ids and headings. */
    public TableStyle forFile() {
        return new TableStyle(separator, decimalMark, id, true, true);
    }
}
