package org.gasattest.reports.internal.plot;

/** What a cell of a map bears beside its shade. */
enum Sign {
    NONE,
    OVER_LIMIT,
    UNANSWERED;

    void draw(Svg svg, double x1, double y1, double x2, double y2) {
        double x = (x1 + x2) / 2;
        double y = (y1 + y2) / 2;
        double radius = Math.min(2.6, Math.min(Math.abs(x2 - x1), Math.abs(y2 - y1)) / 3);
        if (this == OVER_LIMIT) {
            svg.stroke(new Outline().line(x - radius, y + radius, x + radius, y - radius), new Pen(Svg.WHITE, 1, ""));
        } else if (this == UNANSWERED) {
            // On a white ground, so that it shows on any shade.
            svg.fill(new Outline().box(x - radius - 1, y - radius - 1, x + radius + 1, y + radius + 1), Svg.WHITE);
            svg.stroke(new Outline().cross(x, y, radius), new Pen(Svg.INK, 1, ""));
        }
    }
}
