package org.gasattest.harness.internal.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Case;
import org.gasattest.reports.internal.record.PropertySurvey.Spread;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Percent;

/** One property's survey, as lines for a terminal. */
final class SurveySummary {
    private SurveySummary() {}

    static List<String> of(PropertySurvey survey, boolean failsOnAnyDraw) {
        List<String> lines = new ArrayList<>();
        lines.add(survey.property().id() + ": survey of " + survey.states() + " states");
        Case worst = survey.worst();
        if (worst != null && worst.deviation() != null) {
            add(lines, "The largest deviation found is " + Percent.of(worst.deviation()) + " %", worst);
        }
        if (survey.firstUnanswered() != null) {
            add(lines, "States with no answer: " + survey.unanswered() + ", the first", survey.firstUnanswered());
        }
        if (survey.spread() != null) {
            lines.add("  " + spread(survey.spread(), failsOnAnyDraw));
        }
        survey.ranges().forEach(range -> lines.add("  " + range(range)));
        return lines;
    }

    private static void add(List<String> lines, String what, Case at) {
        lines.add("  " + what + " at " + Numbers.exact(at.pressure()) + " MPa and " + Numbers.exact(at.temperature())
                + " K:");
        at.commands().forEach(command -> lines.add("    " + command));
    }

    private static String spread(Spread spread, boolean failsOnAnyDraw) {
        String text = "Over " + spread.sets() + " other sets of mixtures the combined error is "
                + Percent.of(spread.min()) + " to " + Percent.of(spread.max()) + " %";
        if (spread.shareBelowOwn() != null) {
            text += ", and below this set's in " + share(spread.shareBelowOwn()) + " of them";
        }
        Double passing = spread.sharePassing();
        if (passing == null) {
            return text + ".";
        }
        if (failsOnAnyDraw) {
            return text + "; " + share(passing)
                    + " keep this property's limits at their own points. The survey rules out a pass with every set.";
        }
        return text + "; " + share(passing) + " would pass"
                + (spread.dependsOnDraw() ? ". The verdict depends on the draw." : ".");
    }

    private static String share(double share) {
        return BigDecimal.valueOf(Math.round(share * 10_000), 2)
                        .stripTrailingZeros()
                        .toPlainString() + " %";
    }

    private static String range(BandRange range) {
        String bound = (range.stated() ? "The stated " : "The limit of ") + Numbers.exact(range.bound()) + " %";
        return range.claim() == null
                ? bound + " holds in no range that could be confirmed for " + range.rhoC() + " kg/m3."
                : bound + " holds for " + range.claim().flags();
    }
}
