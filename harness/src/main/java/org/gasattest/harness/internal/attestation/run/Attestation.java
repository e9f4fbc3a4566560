package org.gasattest.harness.internal.attestation.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.diagnosis.Diagnosis;
import org.gasattest.harness.internal.attestation.survey.Survey;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.attestation.verdict.Assessment;
import org.gasattest.harness.internal.attestation.verdict.Findings;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Layout;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.AttestationRecord.ReferenceIdentity;
import org.gasattest.reports.internal.record.AttestationRecord.Run;
import org.gasattest.reports.internal.record.Defaults;
import org.gasattest.reports.internal.record.Finding;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.stored.PointsCsv;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Wording;

/** One finished attestation: its record, its points, and the same points as {@code points.csv}. */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes the bytes, and there may be many.
public record Attestation(AttestationRecord record, List<Point> points, byte[] pointsCsv, Comparison comparison) {
    public static TestScope scopeOf(Plan plan, NamedSubject testee) throws EmptyScopeException {
        PointsAsRead.requirePossible(plan, testee);
        return TestScope.of(plan, PlannedMethods.byId(plan.reference(), plan), testee.method());
    }

    public static TestSet draw(TestScope scope, Consumer<Message> progress) throws EmptyScopeException {
        HeapNeed.require(scope.plan(), scope.properties().size());
        progress.accept(Message.of("run.drawing"));
        return TestSets.of(scope);
    }

    /**
     * Everything in the record but {@code run} follows from the plan, the defaults and the answers. Its notes have the
     * words of its format, whatever the terminal calls them now.
     */
    public static Attestation of(
            Plan plan, NamedSubject testee, Run run, SurveyChannel channel, Consumer<Message> progress)
            throws EmptyScopeException {
        return of(draw(scopeOf(plan, testee), progress), testee, run, channel, progress);
    }

    /** On a test set that was drawn in the {@link #scopeOf scope of} this subject. */
    public static Attestation of(
            TestSet testSet, NamedSubject testee, Run run, SurveyChannel channel, Consumer<Message> progress)
            throws EmptyScopeException {
        return of(
                testSet,
                new RunDefaults(testSet.scope().plan(), testee.method()).ofThisRelease(),
                testee,
                run,
                channel,
                progress);
    }

    private static Attestation of(
            TestSet testSet,
            Defaults defaults,
            NamedSubject testee,
            Run run,
            SurveyChannel channel,
            Consumer<Message> progress)
            throws EmptyScopeException {
        Plan plan = testSet.scope().plan();
        Wording words = Layout.wordingOfRecord(plan.format());
        progress.accept(Message.of("run.comparing"));
        Comparison comparison = Comparison.of(testSet, testee, progress);
        Survey.Outcome survey = survey(comparison, channel, progress);
        List<Note> faults = Stream.concat(comparison.faults().stream(), survey.faults().stream())
                .map(words::stored)
                .distinct()
                .toList();
        Assessment assessment = comparison.assess(survey.properties(), faults);
        List<Point> points =
                comparison.points().values().stream().flatMap(List::stream).toList();
        byte[] pointsCsv = asCsv(points);
        Method reference = testSet.scope().reference();
        Diagnosis diagnosis = Diagnosis.of(
                comparison.asMeasured(),
                comparison.points(),
                assessment.results(),
                comparison.answers().origins());
        List<Note> remarks = Stream.concat(comparison.answers().remarks().stream(), diagnosis.places().stream())
                .toList();
        AttestationRecord record = new AttestationRecord(
                plan.format(),
                assessment.verdict(),
                Section6.procedureOf(testSet),
                words.stored(Section6.departures(testSet)),
                words.stored(Warnings.of(comparison, defaults, assessment.results())),
                identity(comparison, faults, words.stored(remarks)),
                new ReferenceIdentity(reference.id(), reference.source()),
                run,
                plan,
                defaults,
                testSet.mixtures().stream()
                        .map(mixture -> stored(mixture, words))
                        .toList(),
                assessment.results(),
                words.stored(assessment.reasons()),
                findings(comparison),
                words.stored(diagnosis.notes()),
                words.stored(RecordNotes.onRun(comparison, assessment)),
                RecordNotes.onMixtures(testSet, words),
                plan.survey() == null ? null : survey.properties(),
                Digest.sha256(pointsCsv),
                channel.checksum());
        return new Attestation(record, points, pointsCsv, comparison);
    }

    /** Makes a stored attestation anew. If an earlier release made it, the result has that release's advice. */
    public static Attestation again(
            AttestationRecord stored, NamedSubject testee, SurveyChannel channel, Consumer<Message> progress)
            throws EmptyScopeException {
        Defaults defaults = RunDefaults.of(stored).forStored(stored.defaults());
        Plan plan = stored.plan();
        TestScope scope =
                TestScope.of(plan, PlannedMethods.byId(plan.reference(), plan), testee.method(), defaults.lists());
        Attestation fresh = of(draw(scope, progress), defaults, testee, stored.run(), channel, progress);
        return StoredAdvice.appliesTo(stored)
                ? new Attestation(
                        asStored(StoredAdvice.into(fresh.record, stored)),
                        fresh.points,
                        fresh.pointsCsv,
                        fresh.comparison)
                : fresh;
    }

    /** Without whatever the record's format has no key for. */
    private static AttestationRecord asStored(AttestationRecord record) {
        return RecordJson.read(RecordJson.write(record));
    }

    private static Mixture stored(Mixture mixture, Wording words) {
        Note purpose = mixture.purpose();
        return purpose == null ? mixture : mixture.withPurpose(words.stored(purpose));
    }

    private static byte[] asCsv(List<Point> points) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            PointsCsv.write(points, bytes);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }

    private static Survey.Outcome survey(Comparison comparison, SurveyChannel channel, Consumer<Message> progress)
            throws EmptyScopeException {
        if (comparison.plan().survey() == null) {
            return Survey.Outcome.NONE;
        }
        Map<Property, List<Point>> answered = new EnumMap<>(comparison.points());
        answered.values().removeIf(points -> Results.compared(points).isEmpty());
        return answered.isEmpty() ? Survey.Outcome.NONE : Survey.of(comparison.testSet(), answered, channel, progress);
    }

    /** A stated error is about a method's likeness to real gas, so neither itself nor a candidate can test it. */
    private static List<Finding> findings(Comparison comparison) {
        Method method = comparison.testee().method();
        Plan plan = comparison.plan();
        return method == null || plan.conformity() || method.id().equals(plan.reference())
                ? List.of()
                : Findings.of(
                        method.statedErrors(),
                        comparison.points(),
                        comparison.testSet().mixtures());
    }

    private static SubjectIdentity identity(Comparison comparison, List<Note> faults, List<Note> remarks) {
        NamedSubject testee = comparison.testee();
        return new SubjectIdentity(
                testee.name(),
                testee.kind(),
                testee.source(),
                testee.software(),
                comparison.points().keySet().stream()
                        .filter(comparison.answers().columns()::containsKey)
                        .toList(),
                faults,
                remarks,
                testee.provenance().connection(),
                testee.provenance().review());
    }
}
