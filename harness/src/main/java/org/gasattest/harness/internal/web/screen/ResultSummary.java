package org.gasattest.harness.internal.web.screen;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.NoteLines;
import org.gasattest.reports.internal.text.Printable;
import org.jspecify.annotations.Nullable;

/** A record as the templates show it, in the certificate's own words and roundings. */
public record ResultSummary(
        String id,
        String sha256,
        String title,
        String number,
        String time,
        String subject,
        String verdict,
        String conclusion,
        boolean showsCombined,
        List<Line> figures,
        List<String> warnings,
        List<String> statements,
        List<String> reasons,
        List<String> diagnosis) {
    private static final String EXPONENT = "0123456789+-−";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";

    /** The figures of one property. A limit that was not set is empty. */
    public record Line(
            String property, String points, String combined, String limit, String largest, String maxDeviation) {}

    static ResultSummary of(IssuedResult result, Words words) {
        AttestationRecord record = result.record();
        String number = words.certificate().say("word.number") + "\u00a0" + Printable.of(result.number());
        List<Note> departures =
                record.procedure() == AttestationRecord.Procedure.COMPARISON ? record.departures() : List.of();
        return new ResultSummary(
                result.id(),
                result.recordSha256(),
                words.certificate().name("title", record.procedure()),
                result.isDraft() ? words.say("result.draft", number) : number,
                words.notation()
                        .date(requireNonNullElse(
                                record.plan().paperwork().date(), record.run().time())),
                Printable.of(result.software()),
                Ids.of(record.verdict()),
                Certificate.verdictOf(record, words.language()),
                Certificate.showsCombinedError(record),
                record.results().stream().map(each -> line(each, words)).toList(),
                Stream.concat(
                                words.notesOnTest(departures).stream(),
                                Certificate.warningsOf(record, words.language()).stream()
                                        .map(Printable::of))
                        .toList(),
                Certificate.statementsOf(record, words.language()).stream()
                        .map(Printable::of)
                        .toList(),
                words.notes(Stream.concat(record.reasons().stream(), record.subject().faults().stream())
                        .toList()),
                NoteLines.of(
                        Stream.concat(
                                        record.diagnosis().stream(),
                                        record.subject().remarks().stream().filter(AttestationChecks::isPlaceOfFailure))
                                .toList(),
                        note -> Printable.of(words.certificate().note(note))));
    }

    private static Line line(PropertyResult result, Words words) {
        Notation notation = words.notation();
        return new Line(
                words.certificate().name("property", result.property()),
                notation.count(result.figures().n()),
                withPower(notation.percent(result.figures().combined(), result.limit())),
                limit(result.limit(), words),
                withPower(notation.percent(result.figures().maxAbs(), result.maxDeviation())),
                limit(result.maxDeviation(), words));
    }

    /** 5.2×10⁻⁶ for 5.2E−6, as the certificate prints it. */
    private static String withPower(String number) {
        int at = number.indexOf('E');
        if (at < 0) {
            return number;
        }
        StringBuilder printed = new StringBuilder(number.substring(0, at)).append("×10");
        number.substring(at + 1).chars().forEach(sign -> printed.append(SUPERSCRIPTS.charAt(EXPONENT.indexOf(sign))));
        return printed.toString();
    }

    private static String limit(@Nullable Double percent, Words words) {
        return percent == null ? "" : words.say("result.limit", words.notation().exact(percent));
    }
}
