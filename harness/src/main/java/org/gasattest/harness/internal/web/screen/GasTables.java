package org.gasattest.harness.internal.web.screen;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.harness.internal.calculator.calc.Calculated;
import org.gasattest.harness.internal.calculator.calc.Calculation;
import org.gasattest.harness.internal.calculator.calc.ErrorList;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Iso6976Report;
import org.gasattest.harness.internal.calculator.calc.QualityReport;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.calc.ResultColumns;
import org.gasattest.harness.internal.calculator.calc.ResultRow;
import org.gasattest.harness.internal.calculator.calc.ResultTable;
import org.gasattest.harness.internal.calculator.dew.Dew;
import org.gasattest.harness.internal.calculator.dew.DewPlot;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Printable;

/** The results of the calculator's operations for one gas, as tables in the visitor's language. */
public final class GasTables {
    private final NamedGas gas;
    private final List<GivenGas> given;
    private final Words words;

    /**
     * A table with what must be read beside it.
     *
     * @param numbers the columns that hold numbers, from 0
     */
    public record Part(
            List<String> headings,
            List<Integer> numbers,
            List<List<String>> rows,
            List<String> warnings,
            List<String> notes) {}

    GasTables(NamedGas gas, Words words) {
        this.gas = gas;
        this.given = GivenGas.of(List.of(gas), OptionalDouble.empty(), new Remarks());
        this.words = words;
    }

    private List<String> headings(String... keys) {
        return Stream.of(keys).map(words::say).toList();
    }

    private List<String> said(List<Message> messages) {
        return messages.stream().map(words::message).toList();
    }

    /** A line for each component, with all the amounts that were counted as it. */
    Part composition() {
        List<List<String>> rows = new ArrayList<>();
        Map<Component, List<NamedGas.Amount>> amounts = gas.amounts().stream()
                .collect(Collectors.groupingBy(NamedGas.Amount::component, LinkedHashMap::new, Collectors.toList()));
        gas.composition().fractions().keySet().forEach(component -> amounts.putIfAbsent(component, List.of()));
        amounts.forEach((component, typed) -> rows.add(List.of(
                typed.stream().map(NamedGas.Amount::name).map(Printable::of).collect(joining(" + ")),
                typed.stream().map(NamedGas.Amount::text).collect(joining(" + ")),
                words.certificate().name("component", component),
                rounded(100 * gas.composition().fraction(component), 4))));
        return new Part(
                headings("calculator.as_typed", "calculator.amount", "calculator.component", "calculator.mole"),
                List.of(1, 3),
                rows,
                List.of(),
                words.notes(gas.notes()));
    }

    Part properties(Method method, State state) {
        Remarks remarks = new Remarks();
        ResultTable table = new Calculation(method, ErrorList.exactInputs(), remarks)
                .overGrid(given, List.of(state.pressure()), List.of(state.temperature()))
                .data();
        ResultRow result = table.rows().get(0);
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < result.numbers().length; i++) {
            ResultColumns.Field field = table.columns().fields().get(i);
            ErrorBudget error = result.errors().get(field.key());
            String value = field.text(result.numbers()[i]);
            rows.add(List.of(
                    label(field.key(), field.unit()),
                    value.isEmpty() ? Notation.NONE : words.notation().number(value),
                    error == null || error.method().isEmpty()
                            ? ""
                            : words.notation().percent(error.method().getAsDouble(), null)));
        }
        if (!result.phase().isEmpty()) {
            rows.add(List.of(words.say("calculator.phase"), words.say("phase." + result.phase()), ""));
        }
        if (result.hasNote() && remarks.warnings().isEmpty()) {
            remarks.warn(result.note());
        }
        return new Part(
                headings("calculator.quantity", "calculator.value", "calculator.stated"),
                List.of(1, 2),
                rows,
                said(remarks.warnings()),
                said(remarks.notes()));
    }

    /** By ISO 6976 at the conditions, and without any by GOST 30319.1-96. */
    Part quality(Optional<ReferenceConditions> conditions) {
        Remarks remarks = new Remarks();
        Calculated figures = conditions
                .map(chosen -> Iso6976Report.of(given, chosen, ErrorList.none(), remarks))
                .orElseGet(() -> QualityReport.of(given, ErrorList.none(), remarks));
        double[] numbers = figures.data().rows().get(0).numbers();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            ResultColumns.Field field = figures.data().columns().fields().get(i);
            if (!Double.isNaN(numbers[i])) {
                rows.add(List.of(
                        label(field.key(), field.unit()), words.notation().number(field.text(numbers[i]))));
            }
        }
        return new Part(
                headings("calculator.quantity", "calculator.value"),
                List.of(1),
                rows,
                said(remarks.warnings()),
                said(remarks.notes()));
    }

    /** The curve is drawn with the state marked on it, if there is one. */
    Part dew(Optional<State> state, Consumer<String> plot) {
        Dew dew = Dew.of(given.get(0));
        List<List<String>> rows = new ArrayList<>();
        state.map(State::pressure)
                .filter(PhaseDiagram.PRESSURE::contains)
                .map(dew::at)
                .ifPresent(isobar -> {
                    isobar.temperature().ifPresent(kelvin -> rows.add(temperature("calculator.dew_point", kelvin)));
                    isobar.ofWater().ifPresent(kelvin -> rows.add(temperature("calculator.water_dew_point", kelvin)));
                });
        dew.curve()
                .cricondentherm()
                .ifPresent(at -> rows.add(temperature("calculator.cricondentherm", at.temperature())));
        dew.curve()
                .cricondenbar()
                .ifPresent(at -> rows.add(List.of(words.say("calculator.cricondenbar"), rounded(at.pressure(), 2))));
        plot.accept(DewPlot.svg(dew, state.orElse(null), words.language()));
        List<String> warnings = new ArrayList<>();
        List<String> notes = new ArrayList<>(words.notes(dew.diagram().notes()));
        dew.notes().forEach(note -> (note.key().equals("dew.lumped") ? warnings : notes).add(words.message(note)));
        notes.add(words.message(Dew.MODEL));
        return new Part(headings("calculator.quantity", "calculator.value"), List.of(1), rows, warnings, notes);
    }

    private List<String> temperature(String key, double kelvin) {
        return List.of(
                words.say(key),
                words.say(
                        "calculator.temperature",
                        rounded(kelvin, 1),
                        rounded(kelvin - StandardConditions.ZERO_CELSIUS, 1)));
    }

    private String rounded(double value, int decimals) {
        return words.notation().number(new ResultColumns.Field("", "", decimals).text(value));
    }

    private String label(String key, String unit) {
        return Property.byId(key)
                .map(property -> words.heading(property, unit))
                .orElseGet(() -> words.say("figure." + key) + (unit.isEmpty() ? "" : ", " + words.unit(unit)));
    }
}
