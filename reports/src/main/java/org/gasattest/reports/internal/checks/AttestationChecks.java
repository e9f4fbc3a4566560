package org.gasattest.reports.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.checks.CheckReport.Table;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Finding;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.NoteLines;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Percent;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The records of one {@code attest} as a check report: a case for each verdict and for each property. */
public final class AttestationChecks {
    private static final List<String> RESULT_HEADINGS = List.of(
            "Subject", "Reference", "Property", "Points", "Combined error, %", "Largest deviation, %", "Verdict");
    private static final List<String> FINDING_HEADINGS =
            List.of("Subject", "Property", "Stated in", "Stated, %", "Measured, %", "Finding");

    private AttestationChecks() {}

    public static CheckReport of(List<AttestationRecord> records) {
        List<Case> cases = new ArrayList<>();
        List<List<String>> results = new ArrayList<>();
        List<List<String>> findings = new ArrayList<>();
        List<List<String>> warnings = new ArrayList<>();
        for (AttestationRecord record : records) {
            String subject = record.subject().name();
            cases.add(new Case(subject + ": verdict", outcome(record.verdict()), explanation(record)));
            for (PropertyResult result : record.results()) {
                cases.add(new Case(
                        subject + ": " + result.property().id(), outcome(result.verdict()), summary(record, result)));
                results.add(row(record, result));
            }
            warningsOf(record).forEach(warning -> warnings.add(List.of(subject, warning)));
            record.findings().forEach(finding -> findings.add(row(subject, finding)));
        }
        return new CheckReport(
                "gasattest attest",
                cases,
                List.of(
                        new Table("Results", RESULT_HEADINGS, results),
                        new Table("Warnings", List.of("Subject", "Warning"), warnings),
                        new Table("Stated errors, which do not enter a verdict", FINDING_HEADINGS, findings)));
    }

    /** The reasons for the verdict, the subject's faults and the diagnosis, as plain lines. */
    public static List<String> causesOf(AttestationRecord record) {
        return Stream.of(record.reasons(), record.subject().faults(), record.diagnosis())
                .flatMap(notes -> NoteLines.of(notes, Note::text).stream())
                .distinct()
                .toList();
    }

    /** Null in a conformity test with no limit on it, where it has no meaning. */
    public static @Nullable Double combinedOf(AttestationRecord record, PropertyResult result) {
        return record.procedure() == AttestationRecord.Procedure.CONFORMITY && result.limit() == null
                ? null
                : result.figures().combined();
    }

    /** What a reader of the verdict must not miss, as plain lines. */
    public static List<String> warningsOf(AttestationRecord record) {
        List<String> warnings =
                new ArrayList<>(record.warnings().stream().map(Note::text).toList());
        SubjectIdentity.Connection connection = record.subject().connection();
        if (connection != null && connection.checksums() == SubjectIdentity.Tie.UNTIED) {
            warnings.add(Wording.of(Language.EN).say("warning.untied"));
        }
        return warnings.stream().map(warning -> "Warning: " + warning).toList();
    }

    /** For a sentence. A table keeps the id. */
    public static Message inWords(Verdict verdict) {
        return Message.of("check.verdict." + Ids.of(verdict));
    }

    private static Outcome outcome(Verdict verdict) {
        return verdict.isAcceptable() ? Outcome.PASSED : Outcome.FAILED;
    }

    private static String explanation(AttestationRecord record) {
        Stream<String> notes = causesOf(record).stream();
        String verdict =
                Ids.of(record.verdict()) + " against " + record.reference().id();
        return Stream.of(Stream.of(verdict), notes, warningsOf(record).stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    private static String summary(AttestationRecord record, PropertyResult result) {
        int unanswered = result.missing() + result.errors();
        return Ids.of(result.verdict()) + ": in percent, combined error "
                + figure(combinedOf(record, result), result.limit()) + ", largest deviation "
                + figure(result.figures().maxAbs(), result.maxDeviation()) + "; "
                + result.figures().n() + " points compared"
                + (unanswered > 0 ? ", " + unanswered + " without a usable answer" : "");
    }

    private static List<String> row(AttestationRecord record, PropertyResult result) {
        return List.of(
                record.subject().name(),
                record.reference().id(),
                result.property().id(),
                Integer.toString(result.figures().n()),
                figure(combinedOf(record, result), result.limit()),
                figure(result.figures().maxAbs(), result.maxDeviation()),
                Ids.of(result.verdict()));
    }

    private static List<String> row(String subject, Finding finding) {
        return List.of(
                subject,
                finding.property().id(),
                finding.source(),
                Numbers.exact(finding.stated()),
                Percent.beside(finding.measured(), finding.stated()),
                finding.confirmed() ? "confirmed" : "not confirmed");
    }

    private static String figure(@Nullable Double value, @Nullable Double limit) {
        return (value == null ? "none" : Percent.beside(value, limit))
                + (limit == null ? "" : " (limit " + Numbers.exact(limit) + ")");
    }
}
