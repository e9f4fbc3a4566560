package org.gasattest.harness.internal.attestation.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Assessment;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.Software;
import org.gasattest.reports.internal.text.Notes;

/** A subject's answers to a test set, set beside the reference values. */
public record Comparison(TestSet testSet, NamedSubject testee, Answers answers, Map<Property, List<Point>> points) {
    public static Comparison of(TestSet testSet, NamedSubject testee) {
        return of(testSet, testee, stage -> {});
    }

    public static Comparison of(TestSet testSet, NamedSubject testee, Consumer<Message> progress) {
        PointsAsRead.requirePossible(testSet.scope().plan(), testee);
        Answers answers = testee.subject().answer(testSet.request(), progress);
        Map<Property, List<Point>> points = Deviations.between(testSet, answers, judged(testSet, answers));
        boolean asRequested = testSet.scope().plan().asRead().isEmpty();
        return new Comparison(
                testSet, testee, answers, asRequested ? points : PointsAsRead.of(testSet, answers, points));
    }

    /** The properties that the plan declares; or else those that were given; or, if none was, all that were asked. */
    private static List<Property> judged(TestSet testSet, Answers answers) {
        List<Property> asked = testSet.scope().properties();
        List<Property> given =
                asked.stream().filter(answers.columns()::containsKey).toList();
        return testSet.scope().plan().properties().isEmpty() && !given.isEmpty() ? given : asked;
    }

    /** The test set with each row at the state of its points. With {@code as_read}, its request is not the one that was sent. */
    public TestSet asMeasured() {
        return plan().asRead().isEmpty() ? testSet : PointsAsRead.asMeasured(testSet, points);
    }

    public Plan plan() {
        return testSet.scope().plan();
    }

    /** What went wrong in getting the answers, and each file that is not what was declared, or has changed since. */
    public List<Note> faults() {
        List<Note> faults = new ArrayList<>(answers.faults());
        Stream.ofNullable(testee.software())
                .flatMap(software -> software.checksums().stream())
                .filter(Software.Checksum::contradictsDeclaration)
                .forEach(checksum -> faults.add(Notes.of(
                        "fault.checksum",
                        checksum.algorithm(),
                        String.valueOf(checksum.file()),
                        String.valueOf(checksum.computed()),
                        String.valueOf(checksum.declared()))));
        faults.addAll(testee.provenance().faults());
        return faults.stream().distinct().toList();
    }

    public Assessment assess(List<PropertySurvey> surveys, List<Note> faults) {
        return Assessment.of(plan(), testSet.mixtures(), points, surveys, faults.isEmpty());
    }
}
