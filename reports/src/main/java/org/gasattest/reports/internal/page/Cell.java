package org.gasattest.reports.internal.page;

/**
 * A value in a table.
 *
 * @param note a smaller second line, or empty
 * @param style {@code text}, {@code number} or {@code code}, then further CSS classes, such as {@code bad}
 * @param shows the name under which the page is checked for this value, or empty
 */
public record Cell(String text, String note, String style, String shows) {
    public static Cell text(String text) {
        return new Cell(text, "", "text", "");
    }

    public static Cell number(String text) {
        return new Cell(text, "", "number", "");
    }

    public static Cell code(String text) {
        return new Cell(text, "", "code", "");
    }

    public Cell noted(String secondLine) {
        return new Cell(text, secondLine, style, shows);
    }

    public Cell styled(String more) {
        return new Cell(text, note, style + " " + more, shows);
    }

    public Cell strong() {
        return styled("strong");
    }

    public Cell unbroken() {
        return styled("unbroken");
    }

    public Cell badIf(boolean bad) {
        return bad ? styled("bad") : this;
    }

    public Cell showing(String name) {
        return new Cell(text, note, style, name);
    }
}
