package org.gasattest.reports.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/** Runs a page's content and lists what it paints, in order. How the file says it, and names its fonts, drops out. */
final class PageMarks extends PDFGraphicsStreamEngine {
    /** The settings of a graphics state that a mark's look takes in. Any other is a mark itself. */
    private static final Set<String> FOLLOWED = Set.of("Type", "CA", "ca", "LW", "LC", "LJ", "ML", "D");

    /** PDFBox stops at forms that are nested very deeply, and a viewer may go on. */
    private static final int DEEPEST_FORM = 8;

    private static final Rectangle2D NOWHERE = new Rectangle2D.Double();

    private final List<Mark> marks = new ArrayList<>();
    private final Map<PDFont, Map<Integer, Glyph>> glyphs = new HashMap<>();
    private final PlainOperators plain = new PlainOperators();
    private final Effort most;
    private final Path2D path = new Path2D.Double();
    private @Nullable Point2D plotOrigin;
    private int pendingClip = -1;
    private long operators;
    private long pixels;

    /** The work that a page takes. That of the expected page bounds what a received one can cause. */
    record Effort(long operators, long pixels) {
        static final Effort ANY = new Effort(Long.MAX_VALUE, Long.MAX_VALUE);
    }

    private record Glyph(String outline, Rectangle2D box, String text) {}

    private PageMarks(PDPage page, Effort most) {
        super(page);
        this.most = most;
    }

    static PageMarks of(PDPage page, Effort most) throws IOException {
        PageMarks reader = new PageMarks(page, most);
        reader.processPage(page);
        return reader;
    }

    List<Mark> marks() {
        return marks;
    }

    /** Enough for the same page from a much wordier writer. */
    Effort allowance() {
        return new Effort(10 * (operators + marks.size()) + 1000, pixels);
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        spend(1, 0);
        if (operator.getName().equals("gs") && !operands.isEmpty() && operands.get(0) instanceof COSName name) {
            PDExtendedGraphicsState state = getResources().getExtGState(name);
            if (state == null
                    || !state.getCOSObject().keySet().stream()
                            .map(COSName::getName)
                            .allMatch(FOLLOWED::contains)) {
                odd("graphics state");
            }
        }
        if (!plain.admits(operator.getName(), operands)) {
            odd(operator.getName());
        }
        super.processOperator(operator, operands);
    }

    /** Unchecked, since the engine passes over some failures of input and output. */
    private void spend(long moreOperators, long morePixels) {
        operators += moreOperators;
        pixels += morePixels;
        if (operators > most.operators || pixels > most.pixels) {
            throw new Excess();
        }
    }

    /** A page holds more than the expected one can. */
    static final class Excess extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @Override
    protected void showGlyph(Matrix placing, PDFont font, int code, Vector displacement) throws IOException {
        spend(1, 0);
        Glyph glyph = glyph(font, code);
        if (glyph.box.isEmpty() && glyph.text.replace('\u00a0', ' ').isBlank()) {
            return;
        }
        AffineTransform transform = placing.createAffineTransform();
        double[] sizes = new double[4];
        transform.getMatrix(sizes);
        RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
        add(
                mode + " " + glyph.outline + filling() + (mode.isStroke() ? stroking() : ""),
                sizes,
                List.of(new Point2D.Double(transform.getTranslateX(), transform.getTranslateY())),
                transform.createTransformedShape(glyph.box).getBounds2D(),
                glyph.text);
    }

    private Glyph glyph(PDFont font, int code) throws IOException {
        Map<Integer, Glyph> known = glyphs.computeIfAbsent(font, key -> new HashMap<>());
        Glyph glyph = known.get(code);
        if (glyph == null) {
            String text = requireNonNullElse(font.toUnicode(code), "");
            if (font.isEmbedded() && font instanceof PDVectorFont drawn) {
                Shape outline = AffineTransform.getScaleInstance(0.001, 0.001)
                        .createTransformedShape(drawn.getNormalizedPath(code));
                String points = PaintValues.kindsOf(outline)
                        + PaintValues.pointsOf(outline).stream()
                                .map(point -> Math.round(point.getX() * 1000) + " " + Math.round(point.getY() * 1000))
                                .toList();
                glyph = new Glyph(PaintValues.digest(points.getBytes(UTF_8)), outline.getBounds2D(), text);
            } else {
                glyph = new Glyph(
                        font.getSubType() + " " + font.getName() + " " + code,
                        new Rectangle2D.Double(0, 0, 1, 1),
                        text);
            }
            known.put(code, glyph);
        }
        return glyph;
    }

