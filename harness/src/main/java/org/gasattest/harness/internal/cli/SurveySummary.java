package org.gasattest.harness.internal.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Case;
import org.gasattest.reports.internal.record.PropertySurvey.Spread;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Percent;

/** One property's survey, as lines for a terminal. */
final class SurveySummary {
    private SurveySummary() {}

    static List<Message> of(PropertySurvey survey, boolean failsOnAnyDraw) {
        List<Message> lines = new ArrayList<>();
        Case worst = survey.worst();
        if (worst != null && worst.deviation() != null) {
            lines.add(Message.of(
                    "survey_summary.worst",
                    Percent.of(worst.deviation()),
                    Numbers.exact(worst.pressure()),
                    Numbers.exact(worst.temperature())));
            worst.commands().forEach(command -> lines.add(indented(command)));
        }
        Case first = survey.firstUnanswered();
        if (first != null) {
            lines.add(Message.of(
                    "survey_summary.unanswered",
                    survey.unanswered(),
                    Numbers.exact(first.pressure()),
                    Numbers.exact(first.temperature())));
            first.commands().forEach(command -> lines.add(indented(command)));
        }
        if (survey.spread() != null) {
            lines.add(spread(survey.spread(), failsOnAnyDraw));
        }
        survey.ranges().forEach(range -> lines.add(range(range)));
        lines.replaceAll(SurveySummary::indented);
        lines.add(0, Message.of("survey_summary.title", survey.property(), survey.states()));
        return lines;
    }

    private static Message indented(Object line) {
        return Message.joined("", List.of("  ", line));
    }

    private static Message spread(Spread spread, boolean failsOnAnyDraw) {
        Message errors =
                Message.of("survey_summary.spread", spread.sets(), Percent.of(spread.min()), Percent.of(spread.max()));
        if (spread.shareBelowOwn() != null) {
            errors = Message.of("survey_summary.below_own", errors, percent(spread.shareBelowOwn()));
        }
        Double passing = spread.sharePassing();
        if (passing == null) {
            return Message.of("sentence", errors);
        }
        if (failsOnAnyDraw) {
            return Message.of("survey_summary.no_set_passes", errors, percent(passing));
        }
        return Message.of(
                spread.dependsOnDraw() ? "survey_summary.depends_on_draw" : "survey_summary.passing",
                errors,
                percent(passing));
    }

    private static BigDecimal percent(double share) {
        return BigDecimal.valueOf(Math.round(share * 10_000), 2).stripTrailingZeros();
    }

    private static Message range(BandRange range) {
        String bound = Numbers.exact(range.bound());
        if (range.claim() == null) {
            return Message.of(
                    range.stated() ? "survey_summary.stated_nowhere" : "survey_summary.limit_nowhere",
                    bound,
                    range.rhoC());
        }
        return Message.of(
                range.stated() ? "survey_summary.stated_holds" : "survey_summary.limit_holds",
                bound,
                range.claim().flags());
    }
}
