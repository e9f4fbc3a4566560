package org.gasattest.benchmarks.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gasattest.benchmarks.internal.history.Measurements;
import org.gasattest.benchmarks.internal.history.ResultFiles;
import org.gasattest.benchmarks.internal.history.SpeedChange;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gasattest bench}. */
@Command(name = "bench", sortOptions = false)
@SuppressWarnings("FieldCanBeFinal") // picocli sets the fields.
public final class BenchCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME")
    private List<String> names = new ArrayList<>();

    @Option(names = "--quick")
    private boolean quick;

    @Option(names = "--out", paramLabel = "DIR")
    private Path out = Path.of("bench-results");

    @Option(names = "--commit", paramLabel = "ID")
    private @Nullable String commit;

    @Option(names = "--baseline", paramLabel = "FILE")
    private @Nullable Path baseline;

    @Option(names = "--threshold", paramLabel = "PERCENT")
    private double threshold = 10;

    @Option(names = "--ratios")
    private boolean ratios;

    @Option(names = "--results", paramLabel = "FILE")
    private @Nullable Path results;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true)
    boolean help;

    private BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!(threshold >= 0 && Double.isFinite(threshold))) {
            throw BadInputException.of("bench.bad_threshold");
        }
        if (results != null && (quick || commit != null || !names.isEmpty())) {
            throw BadInputException.of("bench.results_alone");
        }
        Optional<Measurements> before = Optional.ofNullable(baseline).map(ResultFiles::latest);
        Measurements now = results == null ? measure() : ResultFiles.latest(results);
        BenchSummary.print(now, terminal);
        return before.map(earlier -> judge(earlier, now)).orElse(ExitStatus.DONE);
    }

    private Measurements measure() {
        ResultFolder folder = new ResultFolder(out);
        String id = Optional.ofNullable(commit).or(Commit::ofThisBuild).orElse("unknown");
        Suite suite = quick && names.isEmpty() ? Suite.matching(names).quickOnes() : Suite.matching(names);
        Measurements measured = folder.measure(suite, quick ? Effort.QUICK : Effort.FULL, id, terminal)
                .measurements();
        terminal.note(Message.of("bench.trend_drawn", folder.trendPage()));
        return measured;
    }

    private int judge(Measurements before, Measurements now) {
        SpeedChange comparison = SpeedChange.of(before, now, threshold, ratios);
        if (comparison.changes().isEmpty()) {
            throw BadInputException.of("bench.nothing_to_compare", Objects.requireNonNull(baseline));
        }
        BenchSummary.print(comparison, terminal);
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
