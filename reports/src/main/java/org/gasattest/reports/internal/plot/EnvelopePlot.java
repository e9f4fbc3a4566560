package org.gasattest.reports.internal.plot;

import java.util.List;
import java.util.regex.Pattern;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.text.Wording;

/** A phase envelope over temperature and pressure, with its legend, as a drawing that stands alone. */
public final class EnvelopePlot {
    private static final String REGION = "#d5e3f0";
    private static final Pen CURVE = new Pen("#0b4f8a", 1.3, "");
    private static final Pen DASHED = new Pen("#1d7a4a", 1.1, "45 25");
    private static final List<Marker> EXTREMES = List.of(Marker.SQUARE, Marker.TRIANGLE);
    private static final Pattern HEIGHT = Pattern.compile(" height=\"(\\d+)\"");
    private static final int SCALE = 2;
    private static final int PADDING = 6;
    private static final double WARM_MARGIN = 8;
    private static final double HEADROOM = 1.08;

    private final Wording words;
    private final Frame frame;
    private final Svg svg = new Svg();
    private final Legend legend = new Legend();
    private int extremes;

    /** The frame holds all these states, from zero pressure and from a temperature in K. */
    public EnvelopePlot(List<State> shown, double coldest, Wording words) {
        this.words = words;
        double warmest = shown.stream().mapToDouble(State::temperature).max().orElse(300);
        double highest = shown.stream().mapToDouble(State::pressure).max().orElse(10);
        frame = new Frame(
                Axis.exactly(words.say("column.temperature"), coldest, warmest + WARM_MARGIN),
                Axis.exactly(words.say("column.pressure"), 0, highest * HEADROOM));
    }

    /** The ground of the plot, so it comes first: a polygon, and the part of its edge that is drawn as a line. */
    public void region(List<State> polygon, List<State> edge, String label, String edgeLabel) {
        svg.fill(path(polygon), REGION);
        frame.drawGrid(svg);
        if (!edge.isEmpty()) {
            svg.stroke(path(edge), CURVE);
            legend.swatch(REGION, Sign.NONE, label);
            legend.line(CURVE, edgeLabel);
        }
    }

    public void dashedCurve(List<State> curve, String label) {
        if (!curve.isEmpty()) {
            svg.stroke(path(curve), DASHED);
            legend.line(DASHED, label);
        }
    }

    /** At most two. */
    public void extreme(State at, String label) {
        mark(EXTREMES.get(extremes++), at, label);
    }

    public void state(State at, String label) {
        mark(Marker.CROSS, at, label);
    }

    public void remark(String text) {
        legend.heading(text);
    }

    private void mark(Marker marker, State at, String label) {
        Pen bold = new Pen(marker.pen().colour(), 1.2, "");
        svg.stroke(marker.addTo(new Outline(), frame.x(at.temperature()), frame.y(at.pressure())), bold);
        legend.marker(marker, label, 1);
    }

    private Outline path(List<State> states) {
        Outline outline = new Outline();
        if (states.isEmpty()) {
            return outline;
        }
        StringBuilder rest = new StringBuilder();
        for (State state : states) {
            rest.append('L').append(Svg.units(frame.x(state.temperature())));
            rest.append(' ').append(Svg.units(frame.y(state.pressure())));
        }
        State first = states.get(0);
        return outline.shapeAt(frame.x(first.temperature()), frame.y(first.pressure()), rest.toString());
    }

    /** The description is for a reader who cannot see the drawing. */
    public String toSvg(String description) {
        String plot = frame.finish(svg, words.notation(), description);
        String key = legend.toSvg(words);
        int width = Svg.WIDTH + 2 * PADDING;
        int height = heightOf(plot) + heightOf(key) + 2 * PADDING;
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + SCALE * width + "\" height=\"" + SCALE * height
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"Arial, Liberation Sans, sans-serif\">\n"
                + "<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"" + Svg.WHITE + "\"/>\n"
                + moved(plot, PADDING) + moved(key, PADDING + heightOf(plot)) + "</svg>\n";
    }

    private static String moved(String drawing, int down) {
        return "<g transform=\"translate(" + PADDING + " " + down + ")\">" + drawing + "</g>\n";
    }

    private static int heightOf(String drawing) {
        return Integer.parseInt(
                HEIGHT.matcher(drawing).results().findFirst().orElseThrow().group(1));
    }
}
