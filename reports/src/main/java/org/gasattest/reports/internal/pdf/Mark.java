package org.gasattest.reports.internal.pdf;

import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;

/**
 * One thing that a page paints: a letter, a line, an area or a picture.
 *
 * @param look all that must be exactly alike, such as the colour and a letter's outline
 * @param place the measures on the page, in points
 * @param text the letter, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes the numbers, and a page has thousands of marks.
record Mark(String look, double[] place, Rectangle2D box, String text) {
    /** In points: libraries round differently, and no eye sees so little. */
    private static final double TOLERANCE = 0.1;

    boolean looksLike(Mark other) {
        return look.equals(other.look)
                && text.equals(other.text)
                && place.length == other.place.length
                && IntStream.range(0, place.length).allMatch(i -> Math.abs(place[i] - other.place[i]) <= TOLERANCE);
    }
}
