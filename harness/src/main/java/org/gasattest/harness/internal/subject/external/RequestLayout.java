package org.gasattest.harness.internal.subject.external;

import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.HYDROGEN_SULFIDE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;
import static org.gasattest.reference.Component.N_BUTANE;
import static org.gasattest.reference.Component.N_PENTANE;
import static org.gasattest.reference.Component.PROPANE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows.Field;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Numbers;

/**
 * The columns of a request after the id: our own, or those of an interface file. Vendors' programs count on the order
 * of our first twelve.
 */
public final class RequestLayout {
    static final String PRESSURE_READ = "p_read";
    static final String TEMPERATURE_READ = "T_read";

    private static final List<Component> ALWAYS =
            List.of(NITROGEN, CARBON_DIOXIDE, METHANE, ETHANE, PROPANE, N_BUTANE, N_PENTANE, HYDROGEN_SULFIDE);

    private final Request request;
    private final Map<String, Signal> signals;
    private final List<Field> inputs;
    private final List<String> keys;

    private RequestLayout(Request request, Map<String, Signal> signals) {
        this.request = request;
        this.signals = signals;
        this.inputs = signals.isEmpty()
                ? ownInputs(request)
                : signals.values().stream().map(RequestLayout::field).toList();
        this.keys = inputs.stream().map(Field::key).toList();
    }

    /** Refuses an interface file by which the software would not be told what the reference is told. */
    public static RequestLayout of(Request request) {
        RequestLayout layout = unchecked(request);
        if (!layout.signals.isEmpty()) {
            layout.requireAllTold();
        }
        return layout;
    }

    /** For its headings alone, which saves going through every row. */
    static RequestLayout unchecked(Request request) {
        return new RequestLayout(request, request.interfaceFile().inputs());
    }

    /** As if there were no interface file. */
    static RequestLayout own(Request request) {
        return new RequestLayout(request, Map.of());
    }

    private static List<Field> ownInputs(Request request) {
        List<Field> inputs = new ArrayList<>();
        if (request.hasStates()) {
            inputs.add(new Field(InterfaceFile.PRESSURE, "p_MPa", "MPa"));
            inputs.add(new Field(InterfaceFile.TEMPERATURE, "T_K", "K"));
            inputs.add(new Field(InterfaceFile.STANDARD_DENSITY, "rho_c", "kg/m3"));
        }
        Set<Component> further = present(request);
        Method method = request.inputsOf();
        if (method != null && method.input() == Method.Input.HEATING_VALUE) {
            further.addAll(method.ownComponents());
        }
        Stream.concat(ALWAYS.stream(), further.stream())
                .distinct()
                .forEach(each -> inputs.add(new Field(each.id(), each.id(), "")));
        extraInputs(request, Composition.of(Map.of(METHANE, 1.0)))
                .forEach(each -> inputs.add(new Field(each.id(), each.heading(), each.unit())));
        return inputs;
    }

    private static Set<Component> present(Request request) {
        Set<Component> present = EnumSet.noneOf(Component.class);
        for (GasStates block : request.blocks()) {
            present.addAll(block.gas().composition().orElseThrow().fractions().keySet());
        }
        return present;
    }

    private static List<ExtraInput> extraInputs(Request request, Composition composition) {
        Method method = request.inputsOf();
        return method == null ? List.of() : method.extraInputs(composition);
    }

    private static Field field(Signal signal) {
        return new Field(signal.key(), signal.heading(), signal.unitOfCell());
    }

    private void requireAllTold() {
        if (request.hasStates() && !signals.containsKey(InterfaceFile.PRESSURE)) {
            throw BadInputException.of("request.no_state_inputs");
        }
        List<String> own = ownInputs(request).stream().map(Field::key).toList();
        for (String key : List.of(InterfaceFile.HEATING_VALUE, InterfaceFile.RELATIVE_DENSITY)) {
            if (signals.containsKey(key) && !own.contains(key)) {
                throw BadInputException.of("request.input_needs_method", key);
            }
        }
        for (Component component : present(request)) {
            if (signals.containsKey(METHANE.id()) && !signals.containsKey(component.id())) {
                throw BadInputException.of("request.component_without_input", component);
            }
        }
        for (GasStates block : request.blocks()) {
            double[] values = valuesOf(block.gas());
            for (int i = 0; i < block.size(); i++) {
                putState(values, block, i);
                for (int j = 0; j < values.length; j++) {
                    if (i == 0 || isOfState(j)) {
                        Objects.requireNonNull(signals.get(keys.get(j))).requireHolds(values[j]);
                    }
                }
            }
        }
    }

