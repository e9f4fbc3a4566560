package org.gasattest.reports.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.gasattest.reports.internal.record.Mixture.Vertex;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Wording;

/** What a map shows of phase: the edge of each mixture's two-phase region, and a dot for each state left out. */
public record PhaseOverlay(List<Envelope> envelopes, List<Point> leftOut) {
    private static final double WIDTH = 1.2;
    private static final Pen HALO = new Pen(Svg.WHITE, 2.6, "");
    private static final double DOT = 0.9;
    private static final double BADGE = 3.8;

    /** A polygon, drawn with the colour and the mark of the series with this index. */
    public record Envelope(int series, List<Vertex> polygon) {}

    /** A place in the drawing, in pixels. */
    record Spot(double x, double y) {}

    private record Piece(Spot from, Spot to) {}

    void draw(Svg svg, Frame frame) {
        List<Runnable> badges = new ArrayList<>();
        for (Envelope envelope : envelopes) {
            List<Piece> pieces = visible(envelope.polygon, frame);
            Outline edge = new Outline();
            pieces.forEach(piece -> edge.line(piece.from.x, piece.from.y, piece.to.x, piece.to.y));
            Marker marker = DeviationPlot.MARKERS.get(envelope.series);
            svg.stroke(edge, HALO);
            svg.stroke(edge, new Pen(marker.pen().colour(), WIDTH, ""));
            pieces.stream()
                    .flatMap(piece -> Stream.of(piece.from, piece.to))
                    .min(Comparator.comparingDouble(Spot::y))
                    .ifPresent(top -> badges.add(() -> drawBadge(svg, marker, top)));
        }
        drawDots(
                svg,
                leftOut.stream()
                        .map(point ->
                                new Spot(Math.rint(frame.x(point.pressure())), Math.rint(frame.y(point.temperature()))))
                        .distinct()
                        .toList());
        badges.forEach(Runnable::run);
    }

    private static void drawBadge(Svg svg, Marker marker, Spot at) {
        svg.fill(square(new Outline(), at, BADGE), Svg.WHITE);
        svg.stroke(marker.addTo(new Outline(), at.x, at.y), marker.pen());
    }

    /** On a white ground, so that they show on any shade. */
    static void drawDots(Svg svg, List<Spot> spots) {
        Outline grounds = new Outline();
        Outline dots = new Outline();
        for (Spot spot : spots) {
            square(grounds, spot, DOT + 0.6);
            square(dots, spot, DOT);
        }
        svg.fill(grounds, Svg.WHITE);
        svg.fill(dots, Svg.INK);
    }

    private static Outline square(Outline outline, Spot at, double half) {
        return outline.box(at.x - half, at.y - half, at.x + half, at.y + half);
    }

    private static List<Piece> visible(List<Vertex> polygon, Frame frame) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            clipped(polygon.get(i), polygon.get((i + 1) % polygon.size()), frame)
                    .ifPresent(pieces::add);
        }
        return pieces;
    }

    /** The part of a side within the frame, by the method of Liang and Barsky. */
    private static Optional<Piece> clipped(Vertex from, Vertex to, Frame frame) {
        double dp = to.pressure() - from.pressure();
        double dt = to.temperature() - from.temperature();
        double[] outward = {-dp, dp, -dt, dt};
        double[] room = {
            from.pressure() - frame.across().min(),
            frame.across().max() - from.pressure(),
            from.temperature() - frame.up().min(),
            frame.up().max() - from.temperature()
        };
        double enters = 0;
        double leaves = 1;
        for (int side = 0; side < room.length; side++) {
            if (outward[side] < 0) {
                enters = Math.max(enters, room[side] / outward[side]);
            } else if (outward[side] > 0) {
                leaves = Math.min(leaves, room[side] / outward[side]);
            } else if (room[side] < 0) {
                return Optional.empty();
            }
        }
        DoubleFunction<Spot> at =
                share -> new Spot(frame.x(from.pressure() + share * dp), frame.y(from.temperature() + share * dt));
        return enters < leaves ? Optional.of(new Piece(at.apply(enters), at.apply(leaves))) : Optional.empty();
    }

    public void explainIn(Legend legend, StateMap map, Wording words) {
        Frame frame = map.frame();
        if (envelopes.stream().anyMatch(each -> !visible(each.polygon, frame).isEmpty())) {
            legend.line(new Pen(Svg.INK, WIDTH, ""), words.say("plot.envelope"));
        }
        if (!leftOut.isEmpty()) {
            legend.dot(words.say("plot.not_gas"));
        }
    }
}
