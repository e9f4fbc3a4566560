package org.gasattest.harness.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
record AttestationSummary(Terminal terminal, List<AttestationRecord> records) {
    void print() {
        records.forEach(this::printNotes);
        records.forEach(this::printSeed);
        terminal.out()
                .println("Errors in percent, against "
                        + records.get(0).reference().id() + ":");
        terminal.out().println();
        TextTable table = new TextTable(
                List.of("subject", "property", "points", "systematic", "standard", "combined", "largest", "verdict"));
        for (AttestationRecord record : records) {
            record.results().forEach(result -> table.add(row(record, result)));
        }
        table.print(terminal.out());
        records.forEach(this::printDetails);
    }

    private void printNotes(AttestationRecord record) {
        Stream.concat(
                        record.notes().stream()
                                .filter(
                                        note -> note.code()
                                                .matches(
                                                        "scope\\.(narrowed|density-narrowed|property-left-out)|testset\\.(phase-untold|component-undefined)")),
                        record.subject().remarks().stream())
                .forEach(note -> terminal.note(Message.todo(record.subject().name() + ": " + note.text())));
    }

    private void printSeed(AttestationRecord record) {
        Plan plan = record.plan();
        if (record.subject().kind() != SubjectIdentity.Kind.RESPONSE
                && plan.paperwork().laboratory() != null
                && plan.seed() != PlanDraft.USUAL_SEED) {
            terminal.note(Message.todo(record.subject().name() + ": to repeat this test, give --seed " + plan.seed()));
        }
    }

    private static List<String> row(AttestationRecord record, PropertyResult result) {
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

    private static String figure(@Nullable Double value, @Nullable Double limit) {
        return value == null ? "-" : Percent.beside(value, limit);
    }

    private void printDetails(AttestationRecord record) {
        List<String> lines = new ArrayList<>(AttestationChecks.causesOf(record));
        AttestationChecks.warningsOf(record).forEach(lines::add);
        if (record.procedure() == AttestationRecord.Procedure.COMPARISON) {
            record.departures().forEach(note -> lines.add("Not a section 6 attestation. " + note.text()));
        }
        record.findings().stream()
                .filter(finding -> !finding.confirmed())
                .map(AttestationSummary::unconfirmed)
                .forEach(lines::add);
        Stream.ofNullable(record.survey())
                .flatMap(List::stream)
                .forEach(survey -> lines.addAll(SurveySummary.of(survey, Certificate.failsOnAnyDraw(record))));
        if (!lines.isEmpty() || records.size() == 1) {
            terminal.out().println();
            terminal.out().println(Printable.inTerminal(record.subject().name()) + ": " + Ids.of(record.verdict()));
            lines.forEach(line ->
                    terminal.out().println("  " + Printable.inTerminal(line).replace("\n", "\n    ")));
        }
    }

    private static String unconfirmed(Finding finding) {
        return finding.property().id() + ": the " + Numbers.exact(finding.stated()) + " % stated in "
                + finding.source() + " is not confirmed; " + Percent.beside(finding.measured(), finding.stated())
                + " % was measured.";
    }
}
