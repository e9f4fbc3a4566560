package org.gasattest.harness.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.calculator.calc.Calculation;
import org.gasattest.harness.internal.calculator.calc.CompositionReport;
import org.gasattest.harness.internal.calculator.calc.ErrorList;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.QualityReport;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.calc.ValueList;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.reference.Method;
import org.gasattest.reports.internal.record.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description = "Calculates the properties of a gas at given states, or its quality at standard conditions.",
        footer = {
            "",
            "Example:",
            "  gasattest calc --method gost-30319.3-96 --gas methane=95,ethane=3,nitrogen=2 --p 5 --T 290",
            "  gasattest calc --method gerg-91 --rho-c 0.68 --n2-percent 0.9 --co2-percent 0.1 --p 10..50:10bar --T 15C",
            "  gasattest calc --quality --gas methane=95,ethane=3,nitrogen=2 --error composition=2,methane=0.1"
        })
public final class CalcCommand implements Callable<Integer> {
    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "calc";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new CalcCommand(terminal);
        }
    }

    private final Terminal terminal;
    private final Remarks remarks = new Remarks();

    @Option(names = "--method", paramLabel = "ID", description = "One of those that 'gasattest methods' lists.")
    private @Nullable String methodId;

    @Option(
            names = "--quality",
            description = "In place of a method: standard density, heating values and the Wobbe index.")
    private boolean quality;

    @Option(names = "--composition", description = "In place of a method: the gas as read, by mole and by volume.")
    private boolean composition;

    @Mixin
    private GasOptions gas = new GasOptions();

    @Option(
            names = "--p",
            paramLabel = "VALUES",
            description = "Absolute pressure in MPa or a named unit: 5, 50bar, 1,2.5,5 or LOW..HIGH:STEP.")
    private List<String> pressures = new ArrayList<>();

    @Option(
            names = {"--T", "--t"},
            paramLabel = "VALUES",
            description = "Temperature in K or a named unit: 290, 15C, 250,300 or -20..40:10C.")
    private List<String> temperatures = new ArrayList<>();

    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "A table of states, or a request, in place of --p and --T; - is standard input.")
    private @Nullable Path points;

    @Option(
            names = "--phase",
            paramLabel = "gas|any",
            description =
                    "Warn of states that are not gas, or skip that test. The default is gas, and any for --points.")
    private Plan.@Nullable PhaseRule phase;

    @Option(
            names = "--error",
            paramLabel = "NAME=PERCENT",
            description = {
                "Relative errors of the inputs, such as p=0.25,T=0.1,nitrogen=4.",
                "NAME is p, T, rho_c, a component, or composition for all the others.",
                "A property as NAME gives the method's own error for it."
            })
    private List<String> errors = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    private OutputFormat format = OutputFormat.TABLE;

    private CalcCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ErrorList inputErrors = FlagValue.of("--error", () -> ErrorList.parse(errors));
        try {
            HeldOutput.print(terminal, format, out -> {
                if (quality || composition) {
                    writeGas(inputErrors, out);
                } else {
                    writeProperties(inputErrors, out);
                }
            });
        } finally {
            remarks.tell(terminal::note);
        }
        return ExitStatus.DONE;
    }

    private void writeGas(ErrorList inputErrors, Writer out) throws IOException {
        if (methodId != null || points != null || !pressures.isEmpty() || !temperatures.isEmpty() || phase != null) {
            throw new BadInputException((quality ? "--quality" : "--composition")
                    + " is for standard conditions, and takes no method and no states");
        }
        if (!composition) {
            QualityReport.of(gas.required(remarks), inputErrors, remarks).write(format, out);
        } else if (quality || !errors.isEmpty()) {
            throw new BadInputException("--composition goes with neither --quality nor --error");
        } else {
            CompositionReport.of(gas.required(remarks)).write(format, out);
        }
    }

    private void writeProperties(ErrorList inputErrors, Writer out) throws IOException {
        if (methodId == null) {
            throw new BadInputException("give --method ID, such as gost-30319.3-96, or --quality for heating values");
        }
        Method method = BuiltInMethods.byId(methodId);
        Calculation calculation = new Calculation(method, inputErrors, remarks);
        if (phase == null ? points != null : phase == Plan.PhaseRule.ANY) {
            calculation.withoutPhaseTest();
        }
        if (points == null
                ? pressures.isEmpty() || temperatures.isEmpty()
                : pressures.size() + temperatures.size() > 0) {
            throw new BadInputException("give the states either with both --p and --T, or with --points");
        }
        List<GivenGas> gases = points == null ? gas.required(remarks) : gas.optional(remarks);
        if (points == null) {
            calculation.overGrid(gases, pressures(), values("--T", temperatures, Quantity.TEMPERATURE), format, out);
            return;
        }
        try (PointsTable table = points.toString().equals("-")
                ? PointsTable.open(terminal.in(), "standard input", gas.atmosphere(), gas.normalize())
                : PointsTable.open(points, gas.atmosphere(), gas.normalize())) {
            if (gas.atmosphere().isPresent() && !table.isGauge()) {
                remarks.addUnusedAtmosphere();
            }
            calculation.overPoints(table, gases, format, out);
            table.notes().forEach(note -> terminal.note(note.text()));
        }
    }

    private List<Double> pressures() {
        List<Double> values = values("--p", pressures, Quantity.PRESSURE);
        if (gas.atmosphere().isPresent() && pressures.stream().noneMatch(ValueList::hasGaugePressure)) {
            remarks.addUnusedAtmosphere();
        }
        return values;
    }

    private List<Double> values(String flag, List<String> arguments, Quantity quantity) {
        OptionalDouble atmosphere = gas.atmosphere();
        List<Double> values = new ArrayList<>();
        for (String argument : arguments) {
            values.addAll(FlagValue.of(flag, () -> ValueList.parse(argument, quantity, atmosphere)));
            if (ValueList.mayBeOneNumber(argument, quantity)) {
                remarks.add(flag + " " + argument + " is read as two values. For one, write "
                        + argument.replace(',', '.') + ".");
            }
        }
        return values;
    }
}
