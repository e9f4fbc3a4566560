package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.calculator.calc.Calculator.Answer;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.subject.external.PointRow;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.reference.Method;

/** One run of a method over gases and states, written as a row for each. */
public final class Calculation {
    private final Calculator calculator;
    private final OutputFormat format;

    public Calculation(Method method, ErrorList errors, OutputFormat format, Remarks remarks) {
        this.calculator = new Calculator(method, errors, remarks);
        this.format = format;
    }

    /** Every gas at every pair of pressure and temperature. It is bad input if none of them has any result. */
    public void overGrid(List<GivenGas> gases, List<Double> pressures, List<Double> temperatures, Writer out)
            throws IOException {
        long states = (long) gases.size() * pressures.size() * temperatures.size();
        if (states > ValueList.MOST_STATES) {
            throw new BadInputException(states + " states are asked for, and the limit is " + ValueList.MOST_STATES);
        }
        Sheet sheet = new Sheet(false, gases.size() > 1, out);
        String firstRefusal = "";
        boolean answered = false;
        for (GivenGas gas : gases) {
            for (double temperature : temperatures) {
                for (double pressure : pressures) {
                    Answer answer = sheet.add("", gas, pressure, temperature);
                    answered |= !answer.isRefused();
                    firstRefusal = firstRefusal.isEmpty() ? answer.note() : firstRefusal;
                }
            }
        }
        if (!answered) {
            throw new BadInputException((states == 1 ? "" : "no state has a result. The first: ") + firstRefusal);
        }
        sheet.finish();
    }

    /** Each row of a table, for its own gas or else for each given one. A refused row is a result like any other. */
    public void overPoints(PointsTable points, List<GivenGas> gases, Writer out) throws IOException {
        if (points.hasGas() != gases.isEmpty()) {
            throw new BadInputException(
                    points.hasGas()
                            ? "the table of points has its own gases, so --gas and --rho-c cannot be given too"
                            : "the table of points has no columns for a gas. Give one with --gas or --rho-c.");
        }
        Sheet sheet = new Sheet(points.hasIds(), gases.size() > 1, out);
        boolean empty = true;
        for (PointRow point : points) {
            for (GivenGas gas :
                    point.gas().map(own -> List.of(new GivenGas("", own))).orElse(gases)) {
                sheet.add(point.id(), gas, point.pressure(), point.temperature());
            }
            empty = false;
        }
        if (empty) {
            throw new BadInputException("the table of points has headings, but no rows");
        }
        sheet.finish();
    }

    /** The rows of one run. CSV with ids is a response to a request, which does not repeat the state. */
    private final class Sheet {
        private final boolean withId;
        private final boolean withGas;
        private final boolean withState;
        private final RowWriter writer;

        Sheet(boolean withId, boolean withGas, Writer out) throws IOException {
            this.withId = withId;
            this.withGas = withGas;
            this.withState = !withId || format != OutputFormat.CSV;
            List<Field> fields = new ArrayList<>(withState ? List.of(Field.PRESSURE, Field.TEMPERATURE) : List.of());
            fields.addAll(calculator.fields());
            this.writer = format.open(new ResultColumns(labels("id", "gas"), fields, calculator.errorKeys()), out);
        }

        Answer add(String id, GivenGas gas, double pressure, double temperature) throws IOException {
            Answer answer = calculator.at(gas, pressure, temperature);
            double[] numbers = answer.values();
            if (withState) {
                numbers = new double[2 + answer.values().length];
                numbers[0] = pressure;
                numbers[1] = temperature;
                System.arraycopy(answer.values(), 0, numbers, 2, answer.values().length);
            }
            writer.write(new ResultRow(labels(id, gas.name()), numbers, answer.errors(), answer.note()));
            return answer;
        }

        void finish() throws IOException {
            calculator.finish();
            writer.finish();
        }

        private List<String> labels(String id, String gas) {
            return List.of(id, gas).subList(withId ? 0 : 1, withGas ? 2 : 1);
        }
    }
}
