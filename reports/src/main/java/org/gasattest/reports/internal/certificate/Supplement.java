package org.gasattest.reports.internal.certificate;

import java.util.List;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Page;
import org.gasattest.reports.internal.record.Point;

/**
 * What a layout says of a record beyond what the first layout said. Parts that only a later record has, such as the
 * purpose of a gas, need no place here: an earlier layout never meets them.
 */
interface Supplement {
    Supplement NONE = new Supplement() {};

    /** For page 1: how far the test went. */
    default List<Field> extent(Contents contents) {
        return List.of();
    }

    /** For page 1, before the warnings that the page works out itself. */
    default List<String> warnings() {
        return List.of();
    }

    default List<String> statements() {
        return List.of();
    }

    /** For the section on conditions: more fields, and then tables. */
    default List<Field> conditionFields() {
        return List.of();
    }

    default List<Block> conditionTables() {
        return List.of();
    }

    default boolean showsReferenceError() {
        return true;
    }

    default boolean showsCombinedError() {
        return true;
    }

    /** Whether a caution of page 1, by the key of its words, is a plain statement and no warning. */
    default boolean statesPlainly(String key) {
        return false;
    }

    /** The key of the statement on who obtained the answers of a response. */
    default String originOfResponse() {
        return "statement.customer_data";
    }

    /** Of a list of the record's notes, those for the section on departures, as they are to be worded. */
    default List<Note> amongDepartures(List<Note> notes) {
        return notes;
    }

    /** Whether the diagnosis is printed line by line as it is stored, and not with like lines put together. */
    default boolean keepsDiagnosisInOrder() {
        return false;
    }

    /** They stand before the identification of the software. */
    default List<Page.Section> sections(List<Point> points) {
        return List.of();
    }

    /** The page with whatever this layout words or orders otherwise on page 1. */
    default Page revised(Page page) {
        return page;
    }

    /** The lines of page 1 that are added to the page of a laboratory's template if it leaves them out. */
    default List<Field> indispensable(Page page) {
        return List.of();
    }
}
