package org.gasattest.reports.internal.plot;

/**
 * How a line is drawn. Lines that share a plot differ in their dashes, and not in colour alone.
 *
 * @param width in pixels
 * @param dashes lengths in tenths of a pixel; empty for a solid line
 */
public record Pen(String colour, double width, String dashes) {
    public static final Pen DEVIATION_LIMIT = new Pen("#9c1c1c", 1.3, "70 30");
    public static final Pen COMBINED_LIMIT = new Pen("#9c1c1c", 1.3, "15 25");
    public static final Pen STATED_ERROR = new Pen("#333333", 1, "90 25 15 25");

    static final Pen FRAME = new Pen("#444444", 0.8, "");
    static final Pen GRID = new Pen("#dddddd", 0.6, "");
}
