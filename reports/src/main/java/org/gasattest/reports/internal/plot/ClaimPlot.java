package org.gasattest.reports.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Claim;
import org.gasattest.reports.internal.text.Wording;

/** The ranges in which a bound holds, each as a dark rectangle inside the light one of the surveyed range. */
public final class ClaimPlot {
    private static final String SURVEYED = "#eeeeee";
    private static final String CLAIMED = "#8fb1d2";
    private static final Pen EDGE = new Pen("#0b4f8a", 1.2, "");

    private ClaimPlot() {}

    private record Area(Range pressure, Range temperature) {}

    /** A plot for each range, over the bands of standard density that share it. */
    public static List<String> of(List<BandRange> ranges, Cells surveyed, Wording words) {
        Map<Area, List<String>> bandsByArea = new LinkedHashMap<>();
        for (BandRange range : ranges) {
            Claim claim = range.claim();
            if (claim != null) {
                bandsByArea
                        .computeIfAbsent(new Area(claim.pressure(), claim.temperature()), area -> new ArrayList<>())
                        .add(words.say(
                                "plot.claim",
                                words.notation().range(range.rhoC()),
                                words.notation().exact(range.bound())));
            }
        }
        return bandsByArea.entrySet().stream()
                .map(entry -> plot(entry.getKey(), entry.getValue(), surveyed, words))
                .toList();
    }

    private static String plot(Area area, List<String> bands, Cells surveyed, Wording words) {
        double[] p = surveyed.pressures;
        double[] t = surveyed.temperatures;
        Frame frame = new Frame(
                Axis.around(words.say("column.pressure"), p[0], p[p.length - 1]),
                Axis.around(words.say("column.temperature"), t[0], t[t.length - 1]));
        Svg svg = new Svg();
        svg.fill(
                new Outline().box(frame.x(p[0]), frame.y(t[0]), frame.x(p[p.length - 1]), frame.y(t[t.length - 1])),
                SURVEYED);
        Outline claimed = new Outline()
                .box(
                        frame.x(area.pressure().min()),
                        frame.y(area.temperature().min()),
                        frame.x(area.pressure().max()),
                        frame.y(area.temperature().max()));
        svg.fill(claimed, CLAIMED);
        frame.drawGrid(svg);
        svg.stroke(claimed, EDGE);
        return frame.finish(svg, words.notation(), words.say("survey.ranges"), bands);
    }
}
