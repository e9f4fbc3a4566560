package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.folder.FolderName;
import org.gasattest.harness.internal.archive.folder.Index;
import org.gasattest.harness.internal.archive.folder.OutputFolder;
import org.gasattest.harness.internal.archive.folder.Stationery;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Harness;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.StoredSurvey;
import org.gasattest.harness.internal.attestation.run.SurveyChannel;
import org.gasattest.harness.internal.attestation.run.Testee;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Compares methods or a vendor's software with a reference, and issues certificates.",
        footer = {
            "",
            "Example:",
            "  gasattest attest",
            "  gasattest attest gerg-91 --pressure 0.1..7.5 --limit density=1 --lang ru",
            "  gasattest attest --exec 'python3 examples/python/nx19.py' --reference nx19"
        })
public final class AttestCommand implements Callable<Integer> {
    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "attest";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new AttestCommand(terminal);
        }
    }

    private final Terminal terminal;

    @Mixin
    private SubjectOptions subjects = new SubjectOptions();

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(
            names = "--survey",
            negatable = true,
            description = "Also examine the whole scope: the worst case, the effect of the draw, where a limit holds.")
    private @Nullable Boolean survey;

    @Option(names = "--survey-states", paramLabel = "N", description = "Survey so many states (default: 1000000).")
    private @Nullable String surveyStates;

    @Option(names = "--survey-sets", paramLabel = "N", description = "Try so many sets of mixtures (default: 1000).")
    private @Nullable String surveySets;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: out).")
    private Path out = Path.of("out");

    @Option(names = "--lang", paramLabel = "en|ru", description = "The language of the certificates (default: en).")
    private Language language = Language.EN;

    @Option(names = "--pdf", description = "Write each certificate as a PDF too.")
    private boolean pdf;

    @Mixin
    private CheckReportOptions checks = new CheckReportOptions();

    private AttestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PlanDraft draft = plan.draft();
        PlanOptions.apply("--survey-states", surveyStates, draft::surveyStates);
        PlanOptions.apply("--survey-sets", surveySets, draft::surveySets);
        PlanOptions.apply("--survey", survey, draft::survey);
        Stationery stationery =
                Stationery.of(draft.dossier().template(), draft.dossier().logo());
        draft.stationery(stationery.templateSha256(), stationery.logoSha256());
        List<Job> jobs = subjects.jobs(draft, false);
        Index index = new Index(out);
        index.requireOurs();
        checks.requireWritable(index.file());

        Map<String, AttestationRecord> byFolder = attest(jobs, stationery, index);
        List<AttestationRecord> records = List.copyOf(byFolder.values());
        checks.write(() -> AttestationChecks.of(records));
        new AttestationSummary(terminal, records).print();
        terminal.out().println();
        terminal.out()
                .println(
                        records.size() == 1
                                ? "Certificate: "
                                        + out.resolve(byFolder.keySet()
                                                        .iterator()
                                                        .next())
                                                .resolve(FileNames.PAGE)
                                : "Certificates: " + index.file());
        return records.stream().allMatch(record -> record.verdict().isAcceptable())
                ? ExitStatus.DONE
                : ExitStatus.NOT_ACCEPTED;
    }

    private Map<String, AttestationRecord> attest(List<Job> jobs, Stationery stationery, Index index) {
        try (OutputFolder output = OutputFolder.open(out);
                Progress progress = new Progress(terminal)) {
            AttestationRecord.Run run = Harness.run();
            Map<String, AttestationRecord> byFolder = new LinkedHashMap<>();
            Job.runAll(jobs, job -> attest(job, run, stationery, output, progress), terminal::note)
                    .forEach(record ->
                            byFolder.put(FolderName.of(record.subject().name()), record));
            output.publish(byFolder.keySet(), () -> index.write(byFolder, language, terminal::note));
            return byFolder;
        }
    }

    private AttestationRecord attest(
            Job job, AttestationRecord.Run run, Stationery stationery, OutputFolder output, Progress progress)
            throws EmptyScopeException {
        Testee testee = job.testee();
        SubjectFolder folder = new SubjectFolder(output.draftFor(FolderName.of(testee.name())));
        SurveyChannel channel = testee.method() == null
                ? StoredSurvey.recording(testee.subject(), folder.file(FileNames.SURVEY_ANSWERS))
                : testee.subject()::answer;
        Attestation attestation =
                Attestation.of(job.plan(), testee, run, channel, stage -> progress.show(testee.name() + ": " + stage));
        progress.show(testee.name() + ": writing the certificate");
        folder.write(attestation, stationery, language, pdf);
        return attestation.record();
    }
}
