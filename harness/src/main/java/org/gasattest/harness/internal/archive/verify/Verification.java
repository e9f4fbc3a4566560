package org.gasattest.harness.internal.archive.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.folder.Manifest;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.archive.folder.TemplateFiles;
import org.gasattest.harness.internal.archive.verify.VerifyOperation.Verified;
import org.gasattest.harness.internal.attestation.plan.ControlExamples;
import org.gasattest.harness.internal.attestation.plan.PlanLimits;
import org.gasattest.harness.internal.attestation.review.TypedReadings;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.run.StoredSurvey;
import org.gasattest.harness.internal.attestation.run.SurveyChannel;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.certificate.Layout;
import org.gasattest.reports.internal.pdf.CertificatePdf;
import org.gasattest.reports.internal.pdf.PdfFindings;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.stored.StoredFormatException;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;

/** Makes an attestation anew from its plan and stored answers, and requires every file to come out the same. */
public final class Verification {
    private static final int MOST_POINTS_BYTES = 1 << 30;

    private final SubjectFolder folder;
    private final Consumer<Message> progress;
    private final List<Message> remarks = new ArrayList<>();
    private final Set<String> signed = new HashSet<>();

    /** The first thing in a folder that is not as it should be. */
    public static final class Difference extends Exception implements Explained {
        private static final long serialVersionUID = 1;

        private final transient Message message;

        Difference(Object place, Message cause) {
            this.message = cause.at(place);
        }

        @Override
        public Message message() {
            return message;
        }

        @Override
        public String getMessage() {
            return Messages.ENGLISH.say(message);
        }
    }

    private Verification(SubjectFolder folder, Consumer<Message> progress) {
        this.folder = folder;
        this.progress = progress;
    }

    /** Checks the whole folder, which must hold its certificate. */
    public static Verified of(SubjectFolder folder, Consumer<Message> progress) throws Difference {
        return new Verification(folder, progress).run(Stream.of(FileNames.PAGE));
    }

    /** Checks the record and the certificates that are there, of which there may be none yet. */
    public static Verified beforeRendering(SubjectFolder folder, Consumer<Message> progress) throws Difference {
        return new Verification(folder, progress).run(Stream.of());
    }

    private Verified run(Stream<String> requiredPages) throws Difference {
        AttestationRecord stored = reading(FileNames.RECORD, folder::record);
        Attestation again = repeat(stored);
        require(
                FileNames.RECORD,
                Optional.ofNullable(stored.subject().review())
                        .flatMap(review -> TypedReadings.objectionTo(review, again.comparison())));
        byte[] points =
                reading(FileNames.POINTS, () -> WholeFile.read(folder.file(FileNames.POINTS), MOST_POINTS_BYTES));
        require(FileNames.POINTS, FirstDifference.inTable(points, again.pointsCsv()));
        byte[] record = folder.recordBytes();
        require(
                FileNames.RECORD,
                FirstDifference.inTree("", RecordJson.parse(record), RecordJson.tree(again.record())));
        require(FileNames.RECORD, FirstDifference.inText(record, RecordJson.write(again.record())));
        if (stored.surveyAnswersSha256() == null && Files.exists(folder.file(FileNames.SURVEY_ANSWERS))) {
            throw new Difference(
                    FileNames.SURVEY_ANSWERS,
                    Message.of("folder.not_of_record", folder.file(FileNames.SURVEY_ANSWERS), FileNames.RECORD));
        }
        checkCertificates(again, Digest.sha256(record), pageNames(requiredPages));
        require(FileNames.CHECKSUMS, reading(FileNames.CHECKSUMS, () -> Manifest.difference(folder.path(), signed)));
        remarks.addAll(0, Caveats.onRecord(stored));
        return new Verified(folder, stored, Digest.sha256(record), List.copyOf(remarks));
    }

    private Attestation repeat(AttestationRecord stored) throws Difference {
        SubjectIdentity subject = stored.subject();
        try {
            PlanLimits.require(stored.plan());
            repeatControls(stored.plan());
            if (subject.kind() == SubjectIdentity.Kind.BUILT_IN) {
                NamedSubject builtIn = NamedSubject.builtIn(PlannedMethods.byId(subject.name(), stored.plan()));
                return Attestation.again(stored, builtIn, builtIn.subject()::answer, progress);
            }
            StoredAnswers answers = new StoredAnswers(subject, reading(FileNames.POINTS, folder::points));
            NamedSubject external = NamedSubject.stored(subject, answers);
            SurveyChannel survey = StoredSurvey.replaying(folder.file(FileNames.SURVEY_ANSWERS), subject.faults());
            return Attestation.again(stored, external, survey, progress);
        } catch (EmptyScopeException | BadInputException | RefusalException | IllegalArgumentException impossible) {
            throw new Difference(
                    FileNames.RECORD, Message.of("verify.cannot_repeat").because(Causes.of(impossible)));
        }
    }

    private static void repeatControls(Plan plan) throws Difference {
        Controls stored = plan.paperwork().controls();
        if (stored != null) {
            Controls again = ControlExamples.again(stored, PlannedMethods.byId(plan.reference(), plan));
            require(
                    FileNames.RECORD,
                    FirstDifference.inTree("plan.paperwork.controls", RecordJson.tree(stored), RecordJson.tree(again)));
        }
    }

    private void checkCertificates(Attestation attestation, String recordSha256, List<String> pages) throws Difference {
        TemplateFiles template = reading(
                Message.of("verify.template_or_logo"),
                () -> TemplateFiles.storedIn(
                        folder.path(), attestation.record().plan().paperwork()));
        for (String name : pages) {
            byte[] page = reading(name, () -> folder.pageBytes(name));
            String text = new String(page, UTF_8);
            Language language = Certificate.languageOf(text)
                    .orElseThrow(() -> new Difference(name, Message.of("verify.not_a_certificate")));
            Layout layout = Certificate.layoutOf(text)
                    .orElseThrow(() -> new Difference(name, Message.of("verify.unknown_layout")));
            String expected = reading(
                    name,
                    () -> template.page(attestation.record(), recordSha256, attestation.points(), language, layout));
            require(
                    name,
                    FirstDifference.inPage(page, expected.getBytes(UTF_8))
                            .map(Message.of("verify.other_record", FileNames.RECORD)::because));
            String pdf = FileNames.pdfOf(name);
            if (Files.exists(folder.file(pdf))) {
                byte[] content = reading(pdf, () -> WholeFile.read(folder.file(pdf), CertificatePdf.MAX_BYTES));
                PdfFindings findings = CertificatePdf.check(content, expected);
                require(pdf, findings.difference());
                if (findings.isSealed()) {
                    signed.add(pdf);
                    remarks.addAll(Caveats.onSignatures(pdf, findings));
                }
            }
        }
    }

    /** The required pages, and that of every other certificate in the folder, whether or not the page itself is there. */
    private List<String> pageNames(Stream<String> required) {
        return Stream.concat(
                        required,
                        Manifest.filesIn(folder.path()).stream()
                                .filter(FileNames::isCertificate)
                                .map(FileNames::pageOf))
                .distinct()
                .toList();
    }

    private <T> T reading(Object place, Supplier<T> step) throws Difference {
        try {
            return step.get();
        } catch (StoredFormatException | BadInputException unreadable) {
            throw new Difference(place, unreadable.message());
        }
    }

    private static void require(String place, Optional<Message> difference) throws Difference {
        if (difference.isPresent()) {
            throw new Difference(place, difference.get());
        }
    }
}