    @Override
    public void drawImage(PDImage image) throws IOException {
        COSDictionary picture = image.getCOSObject();
        Shape square = getGraphicsState()
                .getCurrentTransformationMatrix()
                .createAffineTransform()
                .createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1));
        for (COSName part : List.of(COSName.SMASK, COSName.MASK)) {
            COSStream mask = picture.getCOSStream(part);
            if (mask != null) {
                spend(0, areaOf(mask.getInt(COSName.WIDTH), mask.getInt(COSName.HEIGHT)));
            }
        }
        spend(0, areaOf(image.getWidth(), image.getHeight()));
        add(
                "picture " + PaintValues.pixelsOf(image.getImage()) + filling(),
                new double[0],
                PaintValues.pointsOf(square),
                square.getBounds2D(),
                "");
    }

    private static long areaOf(int width, int height) {
        return Math.abs((long) width * height);
    }

    private String filling() {
        PDGraphicsState state = getGraphicsState();
        return " fill " + PaintValues.colour(state.getNonStrokingColor(), state.getNonStrokeAlphaConstant());
    }

    private String stroking() {
        PDGraphicsState state = getGraphicsState();
        return " stroke " + PaintValues.colour(state.getStrokingColor(), state.getAlphaConstant()) + state.getLineCap()
                + state.getLineJoin() + Math.round(state.getMiterLimit())
                + Arrays.toString(state.getLineDashPattern().getDashArray())
                + state.getLineDashPattern().getPhase();
    }

    /** A clip counts for as much as it cuts off this mark. */
    private void add(String look, double[] sizes, List<Point2D> points, Rectangle2D box, String text) {
        Area clip = getGraphicsState().getCurrentClippingPath();
        Rectangle2D seen = box.createIntersection(clip.getBounds2D());
        DoubleStream cuts = DoubleStream.concat(
                Arrays.stream(sizes),
                DoubleStream.of(
                        seen.getMinX() - box.getMinX(),
                        seen.getMinY() - box.getMinY(),
                        box.getMaxX() - seen.getMaxX(),
                        box.getMaxY() - seen.getMaxY()));
        List<Point2D> all = new ArrayList<>(points);
        if (!clip.isRectangular() && !clip.contains(box)) {
            all.addAll(PaintValues.pointsOf(clip));
        }
        marks.add(new Mark(look, DoubleStream.concat(cuts, withinPlot(points)).toArray(), all, box, text));
    }

    /** A plot may drift with its page, but nothing in it may move against the rest. */
    private DoubleStream withinPlot(List<Point2D> points) {
        Point2D origin = plotOrigin;
        return origin == null
                ? DoubleStream.empty()
                : points.stream()
                        .flatMapToDouble(
                                point -> DoubleStream.of(point.getX() - origin.getX(), point.getY() - origin.getY()));
    }

    @Override
    public void showForm(PDFormXObject form) throws IOException {
        if (getLevel() > DEEPEST_FORM) {
            odd("deep form");
        }
        Point2D outer = plotOrigin;
        plotOrigin = transformedPoint(0, 0);
        super.showForm(form);
        plotOrigin = outer;
    }

    /** Something that no certificate needs, and whose effect is not followed. */
    private void odd(String what) {
        marks.add(new Mark(what, new double[0], List.of(), NOWHERE, ""));
    }

    @Override
    public void fillPath(int windingRule) {
        paint(windingRule + filling(), 0);
    }

    @Override
    public void strokePath() {
        paint(stroking(), widestLine());
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        paint(windingRule + filling() + stroking(), widestLine());
    }

    private double widestLine() {
        Matrix scale = getGraphicsState().getCurrentTransformationMatrix();
        return getGraphicsState().getLineWidth()
                * Math.max(
                        StrictMath.hypot(scale.getScaleX(), scale.getShearY()),
                        StrictMath.hypot(scale.getShearX(), scale.getScaleY()));
    }

    private void paint(String look, double width) {
        if (path.getCurrentPoint() != null) {
            Rectangle2D box = path.getBounds2D();
            box.setRect(
                    box.getX() - width / 2, box.getY() - width / 2, box.getWidth() + width, box.getHeight() + width);
            add(look + PaintValues.kindsOf(path), new double[] {width}, PaintValues.pointsOf(path), box, "");
        }
        endPath();
    }

    @Override
    public void clip(int windingRule) {
        pendingClip = windingRule;
    }

    @Override
    public void endPath() {
        if (pendingClip >= 0) {
            path.setWindingRule(pendingClip);
            getGraphicsState().intersectClippingPath(new GeneralPath(path));
            pendingClip = -1;
        }
        path.reset();
    }

    @Override
    public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
        path.moveTo(first.getX(), first.getY());
        Stream.of(second, third, fourth).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
        path.closePath();
    }

    @Override
    public void moveTo(float x, float y) {
        path.moveTo(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        path.lineTo(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        path.curveTo(x1, y1, x2, y2, x3, y3);
    }

    @Override
    public Point2D getCurrentPoint() {
        return path.getCurrentPoint();
    }

    @Override
    public void closePath() {
        path.closePath();
    }

    @Override
    public void shadingFill(COSName name) {
        odd("shading");
    }

    @Override
    public void showTransparencyGroup(PDTransparencyGroup group) throws IOException {
        odd("group");
        super.showTransparencyGroup(group);
    }

    @Override
    protected void unsupportedOperator(Operator operator, List<COSBase> operands) {
        odd(operator.getName());
    }

    /** Readers differ in what they make of a faulty operator. */
    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException failure) {
        odd("faulty " + operator.getName());
    }
}
