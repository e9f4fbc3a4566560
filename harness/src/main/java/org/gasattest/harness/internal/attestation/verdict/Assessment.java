package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Percent;

/**
 * The results of a run and the verdict on them.
 *
 * @param reasons why the verdict is fail or incomplete
 */
public record Assessment(Verdict verdict, List<PropertyResult> results, List<Note> reasons) {
    /**
     * Judges the points, and whatever a survey found beyond them.
     *
     * @param faultless whether the answers came without a fault, from the software that was declared
     */
    public static Assessment of(
            Plan plan,
            List<Mixture> mixtures,
            Map<Property, List<Point>> points,
            List<PropertySurvey> surveys,
            boolean faultless) {
        Results results = new Results(plan, mixtures);
        boolean excused = !faultless && Rules.of(plan).has(Rules.Rule.FAULT_EXCUSES_SURVEY);
        Grounds overall = new Grounds();
        List<PropertyResult> byProperty = new ArrayList<>();
        for (Property property : Property.values()) {
            List<Point> ofProperty = points.get(property);
            if (ofProperty != null) {
                Limits limits = Limits.of(plan, property);
                Figures figures = results.figures(property, ofProperty);
                Grounds grounds = ofPoints(limits, ofProperty, figures);
                surveys.stream()
                        .filter(survey -> survey.property() == property)
                        .forEach(survey -> addSurvey(limits, survey, excused, grounds));
                byProperty.add(results.result(property, ofProperty, figures, grounds.verdict(faultless)));
                overall.addAll(grounds);
            } else if (plan.limits().containsKey(property)
                    || plan.maxDeviation().containsKey(property)) {
                overall.gaps.add(Notes.of("reason.absent", property));
            } else if (plan.properties().contains(property)) {
                overall.gaps.add(Notes.of("reason.not-tested", property));
            }
        }
        if (!faultless) {
            overall.gaps.add(Notes.of("reason.faults"));
        }
        if (byProperty.isEmpty()) {
            overall.gaps.add(Notes.of("reason.nothing"));
        }
        List<Note> reasons = new ArrayList<>(overall.breaches);
        reasons.addAll(overall.gaps);
        return new Assessment(overall.verdict(faultless), byProperty, reasons);
    }

    private static Grounds ofPoints(Limits limits, List<Point> points, Figures figures) {
        Grounds grounds = new Grounds();
        grounds.limited = limits.areSet();
        grounds.breaches.addAll(limits.brokenBy(figures));
        int missing = Results.count(points, Status.MISSING);
        int errors = Results.count(points, Status.ERROR);
        if (missing + errors > 0) {
            grounds.gaps.add(Notes.of("reason.unanswered", limits.property(), missing, errors));
        } else if (figures.combined() == null) {
            grounds.gaps.add(Notes.of("reason.too-few", limits.property()));
        }
        return grounds;
    }

    private static void addSurvey(Limits limits, PropertySurvey survey, boolean excused, Grounds grounds) {
        Double limit = limits.maxDeviation();
        Double worst = survey.worst() == null ? null : survey.worst().deviation();
        if (limit != null && worst != null && Math.abs(worst) > limit) {
            grounds.breaches.add(Notes.of(
                    "reason.survey-deviation", limits.property(), Percent.beside(Math.abs(worst), limit), limit));
        }
        if (survey.unanswered() > 0) {
            (limit == null || excused ? grounds.gaps : grounds.breaches)
                    .add(Notes.of("reason.survey-unanswered", limits.property(), survey.unanswered()));
        }
    }

    /** Broken limits, and what keeps a result from being whole. */
    private static final class Grounds {
        private final List<Note> breaches = new ArrayList<>();
        private final List<Note> gaps = new ArrayList<>();
        private boolean limited;

        void addAll(Grounds other) {
            breaches.addAll(other.breaches);
            gaps.addAll(other.gaps);
            limited |= other.limited;
        }

        Verdict verdict(boolean faultless) {
            if (!breaches.isEmpty()) {
                return Verdict.FAIL;
            }
            if (!gaps.isEmpty() || !faultless) {
                return Verdict.INCOMPLETE;
            }
            return limited ? Verdict.PASS : Verdict.ATTESTED;
        }
    }
}
