package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.attest.AttestOperation;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.SubjectIdentity;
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

    @Option(names = "--shrink")
    private boolean shrink;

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
        Map<String, List<Message>> advice = new HashMap<>();
        try (Progress progress = new Progress(terminal)) {
            results = operation.run(draft, this::jobs, progress::show, terminal::note);
            for (AttestOperation.Attested result : results) {
                advice.put(result.record().subject().name(), advice(result, results.size() == 1, progress));
            }
        }
        List<AttestationRecord> records =
                results.stream().map(AttestOperation.Attested::record).toList();
        checks.write(() -> AttestationChecks.of(records, advice), terminal.messages());
        new AttestationSummary(terminal, results, advice).print();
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

    private List<Job> jobs(PlanDraft draft) {
        List<Job> jobs = subjects.jobs(draft, false, terminal);
        if (shrink
                && jobs.stream()
                        .noneMatch(job ->
                                AttestOperation.Attested.canBeAsked(job.testee().kind()))) {
            throw BadInputException.of("shrink.needs_program");
        }
        return jobs;
    }

    /** Where to look. Of several built-in methods that are accepted, the table says enough. */
    private List<Message> advice(AttestOperation.Attested result, boolean isAlone, Progress progress) {
        AttestationRecord record = result.record();
        if (!isAlone
                && record.subject().kind() == SubjectIdentity.Kind.BUILT_IN
                && record.verdict().isAcceptable()) {
            return List.of();
        }
        List<Message> lines = new ArrayList<>(result.worst().whole());
        if (shrink) {
            progress.show(Message.of("shrink.asking").at(record.subject().name()));
            lines.addAll(result.shrink());
        } else if (result.canShrink()) {
            lines.add(Message.of("shrink.hint"));
        }
        return lines;
    }
}
