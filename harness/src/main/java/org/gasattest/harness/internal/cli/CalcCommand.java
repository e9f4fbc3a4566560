package org.gasattest.harness.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gasattest.candidates.internal.calorific.Iso6976Method;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.calculator.calc.Calculation;
import org.gasattest.harness.internal.calculator.calc.CompositionReport;
import org.gasattest.harness.internal.calculator.calc.ErrorList;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Iso6976Report;
import org.gasattest.harness.internal.calculator.calc.Output;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.QualityReport;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.HeldOutput;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.RowLimit;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110)
public final class CalcCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Remarks remarks = new Remarks();

    @Option(names = "--method", paramLabel = "ID")
    private @Nullable String methodId;

    @Option(names = "--properties", paramLabel = "LIST")
    private @Nullable String properties;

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

    @Option(names = "--trace")
    private boolean trace;

    @Option(names = "--format", paramLabel = "FORMAT")
    private OutputFormat format = OutputFormat.TABLE;

    CalcCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ErrorList inputErrors = FlagValue.of("--error", () -> ErrorList.parse(errors));
        try {
            HeldOutput.print(terminal, format, out -> write(inputErrors, new Output(format, terminal.messages(), out)));
        } finally {
            remarks.notes().forEach(terminal::note);
            remarks.warnings().forEach(terminal::warning);
        }
        return ExitStatus.DONE;
    }

    private void write(ErrorList inputErrors, Output out) throws IOException {
        Method method = method();
        if (method == null && properties != null) {
            throw BadInputException.of("calc.properties_need_method");
        }
        if (trace && (method == null || !errors.isEmpty())) {
            throw BadInputException.of("calc.trace_needs_method");
        }
        if (composition) {
            if (quality || method != null || !errors.isEmpty()) {
                throw BadInputException.of("calc.composition_goes_alone");
            }
            CompositionReport.of(gasesWithoutStates("--composition")).write(out);
        } else if (method == null) {
            if (!quality) {
                throw BadInputException.of("calc.no_method");
            }
            QualityReport.of(gasesWithoutStates("--quality"), inputErrors, remarks)
                    .write(out);
        } else if (method.properties().stream().anyMatch(Property::dependsOnState)) {
            if (quality) {
                throw BadInputException.of("calc.quality_with_method");
            }
            writeAtStates(method, inputErrors, out);
        } else {
            writeForGasAlone(method, inputErrors, out);
        }
    }

    private void writeForGasAlone(Method method, ErrorList inputErrors, Output out) throws IOException {
        if (points != null) {
            if (!pressures.isEmpty() || !temperatures.isEmpty() || phase != null || !errors.isEmpty()) {
                throw BadInputException.of("calc.points_go_alone", method.id());
            }
            writePoints(points, method, calculation(method, inputErrors).withoutPhaseTest(), out);
        } else if (properties == null && !trace && method instanceof Iso6976Method) {
            Iso6976Report.of(
                            gasesWithoutStates(method.id()),
                            method.referenceConditions().orElseThrow(),
                            inputErrors,
                            remarks)
                    .write(out);
        } else if (errors.isEmpty()) {
            calculation(method, inputErrors).overGases(gasesWithoutStates(method.id()), out);
        } else {
            throw BadInputException.of("calc.no_uncertainties");
        }
    }

    private Calculation calculation(Method method, ErrorList inputErrors) {
        String named = properties;
        Set<Property> wanted =
                named == null ? method.properties() : FlagValue.of("--properties", () -> PlanKey.properties(named));
        Calculation calculation = new Calculation(method, wanted, inputErrors, remarks);
        return trace ? calculation.withTrace() : calculation;
    }

    private @Nullable Method method() {
        if (methodId == null) {
            if (conditions != null) {
                throw BadInputException.of("calc.conditions_need_method");
            }
            return null;
        }
        Method method = BuiltInMethods.byId(methodId);
        try {
            return conditions == null ? method : method.withReferenceConditions(ReferenceConditions.parse(conditions));
        } catch (IllegalArgumentException | RefusalException refused) {
            throw new BadInputException(Causes.of(refused).at("--conditions"));
        }
    }

    private List<GivenGas> gasesWithoutStates(String calculation) {
        if (points != null || !pressures.isEmpty() || !temperatures.isEmpty() || phase != null) {
            throw BadInputException.of("calc.takes_no_states", calculation);
        }
        if (gas.atmosphere().isPresent()) {
            remarks.add(Message.of("calc.atmosphere_without_pressure"));
        }
        return gas.required(remarks);
    }

    private void writeAtStates(Method method, ErrorList inputErrors, Output out) throws IOException {
        if (points == null
                ? pressures.isEmpty() || temperatures.isEmpty()
                : pressures.size() + temperatures.size() > 0) {
            throw BadInputException.of("calc.no_states");
        }
        Calculation calculation = calculation(method, inputErrors);
        if (phase == null ? points != null : phase == Plan.PhaseRule.ANY) {
            calculation.withoutPhaseTest();
        }
        if (gas.omitsHydrogen()
                && method.input() == Method.Input.HEATING_VALUE
                && method.ownComponents().contains(Component.HYDROGEN)) {
            remarks.add(Message.of("calc.no_hydrogen"));
        }
        if (points == null) {
            List<GivenGas> gases = gas.required(remarks);
            calculation.overGrid(
                    gases, gas.pressures(pressures, remarks), gas.temperatures(temperatures, remarks), out);
        } else {
            writePoints(points, method, calculation, out);
        }
    }

    private void writePoints(Path file, Method method, Calculation calculation, Output out) throws IOException {
        List<GivenGas> gases = gas.optional(remarks);
        Message input = Message.of("table.standard_input");
        try (PointsTable table = file.toString().equals("-")
                ? PointsTable.open(
                        RowLimit.checked(terminal.in(), input), input, gas.atmosphere(), gas.normalize(), method)
                : PointsTable.open(file, gas.atmosphere(), gas.normalize(), method)) {
            if (gas.atmosphere().isPresent() && !table.isGauge()) {
                remarks.addUnusedAtmosphere();
            }
            if (!table.hasGas()) {
                gas.remarkOnUnusedNormalize(remarks);
            }
            calculation.overPoints(table, gases, out);
            table.notes().forEach(note -> terminal.note(Message.just(note)));
        }
    }
}
