package org.gasattest.reports.internal.page;

import java.util.List;

/** A piece of a section. A template tells the pieces apart by {@code kind}, the class's name in lower case. */
public sealed interface Block {
    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Bullets(List<String> items) implements Block {}

    /** Lines to be typed, under what they are for. */
    record Commands(String text, List<String> items) implements Block {}

    /** Formulas (23) to (26), which the template sets itself. */
    record Formulas() implements Block {}

    /** Rows of a label and a value. */
    record Fields(List<Field> rows) implements Block {}

    /** A heading has the style of its column. The caption may be empty. */
    record Table(String caption, List<Cell> headings, List<List<Cell>> rows) implements Block {}

    /** Drawings that belong together, two to a row. */
    record Figure(String caption, List<Markup> drawings) implements Block {
        public static Figure of(String caption, List<String> drawings) {
            return new Figure(caption, drawings.stream().map(Markup::new).toList());
        }
    }

    /** A label and its value. */
    record Field(String label, Cell value) {}

    /** Markup that the product made, and that a template prints as it is. */
    record Markup(String html) {}
}
