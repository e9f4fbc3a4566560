package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gasattest.harness.internal.calculator.calc.Calculator.Answer;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.external.PointRow;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.phase.Phase;

/** One run of a method over gases and states, written as a row for each. */
public final class Calculation {
    /** Rows that are held in memory are for a person to read. */
    private static final int MOST_HELD = 10_000;

    private final Method method;
    private final Calculator calculator;
    private final Remarks remarks;
    private final PhaseCheck phases;
    private boolean testsPhase = true;
    private boolean traces;

    public Calculation(Method method, ErrorList errors, Remarks remarks) {
        this(method, method.properties(), errors, remarks);
    }

    /** Of these properties alone, which may be optional ones. */
    public Calculation(Method method, Set<Property> properties, ErrorList errors, Remarks remarks) {
        for (Property property : properties) {
            if (!method.gives(property)) {
                throw BadInputException.of(
                        "calc.method_lacks_property",
                        method.id(),
                        property.id(),
                        Stream.of(Property.values())
                                .filter(method::gives)
                                .map(Property::id)
                                .toList());
            }
        }
        this.method = method;
        this.calculator = new Calculator(method, properties, errors, remarks);
        this.remarks = remarks;
        this.phases = new PhaseCheck(remarks);
        if (method.referenceConditions().isPresent()) {
            // The first note says what a heating value and a relative density refer to.
            remarks.addAll("", method.notes().subList(0, 1));
        }
    }

    /** Takes any state as gas, which saves the time of testing it. */
    public Calculation withoutPhaseTest() {
        testsPhase = false;
        return this;
    }

    /** Gives a row to each intermediate value and each result, in place of one row to a state. */
    public Calculation withTrace() {
        traces = true;
        return this;
    }

    /** Every gas at every pair of pressure and temperature. It is bad input if none of them has any result. */
    public Calculated overGrid(List<GivenGas> gases, List<Double> pressures, List<Double> temperatures) {
        List<ResultRow> rows = new ArrayList<>();
        Sheet sheet = new Sheet(false, gases.size() > 1, OutputFormat.JSON);
        fill(sheet, new States(gases, pressures, temperatures).within(MOST_HELD), rows::add);
        return Calculated.of(new ResultTable(sheet.columns(), rows));
    }

    /** Every gas, by a method whose properties belong to the gas alone. */
    public void overGases(List<GivenGas> gases, Output out) throws IOException {
        withoutPhaseTest()
                .overGrid(gases, List.of(StandardConditions.PRESSURE), List.of(StandardConditions.TEMPERATURE), out);
    }

    /** Every gas at every pair, in a grid of any size, written as it goes. */
    public void overGrid(List<GivenGas> gases, List<Double> pressures, List<Double> temperatures, Output out)
            throws IOException {
        Sheet sheet = new Sheet(false, gases.size() > 1, out.format());
        RowWriter writer = out.open(sheet.columns());
        fill(sheet, new States(gases, pressures, temperatures).within(ValueList.MOST_STATES), writer::write);
        writer.finish();
    }

    private <E extends Exception> void fill(Sheet sheet, States grid, Rows<E> rows) throws E {
        remarkOnUnusedDensity(grid.gases());
        Message firstRefusal = Message.NONE;
        boolean answered = false;
        for (GivenGas gas : grid.gases()) {
            for (double temperature : grid.temperatures()) {
                for (double pressure : grid.pressures()) {
                    Answer answer = calculator.at(gas, pressure, temperature);
                    sheet.add(
                            "",
                            gas,
                            new State(pressure, temperature),
                            answer,
                            () -> gas.at(pressure, temperature),
                            rows);
                    answered |= !answer.isRefused();
                    firstRefusal = Message.NONE.equals(firstRefusal) ? answer.note() : firstRefusal;
                }
            }
        }
        if (!answered) {
            throw new BadInputException(grid.size() == 1 ? firstRefusal : Message.of("calc.no_result", firstRefusal));
        }
        calculator.finish();
        phases.finish();
    }

