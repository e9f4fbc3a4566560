package org.gasattest.reports.internal.plot;

import java.math.BigDecimal;
import java.util.List;
import org.gasattest.reports.internal.text.Notation;

/** The box of a plot with its two axes, and the place in it of any pair of values. */
record Frame(Axis across, Axis up) {
    static final int HEIGHT = 190;
    static final double LEFT = 58;
    static final double RIGHT = Svg.WIDTH - 12;
    static final double TOP = 6;
    static final double BOTTOM = HEIGHT - 34;

    private static final double TICK = 3;
    private static final int LINE = 13;

    double x(double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }

    double y(double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }

    Outline horizontal(double value) {
        return new Outline().line(LEFT, y(value), RIGHT, y(value));
    }

    Outline vertical(double value) {
        return new Outline().line(x(value), TOP, x(value), BOTTOM);
    }

    void drawGrid(Svg svg) {
        Outline grid = new Outline();
        across.ticks().forEach(tick -> grid.line(x(tick.doubleValue()), TOP, x(tick.doubleValue()), BOTTOM));
        up.ticks().forEach(tick -> grid.line(LEFT, y(tick.doubleValue()), RIGHT, y(tick.doubleValue())));
        svg.stroke(grid, Pen.GRID);
    }

    /** Draws the axes over what is there, and ends the drawing. */
    String finish(Svg svg, Notation notation, String description) {
        return finish(svg, notation, description, List.of());
    }

    /** With lines of text under the plot. */
    String finish(Svg svg, Notation notation, String description, List<String> captions) {
        Outline lines = new Outline().box(LEFT, TOP, RIGHT, BOTTOM);
        for (BigDecimal tick : across.ticks()) {
            double x = x(tick.doubleValue());
            String label = notation.number(across.label(tick));
            lines.line(x, BOTTOM, x, BOTTOM + TICK);
            // A long label at the right end moves in, to stay inside the drawing.
            svg.text(Math.min(x, Svg.WIDTH - 3.0 * label.length()), BOTTOM + 14, "middle", label);
        }
        for (BigDecimal tick : up.ticks()) {
            double y = y(tick.doubleValue());
            lines.line(LEFT - TICK, y, LEFT, y);
            svg.text(LEFT - 5, y + 3.5, "end", notation.number(up.label(tick)));
        }
        svg.stroke(lines, Pen.FRAME);
        svg.text((LEFT + RIGHT) / 2, HEIGHT - 6, "middle", across.title());
        svg.uprightText(10, (TOP + BOTTOM) / 2, up.title());
        for (int i = 0; i < captions.size(); i++) {
            svg.text((LEFT + RIGHT) / 2, HEIGHT + 9 + LINE * i, "middle", captions.get(i));
        }
        return svg.finish(HEIGHT + (captions.isEmpty() ? 0 : 4 + LINE * captions.size()), description);
    }
}
