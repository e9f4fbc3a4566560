package org.gasattest.reports.internal.pdf;

import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDFormContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Redraws the paths and texts that the plot package writes, as vectors and text that can be searched. */
record PlotForm(PDFont font) {
    private static final float POINTS_PER_PIXEL = 0.75f;
    private static final int ROUND_JOIN = 1;
    private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");
    private static final Pattern INTEGER = Pattern.compile("-?\\d+");

    /** The size is in pixels. Any other SVG gives an {@link IllegalArgumentException}. */
    PDFormXObject draw(Element svg, int width, int height, PDDocument document) throws IOException {
        PDFormXObject form = new PDFormXObject(document);
        form.setResources(new PDResources());
        form.setBBox(new PDRectangle(width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL));
        float scale = width * POINTS_PER_PIXEL / numbers(svg.getAttribute("viewBox"))[2];
        try (PDFormContentStream out = new PDFormContentStream(form)) {
            out.transform(new Matrix(scale, 0, 0, -scale, 0, height * POINTS_PER_PIXEL));
            out.setLineJoinStyle(ROUND_JOIN);
            for (Node node = svg.getFirstChild(); node != null; node = node.getNextSibling()) {
                if (node instanceof Element element) {
                    switch (element.getTagName()) {
                        case "path" -> path(element, out);
                        case "text" -> text(element, svg, out);
                        default -> throw new IllegalArgumentException(element.getTagName());
                    }
                }
            }
        }
        return form;
    }

    private static void path(Element path, PDFormContentStream out) throws IOException {
        if (path.hasAttribute("stroke")) {
            out.setStrokingColor(colour(path.getAttribute("stroke")));
            out.setLineWidth(number(path, "stroke-width"));
            out.setLineDashPattern(numbers(path.getAttribute("stroke-dasharray")), 0);
            trace(path.getAttribute("d"), out);
            out.stroke();
        } else {
            out.setNonStrokingColor(colour(path.getAttribute("fill")));
            trace(path.getAttribute("d"), out);
            out.fill();
        }
    }

    private static void trace(String data, PDFormContentStream out) throws IOException {
        float x = 0;
        float y = 0;
        for (Matcher command = COMMAND.matcher(data); command.find(); ) {
            float[] n = numbers(command.group(2));
            char letter = command.group(1).charAt(0);
            switch (letter) {
                case 'M' -> out.moveTo(n[0], n[1]);
                case 'L' -> out.lineTo(n[0], n[1]);
                case 'l' -> out.lineTo(x + n[0], y + n[1]);
                case 'c' -> out.curveTo(x + n[0], y + n[1], x + n[2], y + n[3], x + n[4], y + n[5]);
                case 'z' -> out.closePath();
                default -> throw new IllegalArgumentException(command.group());
            }
            if (n.length > 0) {
                boolean relative = Character.isLowerCase(letter);
                x = n[n.length - 2] + (relative ? x : 0);
                y = n[n.length - 1] + (relative ? y : 0);
            }
        }
    }

    private void text(Element element, Element svg, PDFormContentStream out) throws IOException {
        String text = element.getTextContent();
        float size = number(svg, "font-size");
        float length = font.getStringWidth(text) * size / 1000;
        float x = number(element, "x")
                - switch (element.getAttribute("text-anchor")) {
                    case "middle" -> length / 2;
                    case "end" -> length;
                    default -> 0;
                };
        float y = number(element, "y");
        out.setNonStrokingColor(colour(svg.getAttribute("fill")));
        out.beginText();
        out.setFont(font, size);
        // The only transform in a plot is a quarter turn. Both matrices undo the flip of the vertical axis.
        out.setTextMatrix(
                element.hasAttribute("transform") ? new Matrix(0, -1, -1, 0, y, -x) : new Matrix(1, 0, 0, -1, x, y));
        out.showText(text);
        out.endText();
    }

    private static PDColor colour(String hex) {
        int rgb = Integer.parseInt(hex.substring(1), 16);
        return new PDColor(
                new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f}, PDDeviceRGB.INSTANCE);
    }

    private static float number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }

    private static float[] numbers(String text) {
        int[] integers = INTEGER.matcher(text)
                .results()
                .map(MatchResult::group)
                .mapToInt(Integer::parseInt)
                .toArray();
        float[] numbers = new float[integers.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = integers[i];
        }
        return numbers;
    }
}
