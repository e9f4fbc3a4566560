package org.gasattest.harness.internal.calculator.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.candidates.errors.ErrorPropagation;
import org.gasattest.candidates.internal.correlation.Gost30319Part1;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/** Evaluates a method at one state after another. What it refuses becomes the row's note. */
final class Calculator {
    /**
     * The answer for one state.
     *
     * @param values one for each property, NaN where it is refused
     */
    @SuppressWarnings("ArrayRecordComponent") // It goes straight into a row.
    record Answer(double[] values, Map<String, ErrorBudget> errors, Message note) {
        boolean isRefused() {
            return Arrays.stream(values).allMatch(Double::isNaN);
        }
    }

    private record Ready(Gas gas, PreparedMethod method, Optional<ErrorPropagation> errors) {}

    private final Method method;
    private final List<Property> properties;
    private final ErrorList errors;
    private final Remarks remarks;
    private final Set<String> usedErrors = new HashSet<>();
    private final ErrorFormulaWarnings understatements;
    private @Nullable Ready last;

    Calculator(Method method, Set<Property> wanted, ErrorList errors, Remarks remarks) {
        this.method = method;
        this.properties = wanted.stream().sorted().toList();
        this.errors = errors;
        this.remarks = remarks;
        this.understatements = new ErrorFormulaWarnings(remarks);
    }

    List<Field> fields() {
        return properties.stream()
                .map(property -> new Field(property.id(), property.unit(), property == Property.SPEED_OF_SOUND ? 4 : 6))
                .toList();
    }

    List<String> errorKeys() {
        return errors.isEmpty()
                ? List.of()
                : properties.stream().map(Property::id).toList();
    }

    boolean hasPrintedErrors() {
        return method instanceof Gost30319Part1 && !errors.names().isEmpty();
    }

    Answer at(GivenGas gas, double pressure, double temperature) {
        Ready ready = readyFor(gas);
        Map<Message, List<Object>> refused = new LinkedHashMap<>();
        double[] values = values(ready.method(), new State(pressure, temperature), refused);
        Map<String, ErrorBudget> budgets = new LinkedHashMap<>();
        for (int i = 0; i < values.length && ready.errors().isPresent(); i++) {
            Property property = properties.get(i);
            if (!Double.isNaN(values[i])) {
                try {
                    ErrorBudget budget = noted(property, ready.errors().get().at(property, pressure, temperature));
                    budgets.put(property.id(), budget);
                    if (hasPrintedErrors()) {
                        understatements.compare(property.id(), budget, () -> gas.at(pressure, temperature));
                    }
                } catch (RefusalException refusal) {
                    add(refused, refusal, Message.of("calc.error.of", property.id()));
                }
            }
        }
        return new Answer(values, budgets, refused.isEmpty() ? Message.NONE : note(refused, pressure, temperature));
    }

    /** The intermediate values at a state, and then the answer for it. */
    List<Trace.Step> steps(GivenGas gas, State state, Answer answer) {
        Trace trace = new Trace();
        if (!answer.isRefused()) {
            trace.addAll(readyFor(gas).method(), state.pressure(), state.temperature());
        }
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            // In AGA8 DETAIL, K is the size parameter.
            trace.add(property == Property.K ? "z/z_c" : property.id(), answer.values()[i], property.unit());
        }
        return trace.steps();
    }

    /** Call after the last state. */
    void finish() {
        understatements.finish();
        if (!usedErrors.isEmpty()) {
            errors.remarkOnUnused(usedErrors, remarks);
        }
    }

    private Ready readyFor(GivenGas given) {
        Gas gas = given.gas();
        if (last == null || !last.gas().equals(gas)) {
            try {
                PreparedMethod prepared = method.prepare(gas);
                if (!remarks.isFull()) {
                    remarks.addAll(given.name(), prepared.notes());
                }
                last = new Ready(gas, prepared, errors.isEmpty() ? Optional.empty() : Optional.of(propagation(gas)));
            } catch (RefusalException refusal) {
                PreparedMethod refusing = (property, pressure, temperature) -> {
                    throw refusal;
                };
                last = new Ready(gas, refusing, Optional.empty());
            }
        }
        return last;
    }

    private ErrorPropagation propagation(Gas gas) {
        if (method.input() == Method.Input.STANDARD_DENSITY
                && gas.composition().isPresent()
                && gas.standardDensity().isEmpty()
                && !errors.names().contains("rho_c")) {
            gas.composition().orElseThrow().fractions().keySet().forEach(each -> usedErrors.add(each.id()));
            if (errors.hasComponents()) {
                remarks.add(Message.of("calc.error.density_from_components"));
            }
        }
        return ErrorPropagation.of(method, gas, errors.errors());
    }

    /** All at once where that works, since a reference equation then solves for density only once. */
    private double[] values(PreparedMethod prepared, State state, Map<Message, List<Object>> refused) {
        try {
            return prepared.values(properties, state);
        } catch (RefusalException someAreRefused) {
            double[] values = new double[properties.size()];
            for (int i = 0; i < values.length; i++) {
                try {
                    values[i] = prepared.value(properties.get(i), state.pressure(), state.temperature());
                } catch (RefusalException refusal) {
                    values[i] = Double.NaN;
                    add(refused, refusal, properties.get(i).id());
                }
            }
            return values;
        }
    }

    private static void add(Map<Message, List<Object>> refused, RefusalException refusal, Object what) {
        refused.computeIfAbsent(Causes.of(refusal), reason -> new ArrayList<>()).add(what);
    }

    private Message note(Map<Message, List<Object>> refused, double pressure, double temperature) {
        boolean covered = properties.stream()
                .anyMatch(each -> method.scope(each).pressure().contains(pressure));
        List<String> all = properties.stream().map(Property::id).toList();
        List<Message> reasons = new ArrayList<>();
        refused.forEach((reason, what) -> reasons.add(what.equals(all) ? reason : reason.at(what)));
        return Message.joined(
                " ",
                List.of(
                        Message.of("sentence", Message.joined("; ", reasons)),
                        covered ? Message.NONE : Quantity.PRESSURE.hint(pressure),
                        Quantity.TEMPERATURE.hint(temperature)));
    }

    private ErrorBudget noted(Property property, ErrorBudget budget) {
        usedErrors.add(property.id());
        usedErrors.addAll(budget.inputs().keySet());
        if (errors.names().isEmpty()) {
            return budget;
        }
        remarks.add(Message.of("calc.error.source", budget.wordedSource()));
        if (budget.method().isEmpty()) {
            remarks.add(Message.of("calc.error.method_unknown", method.id(), property.id()));
        }
        return budget;
    }
}
