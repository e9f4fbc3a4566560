package org.gasattest.harness.internal.archive.attest;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.folder.FolderName;
import org.gasattest.harness.internal.archive.folder.Index;
import org.gasattest.harness.internal.archive.folder.OutputFolder;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.archive.folder.TemplateFiles;
import org.gasattest.harness.internal.attestation.plan.ControlExamples;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.review.Outlier;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Harness;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.LimitForecast;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.run.StoredSurvey;
import org.gasattest.harness.internal.attestation.run.SurveyChannel;
import org.gasattest.harness.internal.attestation.shrink.WorstPoints;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Language;

/** Attests subjects, and puts a folder for each and an index into the output folder: all of them, or none. */
public record AttestOperation(Path out, Language language, boolean withPdf) {
    /**
     * One subject's result, and where it is stored.
     *
     * @param outliers the warnings of answers in a file that stand apart
     */
    public record Attested(
            SubjectFolder folder,
            AttestationRecord record,
            List<Message> outliers,
            WorstPoints worst,
            Subject subject) {

        /** Whether such a subject answers further questions at no cost. */
        public static boolean canBeAsked(SubjectIdentity.Kind kind) {
            return kind == SubjectIdentity.Kind.EXEC || kind == SubjectIdentity.Kind.PLUGIN;
        }

        /** Whether there is a failure that further questions could narrow down. */
        public boolean canShrink() {
            return canBeAsked(record.subject().kind())
                    && !record.verdict().isAcceptable()
                    && record.subject().faults().isEmpty()
                    && worst.canShrink();
        }

        /** Advice that no record holds. The subject is asked again. */
        public List<Message> shrink() {
            if (canShrink()) {
                return worst.shrink(subject);
            }
            return canBeAsked(record.subject().kind()) && !record.verdict().isAcceptable()
                    ? List.of(Message.of("shrink.nothing"))
                    : List.of();
        }
    }

    public Path index() {
        return new Index(out).file();
    }

    /**
     * The results, in the order of the jobs. Both callbacks may be called from any thread.
     *
     * @param subjects resolves the plan for each subject, once the laboratory's template and logo are tied to it
     * @throws CancellationException if this thread is interrupted before the results go into place. Nothing is stored
     */
    public List<Attested> run(
            PlanDraft draft,
            Function<PlanDraft, List<Job>> subjects,
            Consumer<Message> progress,
            Consumer<Message> notes) {
        TemplateFiles template = TemplateFiles.of(
                draft.attachments().template(), draft.attachments().logo());
        draft.stationery(template.templateSha256(), template.logoSha256());
        draft.issuing();
        List<Job> jobs = subjects.apply(draft);
        Index index = new Index(out);
        index.requireOurs();
        Interruption interruption = new Interruption(Thread.currentThread());
        try (OutputFolder output = interruption.during(() -> OutputFolder.open(out))) {
            AttestationRecord.Run run = Harness.run();
            Consumer<Message> stages = interruption.checkedAt(progress);
            Job.Work<Attested> work =
                    job -> attest(job.testee(), draw(job, stages, notes), run, template, output, stages);
            Map<String, AttestationRecord> byFolder = new LinkedHashMap<>();
            List<Attested> results = interruption.during(() -> Job.runAll(jobs, work, notes));
            results.forEach(
                    each -> byFolder.put(FolderName.of(each.record().subject().name()), each.record()));
            interruption.lastChanceBefore(
                    () -> output.publish(byFolder.keySet(), () -> index.write(byFolder, language, notes), notes));
            return results;
        }
    }

    /** Tells before the run, which may take long, whether the test could cover more, and whether it can be passed. */
    private static TestSet draw(Job job, Consumer<Message> progress, Consumer<Message> notes)
            throws EmptyScopeException {
        String name = job.testee().name();
        ControlExamples.remarksOf(job.plan()).forEach(notes);
        TestScope scope = Attestation.scopeOf(job.plan(), job.testee());
        scope.advice().forEach(note -> notes.accept(Message.just(note).at(name)));
        TestSet testSet = Attestation.draw(scope, stage -> progress.accept(stage.at(name)));
        LimitForecast.of(testSet).notes().forEach(note -> notes.accept(note.at(name)));
        return testSet;
    }

    private Attested attest(
            NamedSubject named,
            TestSet testSet,
            AttestationRecord.Run run,
            TemplateFiles template,
            OutputFolder output,
            Consumer<Message> progress)
            throws EmptyScopeException {
        SubjectFolder folder = new SubjectFolder(output.draftFor(FolderName.of(named.name())));
        SurveyChannel channel = named.method() == null
                ? StoredSurvey.recording(named.subject(), folder.file(FileNames.SURVEY_ANSWERS))
                : named.subject()::answer;
        Attestation attestation =
                Attestation.of(testSet, named, run, channel, stage -> progress.accept(stage.at(named.name())));
        progress.accept(Message.of("folder.writing_certificate").at(named.name()));
        folder.write(attestation, template, language, withPdf);
        return new Attested(
                new SubjectFolder(out.resolve(FolderName.of(named.name()))),
                attestation.record(),
                named.kind() == SubjectIdentity.Kind.RESPONSE ? Outlier.warnings(attestation.comparison()) : List.of(),
                new WorstPoints(
                        attestation.comparison().asMeasured(),
                        attestation.comparison().points(),
                        attestation.record().results()),
                named.subject());
    }
}
