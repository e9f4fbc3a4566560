package org.gasattest.harness.internal.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.gasattest.harness.internal.archive.gate.Baseline;
import org.gasattest.harness.internal.archive.gate.Gate;
import org.gasattest.harness.internal.archive.gate.GateOperation;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.CheckReport;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
public final class GateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--baseline", paramLabel = "PATH", required = true)
    private String baseline = "";

    @Option(names = "--update")
    private boolean update;

    @Option(names = "--tolerance", paramLabel = "RELATIVE")
    private @Nullable String tolerance;

    @Option(names = "--allow-improvement")
    private boolean allowImprovement;

    @Mixin
    private SubjectOptions subjects = new SubjectOptions();

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Mixin
    private SurveyOptions survey = new SurveyOptions();

    @Mixin
    private CheckReportOptions checks = new CheckReportOptions();

    GateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (update && tolerance != null && !allowImprovement) {
            throw BadInputException.of("gate.idle_tolerance");
        }
        Path file = Baseline.fileAt(baseline);
        checks.requireWritable(file);

        CheckReport report = run(file, relativeTolerance());
        checks.write(() -> report, terminal.messages());
        report.cases().stream().filter(Gate::isNoteworthy).forEach(this::print);
        long failed = report.count(Outcome.FAILED);
        if (update) {
            terminal.println(failed == 0 ? Message.of("gate.written", file) : Message.of("gate.not_written"));
        } else {
            terminal.println(Message.of(
                    failed == 0 ? "gate.passed" : "gate.failed",
                    report.count(Outcome.PASSED),
                    failed,
                    report.count(Outcome.SKIPPED)));
        }
        return failed == 0 ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
    }

    private double relativeTolerance() {
        String text = requireNonNullElse(tolerance, "1e-9");
        double relative =
                FlagValue.of("--tolerance", () -> NumberText.parse(text)).doubleValue();
        if (!(relative >= 0 && relative < 1)) {
            throw BadInputException.of("gate.bad_tolerance", text);
        }
        return relative;
    }

    private CheckReport run(Path file, double relative) {
        // An update that compares first reads the plan twice.
        Set<Message> said = ConcurrentHashMap.newKeySet();
        Consumer<Message> notes = note -> Optional.of(note).filter(said::add).ifPresent(terminal::note);
        try (Progress progress = new Progress(terminal)) {
            GateOperation gate = new GateOperation(
                    file,
                    () -> survey.over(plan.draft(notes)),
                    draft -> subjects.jobs(draft, true, terminal),
                    progress::show,
                    notes);
            if (!update) {
                return gate.check(relative, allowImprovement);
            }
            return allowImprovement ? gate.updateUnlessWorse(relative) : gate.update();
        }
    }

    private void print(Case check) {
        terminal.println(Message.joined(
                " ", List.of(Message.of("gate.outcome." + Ids.of(check.outcome())), check.name())));
        terminal.out()
                .println("  "
                        + Printable.inTerminal(terminal.say(check.message())).replace("\n", "\n  "));
    }
}