    /** Each row of a table, for its own gas or else for each given one. A refused row is a result like any other. */
    public void overPoints(PointsTable points, List<GivenGas> gases, Output out) throws IOException {
        if (points.hasGas() != gases.isEmpty()) {
            throw BadInputException.of(points.hasGas() ? "calc.points_have_gas" : "calc.points_lack_gas");
        }
        remarkOnUnusedDensity(gases);
        Sheet sheet = new Sheet(points.hasIds(), gases.size() > 1, out.format());
        RowWriter writer = out.open(sheet.columns());
        boolean empty = true;
        for (PointRow point : points) {
            for (GivenGas gas :
                    point.gas().map(own -> List.of(new GivenGas("", own))).orElse(gases)) {
                Answer answer = calculator.at(gas, point.pressure(), point.temperature());
                sheet.add(
                        point.id(),
                        gas,
                        new State(point.pressure(), point.temperature()),
                        answer,
                        () -> Message.joined(", ", List.of(point.place(), Message.just(gas.name()))),
                        writer::write);
            }
            empty = false;
        }
        if (empty) {
            throw BadInputException.of("calc.points_lack_rows");
        }
        calculator.finish();
        if (testsPhase) {
            phases.consider(points.notes());
            phases.finish();
        }
        writer.finish();
    }

    private void remarkOnUnusedDensity(List<GivenGas> gases) {
        for (GivenGas given : gases) {
            if (method.input() != Method.Input.STANDARD_DENSITY
                    && given.gas().standardDensity().isPresent()
                    && given.gas().composition().isPresent()) {
                remarks.add(Message.of("calc.density_unused_by_method", method.id()));
            }
        }
    }

    /** Takes rows into memory, which cannot fail, or into a file, which can. */
    private interface Rows<E extends Exception> {
        void add(ResultRow row) throws E;
    }

    private record States(List<GivenGas> gases, List<Double> pressures, List<Double> temperatures) {
        long size() {
            return (long) gases.size() * pressures.size() * temperatures.size();
        }

        States within(int limit) {
            if (size() > limit) {
                throw BadInputException.of("calc.too_many_states", size(), limit);
            }
            return this;
        }
    }

    /** Lays out the rows of one run. */
    private final class Sheet {
        private final boolean withId;
        private final boolean withGas;
        private final boolean withState;
        private final boolean withPhase;

        Sheet(boolean withId, boolean withGas, OutputFormat format) {
            this.withId = withId;
            this.withGas = withGas;
            // CSV with ids is a response to a request, which does not repeat the state.
            this.withState = (!withId || format != OutputFormat.CSV)
                    && method.properties().stream().anyMatch(Property::dependsOnState);
            this.withPhase = format == OutputFormat.JSON;
        }

        ResultColumns columns() {
            List<Field> fields = new ArrayList<>(withState ? List.of(Field.PRESSURE, Field.TEMPERATURE) : List.of());
            fields.addAll(traces ? List.of(new Field("value", "", Field.AS_TYPED)) : calculator.fields());
            return new ResultColumns(
                    traced(labels("id", "gas"), "symbol", "unit"),
                    fields,
                    calculator.errorKeys(),
                    calculator.hasPrintedErrors());
        }

        private List<String> traced(List<String> labels, String symbol, String unit) {
            return traces
                    ? Stream.concat(labels.stream(), Stream.of(symbol, unit)).toList()
                    : labels;
        }

        <E extends Exception> void add(
                String id, GivenGas gas, State state, Answer answer, Supplier<Message> place, Rows<E> rows) throws E {
            ResultRow whole = row(id, gas, state, answer, place);
            if (!traces) {
                rows.add(whole);
                return;
            }
            Message note = whole.note();
            for (Trace.Step step : calculator.steps(gas, state, answer)) {
                double[] numbers = Arrays.copyOf(whole.numbers(), withState ? 3 : 1);
                numbers[numbers.length - 1] = step.value();
                rows.add(new ResultRow(
                        traced(labels(id, gas.name()), step.symbol(), step.unit()),
                        numbers,
                        Map.of(),
                        note,
                        whole.phase()));
                note = Message.NONE;
            }
        }

        private ResultRow row(String id, GivenGas gas, State state, Answer answer, Supplier<Message> place) {
            double[] numbers = answer.values();
            if (withState) {
                numbers = new double[2 + answer.values().length];
                numbers[0] = state.pressure();
                numbers[1] = state.temperature();
                System.arraycopy(answer.values(), 0, numbers, 2, answer.values().length);
            }
            Message note = answer.note();
            String phase = "";
            if (testsPhase && !answer.isRefused()) {
                note = ResultRow.noteOf(note, phases.check(gas, state.pressure(), state.temperature(), place));
                if (withPhase) {
                    phase = phases.phase(gas, state.pressure(), state.temperature())
                            .map(Phase::id)
                            .orElse("");
                }
            }
            return new ResultRow(labels(id, gas.name()), numbers, answer.errors(), note, phase);
        }

        private List<String> labels(String id, String gas) {
            return List.of(id, gas).subList(withId ? 0 : 1, withGas ? 2 : 1);
        }
    }
}
