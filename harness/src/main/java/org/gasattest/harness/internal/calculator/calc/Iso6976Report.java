package org.gasattest.harness.internal.calculator.calc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.candidates.errors.Iso6976Uncertainty;
import org.gasattest.candidates.quality.Iso6976;
import org.gasattest.candidates.quality.Iso6976.Figure;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Percent;

/** The figures of ISO 6976:2016 for gases, with their uncertainties if those of the analysis are given. */
public final class Iso6976Report {
    private static final List<Figure> FIGURES = List.of(Figure.values());

    private final ReferenceConditions conditions;
    private final ErrorList errors;
    private final Remarks remarks;
    private final Set<String> usedErrors = new HashSet<>();

    private Iso6976Report(ReferenceConditions conditions, ErrorList errors, Remarks remarks) {
        this.conditions = conditions;
        this.errors = errors;
        this.remarks = remarks;
    }

    public static Calculated of(
            List<GivenGas> gases, ReferenceConditions conditions, ErrorList errors, Remarks remarks) {
        return new Iso6976Report(conditions, errors, remarks).calculate(gases);
    }

    private Calculated calculate(List<GivenGas> gases) {
        boolean named = gases.size() > 1;
        List<ResultRow> rows = new ArrayList<>();
        List<ShownTable> shown = new ArrayList<>();
        for (GivenGas gas : gases) {
            ResultRow row = row(gas, named ? List.of(gas.name()) : List.of());
            rows.add(row);
            shown.add(values(gas.name(), row));
            if (!row.errors().isEmpty()) {
                shown.add(ErrorText.ofFigures(row.errors(), false));
            }
        }
        List<Field> fields =
                new ArrayList<>(FIGURES.stream().map(Iso6976Report::field).toList());
        List<String> withErrors =
                errors.isEmpty() ? List.of() : FIGURES.stream().map(Figure::id).toList();
        withErrors.forEach(id -> fields.add(new Field(id + "_uncertainty", "", 8)));
        if (!errors.isEmpty()) {
            remarks.add(Message.of("calc.error.standard_uncertainties"));
        }
        errors.remarkOnUnused(usedErrors, remarks);
        ResultColumns columns = new ResultColumns(named ? List.of("gas") : List.of(), fields, withErrors);
        return new Calculated(new ResultTable(columns, rows), shown);
    }

    /** Its numbers are the figures and then, if asked for, their uncertainties in the same units. */
    private ResultRow row(GivenGas gas, List<String> labels) {
        Composition composition = gas.requireComposition(Message.of("calc.iso_needs_analysis"));
        Iso6976 figures = Iso6976.of(composition, conditions);
        remarks.addAll("", figures.notes());
        if (gas.gas().standardDensity().isPresent()) {
            remarks.add(Message.of("calc.density_unused"));
        }
        double[] numbers = new double[(errors.isEmpty() ? 1 : 2) * FIGURES.size()];
        Map<String, ErrorBudget> budgets = new LinkedHashMap<>();
        for (int i = 0; i < FIGURES.size(); i++) {
            Figure figure = FIGURES.get(i);
            numbers[i] = figures.value(figure);
            if (!errors.isEmpty()) {
                Iso6976Uncertainty.of(composition, conditions, figure, errors.errors())
                        .ifPresent(budget -> budgets.put(figure.id(), budget));
                ErrorBudget budget = budgets.get(figure.id());
                numbers[FIGURES.size() + i] = budget == null ? Double.NaN : numbers[i] * budget.total() / 100;
            }
        }
        budgets.values().forEach(budget -> usedErrors.addAll(budget.inputs().keySet()));
        return new ResultRow(labels, numbers, budgets, Message.NONE);
    }

    private ShownTable values(String name, ResultRow row) {
        List<Message> headings = new ArrayList<>(List.of(
                Message.of("calc.heading.figure"), Message.of("calc.heading.value"), Message.of("calc.heading.unit")));
        List<List<String>> lines = new ArrayList<>();
        for (int i = 0; i < FIGURES.size(); i++) {
            Figure figure = FIGURES.get(i);
            lines.add(new ArrayList<>(List.of(figure.id(), field(figure).text(row.numbers()[i]), figure.unit())));
        }
        if (!errors.isEmpty()) {
            headings.add(Message.of("calc.heading.uncertainty"));
            for (int i = 0; i < FIGURES.size(); i++) {
                double uncertainty = row.numbers()[FIGURES.size() + i];
                lines.get(i).add(Double.isNaN(uncertainty) ? "" : Percent.of(uncertainty));
            }
        }
        return new ShownTable(name, headings, lines);
    }

    private static Field field(Figure figure) {
        return new Field(figure.id(), figure.unit(), 6);
    }
}
