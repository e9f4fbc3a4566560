package org.gasattest.reports.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.gasattest.reports.internal.text.NoteLines;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Percent;
import org.jspecify.annotations.Nullable;

/** The records of one {@code attest} as a check report: a case for each verdict and for each property. */
public final class AttestationChecks {
    private static final Message SUBJECT = Message.of("check.column.subject");
    private static final Message PROPERTY = Message.of("check.column.property");
    private static final List<Message> RESULT_HEADINGS = List.of(
            SUBJECT,
            Message.of("check.column.reference"),
            PROPERTY,
            Message.of("check.column.points"),
            Message.of("check.column.combined"),
            Message.of("check.column.largest"),
            Message.of("check.column.verdict"));
    private static final List<Message> WARNING_HEADINGS = List.of(SUBJECT, Message.of("check.column.warning"));
    private static final List<Message> FINDING_HEADINGS = List.of(
            SUBJECT,
            PROPERTY,
            Message.of("check.column.source"),
            Message.of("check.column.stated"),
            Message.of("check.column.measured"),
            Message.of("check.column.finding"));

    private AttestationChecks() {}

    /** The advice holds further lines on where a subject fails, by its name. */
    public static CheckReport of(List<AttestationRecord> records, Map<String, List<Message>> advice) {
        List<Case> cases = new ArrayList<>();
        List<List<?>> results = new ArrayList<>();
        List<List<?>> findings = new ArrayList<>();
        List<List<?>> warnings = new ArrayList<>();
        for (AttestationRecord record : records) {
            String subject = record.subject().name();
            cases.add(new Case(
                    subject + ": verdict",
                    outcome(record.verdict()),
                    explanation(record, advice.getOrDefault(subject, List.of()))));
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
                        new Table(Message.of("check.title.results"), RESULT_HEADINGS, results),
                        new Table(Message.of("check.title.warnings"), WARNING_HEADINGS, warnings),
                        new Table(Message.of("check.title.findings"), FINDING_HEADINGS, findings)));
    }

    /** The reasons for the verdict, the subject's faults, the diagnosis and the rows to look at. */
    public static List<Message> causesOf(AttestationRecord record) {
        List<Note> places = record.subject().remarks().stream()
                .filter(AttestationChecks::isPlaceOfFailure)
                .toList();
        List<Note> reasons = Stream.concat(record.reasons().stream(), record.subject().faults().stream())
                .distinct()
                .toList();
        return Stream.of(reasons, record.diagnosis(), places)
                .flatMap(notes -> NoteLines.of(notes).stream())
                .toList();
    }

    /** Whether a remark on the subject's answers belongs with the causes. */
    public static boolean isPlaceOfFailure(Note remark) {
        return remark.code().startsWith("answer.suspect.");
    }

    /** Null in a conformity test with no limit on it, where it has no meaning. */
    public static @Nullable Double combinedOf(AttestationRecord record, PropertyResult result) {
        return record.procedure() == AttestationRecord.Procedure.CONFORMITY && result.limit() == null
                ? null
                : result.figures().combined();
    }

    /** What a reader of the verdict must not miss. */
    public static List<Message> warningsOf(AttestationRecord record) {
        List<Message> warnings =
                new ArrayList<>(record.warnings().stream().map(Message::just).toList());
        SubjectIdentity.Connection connection = record.subject().connection();
        if (connection != null && connection.checksums() == SubjectIdentity.Tie.UNTIED) {
            warnings.add(Message.of("check.untied"));
        }
        return warnings.stream()
                .map(warning -> Message.of("check.warning", warning))
                .toList();
    }

    /** For a sentence. A table keeps the id. */
    public static Message inWords(Verdict verdict) {
        return Message.of("check.verdict." + Ids.of(verdict));
    }

    private static Outcome outcome(Verdict verdict) {
        return verdict.isAcceptable() ? Outcome.PASSED : Outcome.FAILED;
    }

    private static Message explanation(AttestationRecord record, List<Message> advice) {
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of(
                "check.against", inWords(record.verdict()), record.reference().id()));
        lines.addAll(causesOf(record));
        lines.addAll(warningsOf(record));
        lines.addAll(advice);
        return Message.joined("\n", lines);
    }

    private static Message summary(AttestationRecord record, PropertyResult result) {
        int unanswered = result.missing() + result.errors();
        Message figures = Message.of(
                "check.figures",
                inWords(result.verdict()),
                figure(combinedOf(record, result), result.limit()),
                figure(result.figures().maxAbs(), result.maxDeviation()),
                result.figures().n());
        return unanswered > 0 ? Message.of("check.with_unanswered", figures, unanswered) : figures;
    }

    private static List<?> row(AttestationRecord record, PropertyResult result) {
        return List.of(
                record.subject().name(),
                record.reference().id(),
                result.property().id(),
                Integer.toString(result.figures().n()),
                figure(combinedOf(record, result), result.limit()),
                figure(result.figures().maxAbs(), result.maxDeviation()),
                Ids.of(result.verdict()));
    }

    private static List<?> row(String subject, Finding finding) {
        return List.of(
                subject,
                finding.property().id(),
                Message.of("check.source", finding.source()),
                number(Numbers.exact(finding.stated())),
                number(Percent.beside(finding.measured(), finding.stated())),
                Message.of(finding.confirmed() ? "check.confirmed" : "check.not_confirmed"));
    }

    private static Message figure(@Nullable Double value, @Nullable Double limit) {
        Message figure = value == null ? Message.of("check.no_figure") : number(Percent.beside(value, limit));
        return limit == null ? figure : Message.of("check.with_limit", figure, Numbers.exact(limit));
    }

    private static Message number(String digits) {
        return Message.of("check.number", digits);
    }
}
