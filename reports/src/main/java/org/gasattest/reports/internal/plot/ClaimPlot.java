package org.gasattest.reports.internal.plot;

import java.util.List;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Claim;
import org.gasattest.reports.internal.text.Wording;

/** The ranges in which a bound holds, as a rectangle for each band of standard density inside the surveyed range. */
public final class ClaimPlot {
    private static final String SURVEYED = "#eeeeee";
    private static final List<Pen> PENS = List.of(
            new Pen("#0b4f8a", 1.4, ""),
            new Pen("#b8500a", 1.4, "70 30"),
            new Pen("#1d7a4a", 1.4, "15 20"),
            new Pen("#1a1a1a", 1.4, "80 25 15 25"));

    private ClaimPlot() {}

    /** The plot and its legend. */
    public static List<String> of(List<BandRange> ranges, Cells surveyed, Wording words) {
        double[] p = surveyed.pressures;
        double[] t = surveyed.temperatures;
        Frame frame = new Frame(
                Axis.around(words.say("column.pressure"), p[0], p[p.length - 1]),
                Axis.around(words.say("column.temperature"), t[0], t[t.length - 1]));
        Svg svg = new Svg();
        svg.fill(
                new Outline().box(frame.x(p[0]), frame.y(t[0]), frame.x(p[p.length - 1]), frame.y(t[t.length - 1])),
                SURVEYED);
        frame.drawGrid(svg);
        Legend legend = new Legend();
        legend.swatch(SURVEYED, Sign.NONE, words.say("plot.surveyed"));
        for (BandRange range : ranges) {
            Claim claim = range.claim();
            if (claim != null) {
                int index = Math.floorMod(range.band() - 1, PENS.size());
                svg.stroke(box(claim, frame, index), PENS.get(index));
                legend.line(
                        PENS.get(index),
                        words.say(
                                "plot.claim",
                                words.notation().range(range.rhoC()),
                                words.notation().exact(range.bound())));
            }
        }
        return List.of(frame.finish(svg, words.notation(), words.say("survey.ranges")), legend.toSvg(words));
    }

    /** Each band's box is drawn a little further in, so that shared edges stay apart and none looks too large. */
    private static Outline box(Claim claim, Frame frame, int index) {
        double left = frame.x(claim.pressure().min());
        double right = frame.x(claim.pressure().max());
        double bottom = frame.y(claim.temperature().min());
        double top = frame.y(claim.temperature().max());
        double inset = Math.min(1.6 * index, Math.min(right - left, bottom - top) / 4);
        return new Outline().box(left + inset, bottom - inset, right - inset, top + inset);
    }
}
