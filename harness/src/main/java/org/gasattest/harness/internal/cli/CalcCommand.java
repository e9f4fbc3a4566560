package org.gasattest.harness.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.calculator.calc.Calculation;
import org.gasattest.harness.internal.calculator.calc.CompositionReport;
import org.gasattest.harness.internal.calculator.calc.ErrorList;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Iso6976Report;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.QualityReport;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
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
            "  gasattest calc --method sgerg-88 --hs 40.66 --relative-density 0.581 --co2-percent 0.6 --p 6 --T 270",
            "  gasattest calc --quality --method iso-6976-2016 --conditions 15/15 --gas methane=95,ethane=3,nitrogen=2",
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
            description =
                    "Standard density, heating values and the Wobbe index: by GOST 30319.1-96, or with --method iso-6976-2016.")
    private boolean quality;

    @Option(names = "--composition", description = "In place of a method: the gas as read, by mole and by volume.")
    private boolean composition;

    @Option(
            names = "--conditions",
            paramLabel = "T1/T2[/P]",
            description = "The temperatures of combustion and metering, for ISO 6976 (25/20 by default) and AGA8 GROSS"
                    + " (60F/60F/14.73psia).")
    private @Nullable String conditions;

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
                "NAME is p, T, rho_c, hs, relative_density, a component, or composition for all the others.",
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
            HeldOutput.print(terminal, format, out -> write(inputErrors, out));
        } finally {
            remarks.notes().forEach(terminal::note);
            remarks.warnings().forEach(terminal::warning);
        }
        return ExitStatus.DONE;
    }

    private void write(ErrorList inputErrors, Writer out) throws IOException {
        Method method = method();
        if (composition) {
            if (quality || method != null || !errors.isEmpty()) {
                throw new BadInputException("--composition goes with neither --quality, --method nor --error");
            }
            CompositionReport.of(gasesWithoutStates("--composition")).write(format, out);
        } else if (method == null) {
            if (!quality) {
                throw new BadInputException(
                        "give --method ID, such as gost-30319.3-96, or --quality for heating values");
            }
            QualityReport.of(gasesWithoutStates("--quality"), inputErrors, remarks)
                    .write(format, out);
        } else if (method.properties().stream().anyMatch(Property::dependsOnState)) {
            if (quality) {
                throw new BadInputException("--quality takes no method but iso-6976-2016. Without --method, it"
                        + " follows GOST 30319.1-96.");
            }
            writeAtStates(method, inputErrors, out);
        } else if (points == null) {
            Iso6976Report.of(
                            gasesWithoutStates(method.id()),
                            method.referenceConditions().orElseThrow(),
                            inputErrors,
                            remarks)
                    .write(format, out);
        } else {
            if (!pressures.isEmpty() || !temperatures.isEmpty() || phase != null || !errors.isEmpty()) {
                throw new BadInputException(method.id() + " with --points takes none of --p, --T, --phase and --error."
                        + " For uncertainties, give the table of gases with --gas.");
            }
            writePoints(points, method, new Calculation(method, inputErrors, remarks).withoutPhaseTest(), out);
        }
    }

    private @Nullable Method method() {
        if (methodId == null) {
            if (conditions != null) {
                throw new BadInputException(
                        "--conditions needs a method that takes them, such as --method iso-6976-2016");
            }
            return null;
        }
        Method method = BuiltInMethods.byId(methodId);
        try {
            return conditions == null ? method : method.withReferenceConditions(ReferenceConditions.parse(conditions));
        } catch (IllegalArgumentException | RefusalException refused) {
            throw new BadInputException("--conditions: " + refused.getMessage());
        }
    }

    private List<GivenGas> gasesWithoutStates(String calculation) {
        if (points != null || !pressures.isEmpty() || !temperatures.isEmpty() || phase != null) {
            throw new BadInputException(
                    calculation + " is for standard conditions, and takes no states and no --phase");
        }
        if (gas.atmosphere().isPresent()) {
            remarks.add("--atmosphere is not used: this calculation takes no pressure.");
        }
        return gas.required(remarks);
    }

    private void writeAtStates(Method method, ErrorList inputErrors, Writer out) throws IOException {
        if (points == null
                ? pressures.isEmpty() || temperatures.isEmpty()
                : pressures.size() + temperatures.size() > 0) {
            throw new BadInputException("give the states either with both --p and --T, or with --points");
        }
        Calculation calculation = new Calculation(method, inputErrors, remarks);
        if (phase == null ? points != null : phase == Plan.PhaseRule.ANY) {
            calculation.withoutPhaseTest();
        }
        if (gas.omitsHydrogen()
                && method.input() == Method.Input.HEATING_VALUE
                && method.ownComponents().contains(Component.HYDROGEN)) {
            remarks.add("The gas is taken to hold no hydrogen. If it does, give --h2-percent.");
        }
        if (points == null) {
            List<GivenGas> gases = gas.required(remarks);
            calculation.overGrid(
                    gases, gas.pressures(pressures, remarks), gas.temperatures(temperatures, remarks), format, out);
        } else {
            writePoints(points, method, calculation, out);
        }
    }

    private void writePoints(Path file, Method method, Calculation calculation, Writer out) throws IOException {
        List<GivenGas> gases = gas.optional(remarks);
        try (PointsTable table = file.toString().equals("-")
                ? PointsTable.open(terminal.in(), "standard input", gas.atmosphere(), gas.normalize(), method)
                : PointsTable.open(file, gas.atmosphere(), gas.normalize(), method)) {
            if (gas.atmosphere().isPresent() && !table.isGauge()) {
                remarks.addUnusedAtmosphere();
            }
            if (!table.hasGas()) {
                gas.remarkOnUnusedNormalize(remarks);
            }
            calculation.overPoints(table, gases, format, out);
            table.notes().forEach(note -> terminal.note(note.text()));
        }
    }
}
