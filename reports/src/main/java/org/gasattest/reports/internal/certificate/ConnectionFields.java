package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Wording;

/** How external software was reached: the command or address, what a device said of itself, and the interface file. */
record ConnectionFields(AttestationRecord record, Wording words) {
    private static final int LONGEST_ON_FIRST_PAGE = 160;
    private static final int LINE_WIDTH = 96;

    List<Field> inBrief(Contents contents) {
        String note = record.plan().interfaceText() == null
                ? ""
                : words.say("interface.used", contents.numberOf("interface"));
        return fields(LONGEST_ON_FIRST_PAGE, note);
    }

    List<Field> inFull() {
        return fields(Integer.MAX_VALUE, "");
    }

    private List<Field> fields(int longest, String note) {
        SubjectIdentity.Connection connection = record.subject().connection();
        if (connection == null) {
            return List.of();
        }
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                words.name("target", record.subject().kind()),
                Cell.code(FrontPage.shortened(connection.target(), longest)).noted(note)));
        for (SubjectIdentity.DeviceValue value : connection.firmware()) {
            fields.add(new Field(
                    words.group("firmware").getOrDefault(value.name(), value.name()),
                    Cell.code(value.value()).noted(words.say("software.read"))));
        }
        return fields;
    }

    /** The whole file, line by line. A line too long for the page goes on in a row with no number. */
    List<Block> interfaceFile() {
        String text = record.plan().interfaceText();
        if (text == null) {
            return List.of();
        }
        List<List<Cell>> rows = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            int[] letters = line.codePoints().toArray();
            for (int from = 0; from == 0 || from < letters.length; from += LINE_WIDTH) {
                rows.add(List.of(
                        Cell.text(from == 0 ? Integer.toString(number) : "").styled("listing"),
                        Cell.code(new String(letters, from, Math.min(LINE_WIDTH, letters.length - from)))
                                .styled("listing")));
            }
        }
        List<Cell> headings = List.of(Cell.text(words.say("column.line")), Cell.text(words.say("column.text")));
        return List.of(new Block.Paragraph(words.say("interface.intro")), new Block.Table("", headings, rows));
    }
}
