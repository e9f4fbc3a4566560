package org.gasattest.reports.internal.plot;

/** The data of an SVG path, in pixels. It uses the commands M, L, l, c and z alone. */
final class Outline {
    private final StringBuilder data = new StringBuilder();

    Outline line(double x1, double y1, double x2, double y2) {
        return point('M', x1, y1).point('L', x2, y2);
    }

    Outline box(double x1, double y1, double x2, double y2) {
        return line(x1, y1, x2, y1).point('L', x2, y2).point('L', x1, y2).append("z");
    }

    Outline cross(double x, double y, double radius) {
        return line(x - radius, y - radius, x + radius, y + radius)
                .line(x - radius, y + radius, x + radius, y - radius);
    }

    /** Relative commands, in tenths of a pixel, that start from the point. */
    Outline shapeAt(double x, double y, String shape) {
        return point('M', x, y).append(shape);
    }

    private Outline point(char command, double x, double y) {
        data.append(command).append(Svg.units(x)).append(' ').append(Svg.units(y));
        return this;
    }

    private Outline append(String commands) {
        data.append(commands);
        return this;
    }

    boolean isEmpty() {
        return data.isEmpty();
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
