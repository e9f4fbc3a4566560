package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.attest.AttestOperation;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
public final class AttestCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private SubjectOptions subjects = new SubjectOptions();

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Mixin
    private SurveyOptions survey = new SurveyOptions();

    @Option(names = "--out", paramLabel = "DIR")
    private Path out = Path.of("out");

    @Option(names = "--lang", paramLabel = "en|ru")
    private Language language = Language.EN;

    @Option(names = "--pdf")
    private boolean pdf;

    @Mixin
    private CheckReportOptions checks = new CheckReportOptions();

    AttestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PlanDraft draft = survey.over(plan.draft(terminal::note));
        AttestOperation operation = new AttestOperation(out, language, pdf);
        checks.requireWritable(operation.index());

        List<AttestOperation.Attested> results;
        try (Progress progress = new Progress(terminal)) {
            results = operation.run(
                    draft, resolved -> subjects.jobs(resolved, false, terminal), progress::show, terminal::note);
        }
        List<AttestationRecord> records =
                results.stream().map(AttestOperation.Attested::record).toList();
        checks.write(() -> AttestationChecks.of(records), terminal.messages());
        new AttestationSummary(terminal, results).print();
        terminal.out().println();
        terminal.println(
                results.size() == 1
                        ? Message.of(
                                "summary.certificate", results.get(0).folder().file(FileNames.PAGE))
                        : Message.of("summary.certificates", operation.index()));
        return records.stream().allMatch(record -> record.verdict().isAcceptable())
                ? ExitStatus.DONE
                : ExitStatus.NOT_ACCEPTED;
    }
}
