package org.gasattest.reports.internal.pdf;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;

/** Shapes, colours and pictures as values that can be compared, whatever file they came from. */
final class PaintValues {
    private PaintValues() {}

    static String pixelsOf(BufferedImage image) {
        int[] colours = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * colours.length);
        bytes.asIntBuffer().put(colours);
        return image.getWidth() + " " + digest(bytes.array());
    }

    static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java runtime has SHA-256", absent);
        }
    }

    static String colour(PDColor colour, double alpha) {
        float[] parts = colour.getComponents();
        String space =
                colour.getColorSpace() == null ? "" : colour.getColorSpace().getName();
        if (space.equals(COSName.DEVICEGRAY.getName()) && parts.length == 1) {
            return colour(new PDColor(new float[] {parts[0], parts[0], parts[0]}, PDDeviceRGB.INSTANCE), alpha);
        }
        StringBuilder text = new StringBuilder(space);
        for (float part : parts) {
            text.append(' ').append(Math.round(part * 255));
        }
        return text + " " + Math.round(alpha * 255) + " ";
    }

    static String kindsOf(Shape shape) {
        StringBuilder kinds = new StringBuilder();
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            kinds.append(segments.currentSegment(new double[6]));
        }
        return kinds.toString();
    }

    static List<Point2D> pointsOf(Shape shape) {
        List<Point2D> points = new ArrayList<>();
        double[] numbers = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int count = switch (segments.currentSegment(numbers)) {
                case PathIterator.SEG_CLOSE -> 0;
                case PathIterator.SEG_QUADTO -> 2;
                case PathIterator.SEG_CUBICTO -> 3;
                default -> 1;
            };
            for (int i = 0; i < count; i++) {
                points.add(new Point2D.Double(numbers[2 * i], numbers[2 * i + 1]));
            }
        }
        return points;
    }
}
