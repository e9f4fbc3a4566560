package org.gasattest.reports.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Wording;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
    private static final Wording WORDS = Wording.of(Language.EN);

    @ParameterizedTest
    @CsvSource({
        "0.1, 12, 2 4 6 8 10 12",
        "-0.5, 1, -0.5 0 0.5 1.0",
        "0, 0, -1.0 -0.5 0 0.5 1.0",
        "250, 250, 240 245 250 255 260",
        "-1e-13, 1e-13, -1e-13 -5e-14 0 5e-14 1e-13",
        "0, 3e6, 0 5e5 1e6 1.5e6 2e6 2.5e6 3e6",
        "-1.7e308, 1.7e308, -1e300 -5e299 0 5e299 1e300"
    })
    void ticksAreRound(double from, double to, String labels) {
        Axis axis = Axis.exactly("", from, to);
        assertThat(axis.ticks()).map(axis::label).containsExactly(labels.split(" "));
    }

    @Test
    void aMarkAndALimitStandAtTheirTicks() {
        List<Point> points = List.of(point(0, 250, -1), point(8, 250, 2), point(10, 250, 0));
        Document svg = Jsoup.parse(plot(points, List.of(new Level(1, "", Pen.DEVIATION_LIMIT))));
        int[] circle = moves(svg.select("path[stroke=#0b4f8a]").attr("d")).get(1);
        assertThat(circle[0] + 21)
                .isCloseTo(Integer.parseInt(svg.select("text:matchesOwn(^8$)").attr("x")), within(1));
        assertThat(circle[1]).isCloseTo(tickAt(svg, "2.0"), within(1));
        assertThat(svg.select("path[stroke-dasharray]").eachAttr("d"))
                .map(data -> moves(data).get(0)[1])
                .containsExactly(tickAt(svg, "1.0"), tickAt(svg, "−1.0"));
    }

    /** A label's baseline is 3.5 pixels under its tick. */
    private static int tickAt(Document svg, String label) {
        return Integer.parseInt(svg.select("text[text-anchor=end]:matchesOwn(^" + label + "$)")
                        .attr("y"))
                - 35;
    }

    @Test
    void thinningBoundsTheSizeAndKeepsTheOutlier() {
        Random random = new Random(4);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < 100_000; i++) {
            points.add(point(12 * random.nextDouble(), 250 + 90 * random.nextDouble(), random.nextDouble()));
        }
        points.add(50_000, point(6, 300, 1.2));
        String svg = plot(points, List.of());
        assertThat(svg.length()).isLessThan(15_000);
        assertThat(new StateMap(Cells.of(points), null, WORDS).toSvg().length()).isLessThan(10_000);
        Document parsed = Jsoup.parse(svg);
        int highest = moves(parsed.select("path[stroke=#0b4f8a]").attr("d")).stream()
                .mapToInt(at -> at[1])
                .min()
                .orElseThrow();
        assertThat(highest).isCloseTo(tickAt(parsed, "1.2"), within(1));
    }

    @Test
    void onlyTheCellBeyondTheBoundIsStruck() {
        List<Point> points = List.of(
                point(1, 250, 0.5), point(1, 300, 0.1), point(9, 250, -0.501), point(9, 250, 0), point(9, 300, 0));
        Document svg =
                Jsoup.parse(new StateMap(Cells.of(points), new Level(0.5, "", Pen.DEVIATION_LIMIT), WORDS).toSvg());
        assertThat(svg.select("path[stroke=#ffffff]").eachAttr("d"))
                .singleElement()
                .satisfies(data -> {
                    assertThat(moves(data).get(0)[0]).isGreaterThan((int) (5 * (Frame.LEFT + Frame.RIGHT)));
                    assertThat(moves(data).get(0)[1]).isGreaterThan((int) (5 * (Frame.TOP + Frame.BOTTOM)));
                });
    }

    private static String plot(List<Point> points, List<Level> levels) {
        return new DeviationPlot(List.of(new DeviationPlot.Series("M1", points)), levels, WORDS).againstPressure();
    }

    private static List<int[]> moves(String data) {
        return Pattern.compile("M(-?\\d+) (-?\\d+)")
                .matcher(data)
                .results()
                .map(move -> new int[] {Integer.parseInt(move.group(1)), Integer.parseInt(move.group(2))})
                .toList();
    }

    private static Point point(double pressure, double temperature, double deviation) {
        return new Point("M1", pressure, temperature, Property.K, 1, 1, deviation, Point.Status.COMPARED);
    }
}
