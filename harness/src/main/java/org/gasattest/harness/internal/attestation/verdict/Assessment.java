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
                overall.gaps.add(
                        Note.of("reason.absent", "{0} has a limit, but it was not tested or not given.", property));
            } else if (plan.properties().contains(property)) {
                overall.gaps.add(Note.of(
                        "reason.not-tested", "{0} is listed in the plan, but it could not be tested.", property));
            }
        }
        if (!faultless) {
            overall.gaps.add(Note.of("reason.faults", "The subject showed a fault apart from its figures."));
        }
        if (byProperty.isEmpty()) {
            overall.gaps.add(Note.of("reason.nothing", "No property was compared."));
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
            grounds.gaps.add(Note.of(
                    "reason.unanswered",
                    "{0}: points in scope with no answer: {1}; with no usable number: {2}.",
                    limits.property(),
                    missing,
                    errors));
        } else if (figures.combined() == null) {
            grounds.gaps.add(Note.of(
                    "reason.too-few", "{0}: a combined error needs at least two compared points.", limits.property()));
        }
        return grounds;
    }

    private static void addSurvey(Limits limits, PropertySurvey survey, boolean excused, Grounds grounds) {
        Double limit = limits.maxDeviation();
        Double worst = survey.worst() == null ? null : survey.worst().deviation();
        if (limit != null && worst != null && Math.abs(worst) > limit) {
            grounds.breaches.add(Note.of(
                    "reason.survey-deviation",
                    "{0}: the survey found a deviation of {1} %, above the limit of {2} %.",
                    limits.property(),
                    Percent.beside(Math.abs(worst), limit),
                    limit));
        }
        if (survey.unanswered() > 0) {
            (limit == null || excused ? grounds.gaps : grounds.breaches)
                    .add(Note.of(
                            "reason.survey-unanswered",
                            "{0}: states in scope with no usable answer in the survey: {1}.",
                            limits.property(),
                            survey.unanswered()));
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
