package org.gasattest.reports.internal.plot;

/** The mark of a series. Shapes tell series apart in greyscale; the colours are a help where there is colour. */
enum Marker {
    CIRCLE("#0b4f8a", -2.1, 0, "c0-28 42-28 42 0c0 28-42 28-42 0z"),
    CROSS("#b8500a", -2, -2, "l40 40l-20-20l20-20l-40 40"),
    TRIANGLE("#1d7a4a", 0, -2.6, "l24 42l-48 0z"),
    PLUS("#1a1a1a", -2.6, 0, "l52 0l-26 0l0-26l0 52"),
    SQUARE("#8a3f8f", -1.8, -1.8, "l36 0l0 36l-36 0z"),
    DIAMOND("#8a6d00", 0, -2.7, "l24 27l-24 27l-24-27z");

    private final String colour;
    private final double startX;
    private final double startY;
    private final String shape;

    Marker(String colour, double startX, double startY, String shape) {
        this.colour = colour;
        this.startX = startX;
        this.startY = startY;
        this.shape = shape;
    }

    Pen pen() {
        return new Pen(colour, 0.7, "");
    }

    Outline addTo(Outline outline, double x, double y) {
        return outline.shapeAt(x + startX, y + startY, shape);
    }
}
