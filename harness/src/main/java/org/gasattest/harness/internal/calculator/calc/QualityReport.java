package org.gasattest.harness.internal.calculator.calc;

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
import org.gasattest.reference.internal.text.Message;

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

    private QualityReport(ErrorList errors, Remarks remarks) {
        this.errors = errors;
        this.remarks = remarks;
    }

    public static Calculated of(List<GivenGas> gases, ErrorList errors, Remarks remarks) {
        return new QualityReport(errors, remarks).calculate(gases);
    }

    private Calculated calculate(List<GivenGas> gases) {
        boolean named = gases.size() > 1;
        List<ResultRow> rows = new ArrayList<>();
        List<ShownTable> shown = new ArrayList<>();
        ErrorFormulaWarnings understatements = new ErrorFormulaWarnings(remarks);
        for (GivenGas gas : gases) {
            GasQuality quality = qualityOf(gas);
            Map<String, ErrorBudget> budgets = budgets(quality);
            budgets.forEach((key, budget) -> {
                // Formula (8) is itself the derivative of (6).
                if (!key.equals(DENSITY)) {
                    understatements.compare(key, budget, () -> Message.just(gas.name()));
                }
            });
            double[] numbers = Arrays.stream(Figure.values())
                    .mapToDouble(figure -> quality.figures().contains(figure) ? quality.value(figure) : Double.NaN)
                    .toArray();
            rows.add(new ResultRow(named ? List.of(gas.name()) : List.of(), numbers, budgets, Message.NONE));
            shown.add(values(gas.name(), quality));
            if (!budgets.isEmpty()) {
                shown.add(ErrorText.ofFigures(budgets, true));
            }
        }
        understatements.finish();
        errors.remarkOnUnused(usedErrors, remarks);
        ResultColumns columns = new ResultColumns(
                named ? List.of("gas") : List.of(),
                Arrays.stream(Figure.values()).map(QualityReport::field).toList(),
                errors.isEmpty() ? List.of() : WITH_ERRORS,
                true);
        return new Calculated(new ResultTable(columns, rows), shown);
    }

    private static ShownTable values(String name, GasQuality quality) {
        return new ShownTable(
                name,
                List.of(
                        Message.of("calc.heading.figure"),
                        Message.of("calc.heading.value"),
                        Message.of("calc.heading.unit"),
                        Message.of("calc.heading.by_gost")),
                quality.figures().stream()
                        .map(figure -> List.of(
                                figure.id(),
                                field(figure).text(quality.value(figure)),
                                figure.unit(),
                                Message.just(quality.wordedSource(figure))))
                        .toList());
    }

    private static Field field(Figure figure) {
        return new Field(figure.id(), figure.unit(), 5);
    }

    private GasQuality qualityOf(GivenGas gas) {
        GasQuality quality = GasQuality.of(gas.gas());
        remarks.addAll(gas.name(), quality.notes());
        if (gas.gas().composition().isPresent() && gas.gas().standardDensity().isPresent()) {
            remarks.add(Message.of("calc.density_unused"));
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
