package org.gasattest.harness.internal.calculator.dew;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Output;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.calc.ResultColumns;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.calculator.calc.ResultRow;
import org.gasattest.harness.internal.calculator.calc.ResultTable;
import org.gasattest.harness.internal.calculator.calc.ShownTable;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Numbers;

/** The dew points of one or more gases, and the two extremes of each one's curve. */
public final class DewReport {
    static final int MOST_GASES = 1000;
    static final int MOST_POINTS = 50_000;

    private static final double ZERO_CELSIUS = 273.15;
    private static final List<Field> DRY =
            List.of(Field.PRESSURE, new Field("T_dew_K", "", 2), new Field("T_dew_C", "", 2));
    private static final List<Field> WATER =
            List.of(new Field("T_water_dew_K", "", 2), new Field("T_water_dew_C", "", 2));
    private static final List<Field> EXTREMES = List.of(
            new Field("cricondentherm_K", "", 2),
            new Field("at_p_MPa", "", 1),
            new Field("cricondenbar_MPa", "", 2),
            new Field("at_T_K", "", 0));

    private final List<OfGas> gases;
    private final List<Field> fields = new ArrayList<>(DRY);

    private record OfGas(Dew dew, List<Dew.Isobar> isobars) {}

    private DewReport(List<OfGas> gases) {
        this.gases = gases;
        if (gases.stream().anyMatch(gas -> gas.dew.isWet())) {
            fields.addAll(WATER);
        }
    }

    /** At pressures in MPa. If there are none, each gas gets its {@link Dew#usualPressures}. */
    public static DewReport of(List<GivenGas> given, List<Double> pressures, Remarks remarks) {
        if (given.size() > MOST_GASES || (long) given.size() * pressures.size() > MOST_POINTS) {
            throw BadInputException.of("dew.too_many", MOST_GASES, MOST_POINTS);
        }
        List<OfGas> gases = new ArrayList<>();
        for (GivenGas gas : given) {
            try {
                Dew dew = Dew.of(gas);
                List<Double> asked = pressures.isEmpty() ? dew.usualPressures() : pressures;
                gases.add(new OfGas(dew, asked.stream().map(dew::at).toList()));
                remarks.addAll(gas.name(), dew.diagram().notes());
                dew.notes().forEach(note -> remarks.add(gas.about(note)));
                remarks.add(Dew.MODEL);
            } catch (RefusalException refusal) {
                throw new BadInputException(gas.about(Causes.of(refusal)));
            }
        }
        return new DewReport(gases);
    }

    public List<Dew> dews() {
        return gases.stream().map(OfGas::dew).toList();
    }

    public void write(Output out) throws IOException {
        switch (out.format()) {
            case TABLE -> out.print(shown());
            case CSV -> table(true).write(out);
            case JSON -> writeJson(out.writer());
        }
    }

    /** The dew points, then the extremes. */
    private List<ShownTable> shown() {
        List<ResultRow> rows = gases.stream()
                .map(gas -> new ResultRow(labels(gas), extremes(gas.dew)))
                .toList();
        List<ShownTable> tables = new ArrayList<>(table(false).shown());
        tables.addAll(new ResultTable(columns(EXTREMES), rows).shown());
        return tables;
    }

    /** A flat file has no place for a second table, so each of its rows repeats the extremes. */
    private ResultTable table(boolean withExtremes) {
        List<Field> all = new ArrayList<>(fields);
        all.addAll(withExtremes ? EXTREMES : List.of());
        List<ResultRow> rows = new ArrayList<>();
        for (OfGas gas : gases) {
            double[] extremes = withExtremes ? extremes(gas.dew) : new double[0];
            for (Dew.Isobar isobar : gas.isobars) {
                double[] numbers = DoubleStream.concat(DoubleStream.of(numbers(isobar)), DoubleStream.of(extremes))
                        .toArray();
                rows.add(new ResultRow(labels(gas), numbers, Map.of(), note(gas.dew, isobar)));
            }
        }
        return new ResultTable(columns(all), rows);
    }

    private ResultColumns columns(List<Field> numbers) {
        return new ResultColumns(gases.size() > 1 ? List.of("gas") : List.of(), numbers, List.of());
    }

    private List<String> labels(OfGas gas) {
        return gases.size() > 1 ? List.of(gas.dew.name()) : List.of();
    }

    private double[] numbers(Dew.Isobar isobar) {
        double dew = isobar.temperature().orElse(Double.NaN);
        double water = isobar.ofWater().orElse(Double.NaN);
        return DoubleStream.of(isobar.pressure(), dew, dew - ZERO_CELSIUS, water, water - ZERO_CELSIUS)
                .limit(fields.size())
                .toArray();
    }

    private static double[] extremes(Dew dew) {
        Optional<State> warmest = dew.curve().cricondentherm();
        Optional<State> highest = dew.curve().cricondenbar();
        return new double[] {
            part(warmest, State::temperature),
            part(warmest, State::pressure),
            part(highest, State::pressure),
            part(highest, State::temperature)
        };
    }

    private static double part(Optional<State> state, ToDoubleFunction<State> part) {
        return state.isPresent() ? part.applyAsDouble(state.get()) : Double.NaN;
    }

    private static Message note(Dew dew, Dew.Isobar isobar) {
        if (isobar.temperature().isEmpty()) {
            return isobar.pressure() > part(dew.curve().cricondenbar(), State::pressure)
                    ? Message.of("dew.above_cricondenbar")
                    : Message.of("dew.too_cold");
        }
        return isobar.ofWater().orElse(0) > isobar.temperature().getAsDouble()
                ? Message.of("dew.water_first")
                : Message.NONE;
    }

    /** One object, or an array of them for several gases. */
    private void writeJson(Writer out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        json.setPrettyPrinter(new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withArrayIndenter(lines)
                .withObjectIndenter(lines));
        if (gases.size() == 1) {
            writeJson(gases.get(0), json);
        } else {
            json.writeStartArray();
            for (OfGas gas : gases) {
                writeJson(gas, json);
            }
            json.writeEndArray();
        }
        json.writeRaw("\n");
        json.flush();
    }

    private void writeJson(OfGas gas, JsonGenerator json) throws IOException {
        json.writeStartObject();
        if (gases.size() > 1) {
            json.writeStringField("gas", gas.dew.name());
        }
        number(json, "cricondentherm_K", part(gas.dew.curve().cricondentherm(), State::temperature));
        number(json, "cricondenbar_MPa", part(gas.dew.curve().cricondenbar(), State::pressure));
        json.writeArrayFieldStart("points");
        for (Dew.Isobar isobar : gas.isobars) {
            json.writeStartObject();
            number(json, "p_MPa", isobar.pressure());
            number(json, "T_dew_K", isobar.temperature().orElse(Double.NaN));
            if (gas.dew.isWet()) {
                number(json, "T_water_dew_K", isobar.ofWater().orElse(Double.NaN));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void number(JsonGenerator json, String key, double value) throws IOException {
        json.writeFieldName(key);
        json.writeRawValue(Double.isNaN(value) ? "null" : Numbers.exact(value));
    }
}
