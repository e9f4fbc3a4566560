package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Output;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.HourlyLog;
import org.gasattest.harness.internal.calculator.volume.LogReading;
import org.gasattest.harness.internal.calculator.volume.LogReading.Volumes;
import org.gasattest.harness.internal.calculator.volume.VolumeReport;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110)
public final class VolumeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--log", required = true, paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--readings")
    private boolean readings;

    @Option(names = "--no-readings")
    private boolean noReadings;

    @Option(names = "--column", paramLabel = "NAME=COLUMN")
    private List<String> columns = new ArrayList<>();

    @Mixin
    private GasOptions gas = new GasOptions();

    @Option(names = "--substitute-T", paramLabel = "TEMPERATURE")
    private @Nullable String substitute;

    @Option(names = "--format", paramLabel = "FORMAT")
    private OutputFormat format = OutputFormat.TABLE;

    VolumeCommand(Terminal terminal) {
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
            HeldOutput.print(terminal, format, out -> report.write(new Output(format, terminal.messages(), out)));
            total = report.total();
        }
        remarks.notes().forEach(terminal::note);
        remarks.warnings().forEach(terminal::warning);
        if (!total.isComplete()) {
            terminal.warning(Message.of("volume.incomplete"));
            return ExitStatus.NOT_ACCEPTED;
        }
        return ExitStatus.DONE;
    }

    private Volumes volumes() {
        if (readings && noReadings) {
            throw BadInputException.of("volume.readings_or_not");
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
