package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Output;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.dew.DewPlot;
import org.gasattest.harness.internal.calculator.dew.DewReport;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110)
public final class DewCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Remarks remarks = new Remarks();

    @Mixin
    private GasOptions gas = new GasOptions();

    @Option(names = "--p", paramLabel = "VALUES")
    private List<String> pressures = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT")
    private OutputFormat format = OutputFormat.TABLE;

    @Option(names = "--plot", paramLabel = "FILE.svg")
    private @Nullable Path plot;

    @Option(names = "--lang", paramLabel = "en|ru")
    private Language language = Language.EN;

    DewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try {
            List<GivenGas> gases = gas.optional(remarks);
            if (gases.isEmpty()) {
                throw BadInputException.of("dew.no_gas");
            }
            if (plot != null) {
                requireDrawable(plot, gases.size());
            }
            DewReport report = DewReport.of(gases, gas.pressures(pressures, remarks), remarks);
            if (plot != null) {
                WholeFile.replace(
                        plot, DewPlot.svg(report.dews().get(0), null, language).getBytes(UTF_8));
            }
            HeldOutput.print(terminal, format, out -> report.write(new Output(format, terminal.messages(), out)));
        } finally {
            remarks.tell(terminal::note);
        }
        return ExitStatus.DONE;
    }

    private static void requireDrawable(Path file, int gases) {
        if (gases > 1) {
            throw BadInputException.of("dew.plot_of_one", gases);
        }
        // This also keeps a slip of the hand from writing over the analysis.
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw BadInputException.of("dew.plot_name", file);
        }
        WholeFile.requireReplaceable(file);
    }
}
