package org.gasattest.reports.internal.plot;

import org.gasattest.reports.internal.text.Printable;

/** A drawing of paths and texts. It is drawn in pixels and stored in whole tenths of one, so no double is printed. */
final class Svg {
    static final int WIDTH = 330;
    static final String INK = "#1a1a1a";
    static final String WHITE = "#ffffff";

    private static final int UNITS_PER_PIXEL = 10;
    private static final int FONT_SIZE = 10;

    private final StringBuilder body = new StringBuilder();

    static long units(double pixels) {
        return Math.round(pixels * UNITS_PER_PIXEL);
    }

    void fill(Outline outline, String colour) {
        if (!outline.isEmpty()) {
            body.append("<path fill=\"" + colour + "\" d=\"" + outline + "\"/>\n");
        }
    }

    void stroke(Outline outline, Pen pen) {
        if (!outline.isEmpty()) {
            String dashes = pen.dashes().isEmpty() ? "" : " stroke-dasharray=\"" + pen.dashes() + "\"";
            body.append("<path fill=\"none\" stroke=\"" + pen.colour() + "\" stroke-width=\"" + units(pen.width())
                    + "\"" + dashes + " d=\"" + outline + "\"/>\n");
        }
    }

    /** The anchor is SVG's: {@code start}, {@code middle} or {@code end}. */
    void text(double x, double y, String anchor, String text) {
        text("x=\"" + units(x) + "\" y=\"" + units(y) + "\" text-anchor=\"" + anchor + "\"", text);
    }

    /** Text that reads upwards, centred on the point. */
    void uprightText(double x, double y, String text) {
        text("transform=\"rotate(-90)\" x=\"" + units(-y) + "\" y=\"" + units(x) + "\" text-anchor=\"middle\"", text);
    }

    private void text(String place, String text) {
        body.append("<text " + place + ">" + Printable.inMarkup(text) + "</text>\n");
    }

    /** The description is for a reader who cannot see the drawing. */
    String finish(int height, String description) {
        return "<svg role=\"img\" aria-label=\"" + Printable.inMarkup(description) + "\" width=\"" + WIDTH
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + units(WIDTH) + " " + units(height)
                + "\" font-size=\"" + units(FONT_SIZE) + "\" fill=\"" + INK + "\">\n" + body + "</svg>";
    }
}
