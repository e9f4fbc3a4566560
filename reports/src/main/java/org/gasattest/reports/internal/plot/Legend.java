package org.gasattest.reports.internal.plot;

import java.util.List;
import org.gasattest.reports.internal.text.Wording;

/** The key to one or more plots, as a drawing that stands beside them. Entries fill rows from the left. */
public final class Legend {
    private static final double LEFT = 22;
    private static final double ROW = 13.5;
    private static final double SAMPLE = 22;

    private final Svg svg = new Svg();
    private double y = 1;
    private int column;

    Legend heading(String text) {
        endRow();
        y += y > 1 ? 4 : 0;
        svg.text(LEFT, y + 10, "start", text);
        y += ROW;
        return this;
    }

    void marker(Marker marker, String label, int columns) {
        svg.stroke(marker.addTo(new Outline(), left(columns) + SAMPLE / 2, y + 6.5), marker.pen());
        label(label, columns);
    }

    void line(Pen pen, String label) {
        endRow();
        svg.stroke(new Outline().line(LEFT, y + 6.5, LEFT + SAMPLE, y + 6.5), pen);
        label(label, 1);
    }

    void dot(String label) {
        endRow();
        PhaseOverlay.drawDots(svg, List.of(new PhaseOverlay.Spot(LEFT + SAMPLE / 2, y + 6.5)));
        label(label, 1);
    }

    /** A second line for the entry above. */
    void remark(String text) {
        label(text, 1);
    }

    void levels(List<Level> levels) {
        levels.forEach(level -> line(level.pen(), level.label()));
    }

    /** A box of this colour, in two columns. */
    void swatch(String colour, Sign sign, String label) {
        double x = left(2);
        Outline box = new Outline().box(x + 3, y + 1.5, x + SAMPLE - 3, y + 11.5);
        svg.fill(box, colour);
        svg.stroke(box, new Pen("#888888", 0.5, ""));
        sign.draw(svg, x + 3, y + 1.5, x + SAMPLE - 3, y + 11.5);
        label(label, 2);
    }

    private double left(int columns) {
        return LEFT + column * (Svg.WIDTH - LEFT) / columns;
    }

    private void label(String label, int columns) {
        svg.text(left(columns) + SAMPLE + 5, y + 10, "start", label);
        if (++column == columns) {
            endRow();
        }
    }

    private void endRow() {
        y += column > 0 ? ROW : 0;
        column = 0;
    }

    public String toSvg(Wording words) {
        endRow();
        return svg.finish((int) y + 4, words.say("plot.legend"));
    }
}
