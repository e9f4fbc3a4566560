package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.gate.Baseline;
import org.gasattest.harness.internal.archive.gate.Gate;
import org.gasattest.harness.internal.archive.gate.GateOperation;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reports.internal.checks.CheckReport;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Fails if a value has moved from a stored baseline, a point or a method has gone, or a limit is broken.",
        footer = {
            "",
            "Example:",
            "  gasattest gate gerg-91 --baseline baseline.json --update",
            "  gasattest gate gerg-91 --baseline baseline.json --junit gate.xml"
        })
public final class GateCommand implements Callable<Integer> {
    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "gate";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new GateCommand(terminal);
        }
    }

    private final Terminal terminal;

    @Option(
            names = "--baseline",
            paramLabel = "PATH",
            required = true,
            description = "The baseline's file, or a folder with baseline.json.")
    private String baseline = "";

    @Option(names = "--update", description = "Write the baseline instead of comparing with it.")
    private boolean update;

    @Option(names = "--tolerance", paramLabel = "RELATIVE", description = "How far a value may move (default: 1e-9).")
    private String tolerance = "1e-9";

    @Option(names = "--allow-improvement", description = "Pass a change that makes no figure worse.")
    private boolean allowImprovement;

    @Mixin
    private SubjectOptions subjects = new SubjectOptions();

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Mixin
    private CheckReportOptions checks = new CheckReportOptions();

    private GateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        double relative =
                FlagValue.of("--tolerance", () -> NumberText.parse(tolerance)).doubleValue();
        if (!(relative >= 0 && relative < 1)) {
            throw new BadInputException("--tolerance: '" + tolerance + "' is not a relative change from 0 to below 1");
        }
        PlanDraft draft = plan.draft();
        draft.survey(false);
        List<Job> jobs = subjects.jobs(draft, true);
        Path file = Baseline.fileAt(baseline);
        checks.requireWritable(file);

        GateOperation gate = new GateOperation(file, terminal::note);
        CheckReport report = update ? gate.update(jobs) : gate.check(jobs, relative, allowImprovement);
        checks.write(() -> report);
        report.cases().stream().filter(Gate::isNoteworthy).forEach(this::print);
        long failed = report.count(Outcome.FAILED);
        if (update) {
            terminal.out()
                    .println(
                            failed == 0
                                    ? "Wrote " + file
                                    : "The baseline was not written: a verdict is not acceptable.");
        } else {
            terminal.out()
                    .println((failed == 0 ? "The gate passed" : "The gate failed") + ". Checks passed: "
                            + report.count(Outcome.PASSED) + "; failed: " + failed + "; skipped: "
                            + report.count(Outcome.SKIPPED) + ".");
        }
        return failed == 0 ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
    }

    private void print(Case check) {
        terminal.out().println(Printable.inTerminal(check.outcome() + " " + check.name()));
        terminal.out().println("  " + Printable.inTerminal(check.message()).replace("\n", "\n  "));
    }
}
