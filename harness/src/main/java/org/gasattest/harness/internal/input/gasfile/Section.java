package org.gasattest.harness.internal.input.gasfile;

import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.UnitsRow;

/**
 * What holds for the rows of a report until a further heading or title.
 *
 * @param ofHeading the basis that the column's heading states
 * @param ofTitle the basis that the last title states
 * @param unit the text that may give the unit of the rows
 */
record Section(Basis ofHeading, Basis ofTitle, String unit) {
    Basis basis() {
        return ofHeading.or(ofTitle);
    }

    /** Below a title that stands above the headings. */
    Section under(Basis title) {
        return new Section(ofHeading, title.or(ofTitle), unit);
    }

    /** Below a row that holds no amount: the heading of a further table, a title, or a remark. */
    Section after(Row row, int names, int amounts, boolean beforeComponents) {
        String heading = row.text(amounts);
        boolean isTitle = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
        String text = isTitle ? String.join("", row.cells()) : heading;
        Basis stated = isTitle ? Basis.inTitle(row.cells()) : Basis.in(heading);
        boolean statesUnit = stated != Basis.UNSTATED
                || HeadingWords.isPercent(text)
                || HeadingWords.isPartsPerMillion(text)
                || (HeadingWords.isOtherUnit(text) && !text.contains("°") && !isProperty(row.text(names)));
        Section next = HeadingWords.isOtherUnit(row.summary()) ? this : under(Basis.inTitle(row.cells()));
        if (!statesUnit) {
            return next;
        }
        return new Section(beforeComponents ? ofHeading.or(stated) : stated.or(ofHeading), next.ofTitle, text);
    }

    private static boolean isProperty(String name) {
        return HeadingWords.isOtherQuantity(name) && !HeadingWords.isOtherUnit(name);
    }

    boolean isInPartsPerMillion(Row row) {
        return HeadingWords.isPartsPerMillion(unit) && !HeadingWords.isPercent(unit) && !hasOwnPercent(row);
    }

    boolean isInOtherUnit(Row row) {
        return HeadingWords.isOtherUnit(unit.replace("°", "")) && !HeadingWords.isPercent(unit) && !hasOwnPercent(row);
    }

    private static boolean hasOwnPercent(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> cell.contains("%") && (UnitsRow.isUnit(cell) || ComponentNames.isKnown(cell)));
    }
}
