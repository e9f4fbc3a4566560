package org.gasattest.benchmarks.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gasattest.benchmarks.internal.history.Measurements;
import org.gasattest.benchmarks.internal.history.ResultFiles;
import org.gasattest.benchmarks.internal.history.SpeedChange;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gasattest bench}. */
@Command(
        name = "bench",
        sortOptions = false,
        description = "Times the solvers with JMH, keeps a history of the results, and finds regressions.",
        footer = {"", "Example:", "  gasattest bench --quick Gost1996"})
@SuppressWarnings("FieldCanBeFinal") // picocli sets the fields.
public final class BenchCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "Run only the benchmarks with one of these in their name.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--quick",
            description =
                    "Take about a minute, not about ten: one JVM each, and only the work for a state unless named.")
    private boolean quick;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where jmh.json, history.json and trend.html go (default: ${DEFAULT-VALUE}).")
    private Path out = Path.of("bench-results");

    @Option(names = "--commit", paramLabel = "ID", description = "The commit to record (default: ask git).")
    private @Nullable String commit;

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Exit with 1 on a regression against this jmh.json, or the last run of this history.json.")
    private @Nullable Path baseline;

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "The slowdown that is still no regression (default: 10).")
    private double threshold = 10;

    @Option(names = "--ratios", description = "Compare ratios even where the machines look the same.")
    private boolean ratios;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "Run and write nothing: take the results from this jmh.json or history.json.")
    private @Nullable Path results;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!(threshold >= 0 && Double.isFinite(threshold))) {
            throw new BadInputException("--threshold must be a percentage of 0 or more");
        }
        if (results != null && (quick || commit != null || !names.isEmpty())) {
            throw new BadInputException("--results runs nothing, so it does not go with names, --quick or --commit");
        }
        Optional<Measurements> before = Optional.ofNullable(baseline).map(ResultFiles::latest);
        Measurements now = results == null ? measure() : ResultFiles.latest(results);
        BenchSummary.print(now, terminal.out());
        return before.map(earlier -> judge(earlier, now)).orElse(ExitStatus.DONE);
    }

    private Measurements measure() {
        ResultFolder folder = new ResultFolder(out);
        String id = Optional.ofNullable(commit).or(Commit::ofThisBuild).orElse("unknown");
        Suite suite = quick && names.isEmpty() ? Suite.matching(names).quickOnes() : Suite.matching(names);
        Measurements measured = folder.measure(suite, quick ? Effort.QUICK : Effort.FULL, id, terminal)
                .measurements();
        terminal.note("the history is drawn in " + folder.trendPage());
        return measured;
    }

    private int judge(Measurements before, Measurements now) {
        SpeedChange comparison = SpeedChange.of(before, now, threshold, ratios);
        if (comparison.changes().isEmpty()) {
            throw new BadInputException(baseline + " has no benchmark that these results can be compared with");
        }
        BenchSummary.print(comparison, terminal.out());
        return comparison.hasRegression() ? ExitStatus.NOT_ACCEPTED : ExitStatus.DONE;
    }

    /** Registers the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "bench";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new BenchCommand(terminal);
        }
    }
}
