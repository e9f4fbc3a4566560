package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.candidates.errors.QualityErrors;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.candidates.quality.GasQuality.Figure;
import org.gasattest.candidates.quality.PureGas;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.TextTable;

/** The figures of GOST 30319.1-96 for gases at standard conditions, with their errors if any are given. */
public final class QualityReport {
    private static final String DENSITY = Property.DENSITY.id();
    private static final List<String> WITH_ERRORS = List.of(
            Figure.RHO_C.id(),
            Figure.Z_C.id(),
            Figure.SUPERIOR_HEATING_VALUE.id(),
            Figure.INFERIOR_HEATING_VALUE.id(),
            DENSITY);

    private final ErrorList errors;
    private final Remarks remarks;
    private final Set<String> usedErrors = new HashSet<>();

    public QualityReport(ErrorList errors, Remarks remarks) {
        this.errors = errors;
        this.remarks = remarks;
    }

    public void write(List<GivenGas> gases, OutputFormat format, Writer out) throws IOException {
        if (format == OutputFormat.TABLE) {
            gases.forEach(gas -> print(gas, new PrintWriter(out)));
        } else {
            boolean named = gases.size() > 1;
            List<Field> fields =
                    Arrays.stream(Figure.values()).map(QualityReport::field).toList();
            RowWriter writer = format.open(
                    new ResultColumns(
                            named ? List.of("gas") : List.of(), fields, errors.isEmpty() ? List.of() : WITH_ERRORS),
                    out);
            for (GivenGas gas : gases) {
                GasQuality quality = qualityOf(gas);
                double[] numbers = Arrays.stream(Figure.values())
                        .mapToDouble(figure -> quality.figures().contains(figure) ? quality.value(figure) : Double.NaN)
                        .toArray();
                writer.write(new ResultRow(named ? List.of(gas.name()) : List.of(), numbers, budgets(quality), ""));
            }
            writer.finish();
        }
        errors.remarkOnUnused(usedErrors, remarks);
    }

    private void print(GivenGas gas, PrintWriter out) {
        GasQuality quality = qualityOf(gas);
        Map<String, ErrorBudget> budgets = budgets(quality);
        if (!gas.name().isEmpty()) {
            out.println(Printable.inTerminal(gas.name()));
        }
        TextTable values = new TextTable(List.of("figure", "value", "unit", "by GOST 30319.1-96"));
        for (Figure figure : quality.figures()) {
            values.add(List.of(
                    figure.id(), field(figure).text(quality.value(figure)), figure.unit(), quality.source(figure)));
        }
        values.print(out);
        if (!budgets.isEmpty()) {
            TextTable table = new TextTable(row("figure", ErrorText.HEADINGS, "by"));
            budgets.forEach((key, budget) -> table.add(row(key, ErrorText.cells(budget), budget.source())));
            out.println();
            table.print(out);
        }
        if (!gas.name().isEmpty()) {
            out.println();
        }
    }

    private static List<String> row(String first, List<String> middle, String last) {
        List<String> cells = new ArrayList<>(List.of(first, last));
        cells.addAll(1, middle);
        return cells;
    }

    private static Field field(Figure figure) {
        return new Field(figure.id(), figure.unit(), 5);
    }

    private GasQuality qualityOf(GivenGas gas) {
        GasQuality quality = GasQuality.of(gas.gas());
        remarks.addAll(gas.name(), quality.notes());
        if (gas.gas().composition().isPresent() && gas.gas().standardDensity().isPresent()) {
            remarks.add("--rho-c is not used: with a composition, every figure comes from that.");
        }
        return quality;
    }

    private Map<String, ErrorBudget> budgets(GasQuality quality) {
        Map<String, ErrorBudget> budgets = new LinkedHashMap<>();
        if (errors.isEmpty()) {
            return budgets;
        }
        for (Figure figure : quality.figures()) {
            QualityErrors.of(quality, figure, errors.errors()).ifPresent(budget -> budgets.put(figure.id(), budget));
        }
        Set<Component> components = quality.gas()
                .composition()
                .map(Composition::fractions)
                .map(Map::keySet)
                .orElse(Set.of());
        if (components.size() == 1 && !Collections.disjoint(errors.names(), List.of("p", "T", Property.Z.id()))) {
            PureGas pure = PureGas.of(components.iterator().next());
            if (pure.compressionFactorError().isPresent()) {
                budgets.put(DENSITY, QualityErrors.ofDensity(pure, errors.errors()));
                usedErrors.add(Property.Z.id());
            }
        }
        budgets.values().forEach(budget -> usedErrors.addAll(budget.inputs().keySet()));
        return budgets;
    }
}
