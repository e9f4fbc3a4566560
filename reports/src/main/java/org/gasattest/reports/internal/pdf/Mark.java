package org.gasattest.reports.internal.pdf;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * One thing that a page paints: a letter, a line, an area or a picture. Measures are in points.
 *
 * @param look all that must be exactly alike, such as the colour and a letter's outline
 * @param sizes such as that of a letter, the width of a line, and what a clip cuts off
 * @param points the origin of a letter, or the corners of anything else
 * @param text the letter, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes the numbers, and a page has thousands of marks.
record Mark(String look, double[] sizes, List<Point2D> points, Rectangle2D box, String text) {}
