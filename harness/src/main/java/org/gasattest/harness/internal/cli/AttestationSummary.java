package org.gasattest.harness.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.attest.AttestOperation;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Finding;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Percent;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.TextTable;
import org.jspecify.annotations.Nullable;

/** What {@code attest} prints: a table of results, and then whatever a reader must not miss about each subject. */
record AttestationSummary(
        Terminal terminal, List<AttestOperation.Attested> results, Map<String, List<Message>> advice) {
    private static final List<Message> HEADINGS = List.of(
            Message.of("summary.column.subject"),
            Message.of("summary.column.property"),
            Message.of("summary.column.points"),
            Message.of("summary.column.systematic"),
            Message.of("summary.column.standard"),
            Message.of("summary.column.combined"),
            Message.of("summary.column.largest"),
            Message.of("summary.column.verdict"));

    void print() {
        List<AttestationRecord> records =
                results.stream().map(AttestOperation.Attested::record).toList();
        records.forEach(this::printNotes);
        records.forEach(this::printSeed);
        terminal.println(
                Message.of("summary.errors_against", records.get(0).reference().id()));
        terminal.out().println();
        TextTable table = new TextTable(HEADINGS.stream().map(terminal::say).toList());
        for (AttestationRecord record : records) {
            record.results().forEach(result -> table.add(row(record, result)));
        }
        table.print(terminal.out());
        results.forEach(this::printDetails);
    }

    private void printNotes(AttestationRecord record) {
        Stream.concat(
                        record.notes().stream()
                                .filter(
                                        note -> note.code()
                                                .matches(
                                                        "scope\\.(narrowed|density-narrowed|property-left-out)|testset\\.(phase-untold|component-undefined)")),
                        record.subject().remarks().stream()
                                .filter(remark -> !AttestationChecks.isPlaceOfFailure(remark)))
                .forEach(note ->
                        terminal.note(Message.just(note).at(record.subject().name())));
    }

    private void printSeed(AttestationRecord record) {
        Plan plan = record.plan();
        if (record.subject().kind() != SubjectIdentity.Kind.RESPONSE
                && plan.paperwork().laboratory() != null
                && plan.seed() != PlanDraft.USUAL_SEED) {
            terminal.note(
                    Message.of("summary.seed", plan.seed()).at(record.subject().name()));
        }
    }

    private List<String> row(AttestationRecord record, PropertyResult result) {
        return List.of(
                record.subject().name(),
                result.property().id(),
                Integer.toString(result.figures().n()),
                figure(result.figures().systematic(), null),
                figure(result.figures().standard(), null),
                figure(AttestationChecks.combinedOf(record, result), result.limit()),
                figure(result.figures().maxAbs(), result.maxDeviation()),
                Ids.of(result.verdict()));
    }

    private String figure(@Nullable Double value, @Nullable Double limit) {
        return value == null ? "-" : terminal.messages().value(Percent.beside(value, limit), "number");
    }

    private void printDetails(AttestOperation.Attested result) {
        AttestationRecord record = result.record();
        List<Message> lines = new ArrayList<>(AttestationChecks.causesOf(record));
        lines.addAll(AttestationChecks.warningsOf(record));
        lines.addAll(result.outliers());
        if (record.procedure() == AttestationRecord.Procedure.COMPARISON) {
            record.departures().forEach(note -> lines.add(Message.of("summary.not_section_6", note)));
        }
        record.findings().stream()
                .filter(finding -> !finding.confirmed())
                .map(AttestationSummary::unconfirmed)
                .forEach(lines::add);
        Stream.ofNullable(record.survey())
                .flatMap(List::stream)
                .forEach(survey -> lines.addAll(SurveySummary.of(survey, Certificate.failsOnAnyDraw(record))));
        lines.addAll(advice.getOrDefault(record.subject().name(), List.of()));
        if (!lines.isEmpty() || results.size() == 1) {
            terminal.out().println();
            terminal.println(AttestationChecks.inWords(record.verdict())
                    .at(record.subject().name()));
            lines.forEach(line -> terminal.out()
                    .println("  " + Printable.inTerminal(terminal.say(line)).replace("\n", "\n    ")));
        }
    }

    private static Message unconfirmed(Finding finding) {
        return Message.of(
                "summary.not_confirmed",
                finding.property(),
                Numbers.exact(finding.stated()),
                finding.source(),
                Percent.beside(finding.measured(), finding.stated()));
    }
}
