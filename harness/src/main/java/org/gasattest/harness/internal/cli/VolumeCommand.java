package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.HourlyLog;
import org.gasattest.harness.internal.calculator.volume.LogReading;
import org.gasattest.harness.internal.calculator.volume.LogReading.Volumes;
import org.gasattest.harness.internal.calculator.volume.VolumeReport;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description = {
            "Reduces an hourly log to standard conditions by Annex B of GOST R 70927-2023.",
            "z is by that standard below 250 K, and from there up by GERG-91 or else GOST 30319.2-2015.",
            "The exit status is 1 if the total lacks a row."
        },
        footer = {
            "",
            "Example:",
            "  gasattest volume --log examples/meter-log.csv --gas methane=97,ethane=2,nitrogen=1 --atmosphere 99.8kPa"
        })
public final class VolumeCommand implements Callable<Integer> {
    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "volume";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new VolumeCommand(terminal);
        }
    }

    private final Terminal terminal;

    @Option(
            names = "--log",
            required = true,
            paramLabel = "FILE",
            description = "A table with each hour's volume, mean pressure and mean temperature.")
    private Path file = Path.of("");

    @Option(names = "--readings", description = "The volumes are a meter's running readings: take their differences.")
    private boolean readings;

    @Option(names = "--no-readings", description = "Each volume is its row's own, even if they only grow.")
    private boolean noReadings;

    @Option(
            names = "--column",
            paramLabel = "NAME=COLUMN",
            description =
                    "Read a column, given by its heading or letter, as V_m3, Vc_m3, p_kPa, p_gauge_bar, t_C, time,"
                            + " line or the like. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Mixin
    private GasOptions gas = new GasOptions();

    @Option(
            names = "--substitute-T",
            paramLabel = "TEMPERATURE",
            description = "Correct the standard volumes of a corrector that takes z at this temperature"
                    + " when the gas is below 250 K.")
    private @Nullable String substitute;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    private OutputFormat format = OutputFormat.TABLE;

    private VolumeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Remarks remarks = new Remarks();
        List<GivenGas> gases = gas.required(remarks);
        LogReading reading = new LogReading(volumes(), columns, gas.atmosphere(), substituteTemperature());
        VolumeReport.Total total;
        try (HourlyLog log = HourlyLog.open(file, reading, remarks)) {
            VolumeReport report = new VolumeReport(gases, log);
            HeldOutput.print(terminal, format, out -> report.write(format, out));
            total = report.total();
        }
        remarks.notes().forEach(terminal::note);
        remarks.warnings().forEach(terminal::warning);
        if (!total.isComplete()) {
            terminal.warning("The total is incomplete. Each row that it lacks has a note with the reason.");
            return ExitStatus.NOT_ACCEPTED;
        }
        return ExitStatus.DONE;
    }

    private Volumes volumes() {
        if (readings && noReadings) {
            throw new BadInputException("give --readings or --no-readings, not both");
        }
        return readings ? Volumes.READINGS : noReadings ? Volumes.OF_EACH_ROW : Volumes.UNSTATED;
    }

    private OptionalDouble substituteTemperature() {
        String text = substitute;
        return text == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(FlagValue.of("--substitute-T", () -> Quantity.TEMPERATURE.parse(text)));
    }
}
