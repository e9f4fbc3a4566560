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
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110)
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

    @Option(names = "--method", paramLabel = "ID")
    private @Nullable String methodId;

    @Option(names = "--quality")
    private boolean quality;

    @Option(names = "--composition")
    private boolean composition;

    @Option(names = "--conditions", paramLabel = "T1/T2[/P]")
    private @Nullable String conditions;

    @Mixin
    private GasOptions gas = new GasOptions();

    @Option(names = "--p", paramLabel = "VALUES")
    private List<String> pressures = new ArrayList<>();

    @Option(
            names = {"--T", "--t"},
            paramLabel = "VALUES")
    private List<String> temperatures = new ArrayList<>();

    @Option(names = "--points", paramLabel = "FILE")
    private @Nullable Path points;

    @Option(names = "--phase", paramLabel = "gas|any")
    private Plan.@Nullable PhaseRule phase;

    @Option(names = "--error", paramLabel = "NAME=PERCENT")
    private List<String> errors = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT")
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
                throw new BadInputException(
                        Message.todo("--composition goes with neither --quality, --method nor --error"));
            }
            CompositionReport.of(gasesWithoutStates("--composition")).write(format, out);
        } else if (method == null) {
            if (!quality) {
                throw new BadInputException(
                        Message.todo("give --method ID, such as gost-30319.3-96, or --quality for heating values"));
            }
            QualityReport.of(gasesWithoutStates("--quality"), inputErrors, remarks)
                    .write(format, out);
        } else if (method.properties().stream().anyMatch(Property::dependsOnState)) {
            if (quality) {
                throw new BadInputException(
                        Message.todo("--quality takes no method but iso-6976-2016. Without --method, it"
                                + " follows GOST 30319.1-96."));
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
                throw new BadInputException(
                        Message.todo(method.id() + " with --points takes none of --p, --T, --phase and --error."
                                + " For uncertainties, give the table of gases with --gas."));
            }
            writePoints(points, method, new Calculation(method, inputErrors, remarks).withoutPhaseTest(), out);
        }
    }

    private @Nullable Method method() {
        if (methodId == null) {
            if (conditions != null) {
                throw new BadInputException(
                        Message.todo("--conditions needs a method that takes them, such as --method iso-6976-2016"));
            }
            return null;
        }
        Method method = BuiltInMethods.byId(methodId);
        try {
            return conditions == null ? method : method.withReferenceConditions(ReferenceConditions.parse(conditions));
        } catch (IllegalArgumentException | RefusalException refused) {
            throw new BadInputException(Message.todo("--conditions: " + refused.getMessage()));
        }
    }

    private List<GivenGas> gasesWithoutStates(String calculation) {
        if (points != null || !pressures.isEmpty() || !temperatures.isEmpty() || phase != null) {
            throw new BadInputException(
                    Message.todo(calculation + " is for standard conditions, and takes no states and no --phase"));
        }
        if (gas.atmosphere().isPresent()) {
            remarks.add(Message.todo("--atmosphere is not used: this calculation takes no pressure."));
        }
        return gas.required(remarks);
    }

    private void writeAtStates(Method method, ErrorList inputErrors, Writer out) throws IOException {
        if (points == null
                ? pressures.isEmpty() || temperatures.isEmpty()
                : pressures.size() + temperatures.size() > 0) {
            throw new BadInputException(Message.todo("give the states either with both --p and --T, or with --points"));
        }
        Calculation calculation = new Calculation(method, inputErrors, remarks);
        if (phase == null ? points != null : phase == Plan.PhaseRule.ANY) {
            calculation.withoutPhaseTest();
        }
        if (gas.omitsHydrogen()
                && method.input() == Method.Input.HEATING_VALUE
                && method.ownComponents().contains(Component.HYDROGEN)) {
            remarks.add(Message.todo("The gas is taken to hold no hydrogen. If it does, give --h2-percent."));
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
                ? PointsTable.open(
                        terminal.in(), Message.of("table.standard_input"), gas.atmosphere(), gas.normalize(), method)
                : PointsTable.open(file, gas.atmosphere(), gas.normalize(), method)) {
            if (gas.atmosphere().isPresent() && !table.isGauge()) {
                remarks.addUnusedAtmosphere();
            }
            if (!table.hasGas()) {
                gas.remarkOnUnusedNormalize(remarks);
            }
            calculation.overPoints(table, gases, format, out);
            table.notes().forEach(note -> terminal.note(Message.todo(note.text())));
        }
    }
}
