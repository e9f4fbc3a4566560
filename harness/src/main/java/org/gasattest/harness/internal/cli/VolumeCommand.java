package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.gasattest.candidates.conditions.StandardVolume;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.HourlyLog;
import org.gasattest.harness.internal.calculator.volume.VolumeReport;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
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
            "z is by that standard below 250 K, and by GERG-91 from there up.",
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
        if (gases.size() > 1) {
            throw new BadInputException("--gas has " + gases.size() + " gases, and a log is reduced for one");
        }
        StandardVolume standardVolume = StandardVolume.of(gases.get(0).gas());
        remarks.addAll("", standardVolume.notes());
        VolumeReport report = new VolumeReport(standardVolume, substituteTemperature());
        try (HourlyLog log = HourlyLog.open(file, substitute != null, gas.atmosphere(), remarks)) {
            HeldOutput.print(terminal, format, out -> report.write(log, format, out));
        }
        remarks.tell(terminal::note);
        if (!report.isComplete()) {
            terminal.note("The total is incomplete. Each row that it lacks has a note with the reason.");
            return ExitStatus.NOT_ACCEPTED;
        }
        return ExitStatus.DONE;
    }

    private OptionalDouble substituteTemperature() {
        String text = substitute;
        if (text == null) {
            return OptionalDouble.empty();
        }
        double temperature = FlagValue.of("--substitute-T", () -> Quantity.TEMPERATURE.parse(text));
        Range range = BuiltInMethods.byId("gerg-91").scope(Property.Z).temperature();
        if (!range.contains(temperature)) {
            throw new BadInputException("--substitute-T must be within the " + range + " K of GERG-91."
                    + (temperature < 150 ? " If it is in degrees Celsius, write C after the number." : ""));
        }
        return OptionalDouble.of(temperature);
    }
}