    List<Field> inputs() {
        return inputs;
    }

    /** Whether a person must enter this input. An interface file lists no others. */
    boolean isTaken(Field input) {
        Method.Input takes = request.takes();
        Method method = request.inputsOf();
        Component component = Component.byId(input.key()).orElse(null);
        boolean isDensity = input.key().equals(InterfaceFile.STANDARD_DENSITY);
        if (!signals.isEmpty() || takes == null || (component == null && !isDensity)) {
            return true;
        }
        boolean isInert = component == NITROGEN || component == CARBON_DIOXIDE;
        if (takes == Method.Input.STANDARD_DENSITY) {
            return isDensity || isInert;
        }
        if (method == null || method.input() != takes) {
            return true;
        }
        return component != null
                && (takes == Method.Input.COMPOSITION || method.ownComponents().contains(component));
    }

    /** The columns for what the device measured, each in the unit of its input. */
    List<Field> readings() {
        return Stream.of(InterfaceFile.PRESSURE, InterfaceFile.TEMPERATURE)
                .filter(request.asRead().keys()::contains)
                .map(key -> inputs.get(keys.indexOf(key)))
                .map(input -> new Field(
                        input.key() + "_read", input.key() + "_read_" + inHeading(input.unit()), input.unit()))
                .toList();
    }

    /** The key of the input that a column is, or is a reading of. */
    static String inputOf(Field field) {
        return field.key().replaceFirst("_read$", "");
    }

    static String inHeading(String unit) {
        return unit.replaceAll("[\\h/]+", "_");
    }

    /** Of the properties that are asked, those that the software has, in its order. */
    List<Field> outputs() {
        Map<Property, Signal> outputs = request.interfaceFile().outputs();
        return outputs.isEmpty()
                ? request.properties().stream()
                        .map(each -> new Field(each.id(), each.id(), each.unit()))
                        .toList()
                : outputs.entrySet().stream()
                        .filter(each -> request.properties().contains(each.getKey()))
                        .map(each -> field(each.getValue()))
                        .toList();
    }

    /** The headings, with that of the ids. */
    List<String> headings() {
        return Stream.concat(
                        Stream.of(request.interfaceFile().style().id()),
                        inputs.stream().map(Field::heading))
                .toList();
    }

    /** A row's inputs in our units, in the order of the columns. */
    public double[] values(int row) {
        int block = request.blockOf(row);
        double[] values = valuesOf(request.blocks().get(block).gas());
        putState(values, request.blocks().get(block), row - request.firstRows()[block]);
        return values;
    }

    /** The inputs in our units, but for those that {@link #putState} fills in. */
    double[] valuesOf(Gas gas) {
        Composition composition = gas.composition().orElseThrow();
        Map<String, Double> known = new HashMap<>();
        composition.fractions().forEach((component, fraction) -> known.put(component.id(), fraction));
        known.put(InterfaceFile.STANDARD_DENSITY, gas.standardDensity().orElseThrow());
        extraInputs(request, composition).forEach(each -> known.put(each.id(), each.value()));
        return keys.stream().mapToDouble(key -> known.getOrDefault(key, 0.0)).toArray();
    }

    void putState(double[] values, GasStates block, int state) {
        if (keys.contains(InterfaceFile.PRESSURE)) {
            values[keys.indexOf(InterfaceFile.PRESSURE)] = block.pressures()[state];
            values[keys.indexOf(InterfaceFile.TEMPERATURE)] = block.temperatures()[state];
        }
    }

    private boolean isOfState(int column) {
        return keys.get(column).equals(InterfaceFile.PRESSURE)
                || keys.get(column).equals(InterfaceFile.TEMPERATURE);
    }

    /** A value as it stands in its column, with a decimal point. */
    String cell(int column, double value) {
        Signal signal = signals.get(keys.get(column));
        return signal == null ? Numbers.exact(value) : signal.cell(value).toPlainString();
    }

    /** The cells of each of the block's rows. Those of the gas are worked out once. */
    IntFunction<List<String>> cells(GasStates block) {
        double[] values = valuesOf(block.gas());
        String[] cells = new String[values.length];
        return state -> {
            putState(values, block, state);
            Arrays.setAll(cells, j -> cells[j] == null || isOfState(j) ? cell(j, values[j]) : cells[j]);
            return List.of(cells);
        };
    }
}
