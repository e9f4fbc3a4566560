package org.gasattest.reports.internal.record;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Case;
import org.gasattest.reports.internal.record.PropertySurvey.Claim;
import org.gasattest.reports.internal.record.PropertySurvey.DeviationMap;
import org.gasattest.reports.internal.record.PropertySurvey.Spread;

/** A made-up survey on the scale of a result. */
final class SampleSurvey {
    private SampleSurvey() {}

    static PropertySurvey of(PropertyResult result, Map<Component, Double> gas) {
        List<String> commands =
                List.of("gasattest calc --method gost-30319.3-96 --gas methane=97,ethane=3 --p 12 --T 250");
        Double own = result.figures().combined();
        if (own == null) {
            Case unanswered = new Case(null, 12, 250, 0.7, gas, commands);
            DeviationMap empty = new DeviationMap(List.of(), List.of(), List.of());
            return new PropertySurvey(result.property(), 1000, 0, 1000, null, unanswered, null, List.of(), empty);
        }
        double worst = 3 * result.figures().maxAbs();
        return new PropertySurvey(
                result.property(),
                1_000_000,
                612_345,
                0,
                new Case(0.0 - worst, 12, 250, 0.7, gas, commands),
                null,
                new Spread(
                        1000,
                        own / 2,
                        own * 0.6,
                        own * 1.1,
                        own * 2,
                        own * 3,
                        List.of(90, 400, 300, 0, 209, 1),
                        own,
                        0.4,
                        0.999,
                        true),
                List.of(
                        new BandRange(1, Range.of(0.67, 0.7), 1, false, claim(12, 250)),
                        new BandRange(2, Range.of(0.7, 0.76), 1, false, claim(8, 262)),
                        new BandRange(3, Range.of(0.76, 0.88), 1, true, null)),
                new DeviationMap(
                        List.of(0.1, 4.0, 8.0, 12.0),
                        List.of(250.0, 295.0, 340.0),
                        List.of(List.of(worst / 9, worst / 2, worst), Arrays.asList(worst / 30, worst / 5, null))));
    }

    private static Claim claim(int pressure, int temperature) {
        String flags = "--pressure 0.1.." + pressure + " --temperature " + temperature + "..340";
        return new Claim(Range.of(0.1, pressure), Range.of(temperature, 340), 20_000, 0.9996, flags);
    }
}
