package org.gasattest.harness.internal.web.screen;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;

/** The units that a form offers beside a number. They are those of the one table, {@link Unit}. */
final class UnitChoices {
    private UnitChoices() {}

    static void offer(PageVisit visit) {
        visit.with("pressureUnits", of(Quantity.PRESSURE.unit(), visit.words()))
                .with("temperatureUnits", of(Quantity.TEMPERATURE.unit(), visit.words()));
    }

    /** The units of what we give in {@code ours}, by their symbols. Bare percent would repeat mol%. */
    static Map<String, String> of(String ours, Words words) {
        return named(
                Unit.symbolsFor(ours).stream()
                        .filter(symbol -> !symbol.equals("%"))
                        .toList(),
                words);
    }

    /** The unit that a field names, or ours if it is empty. Any other text is an error at the field. */
    static Unit chosen(PageVisit visit, String field, String ours) {
        List<Unit> units = Unit.allFor(ours);
        Optional<Unit> found = units.stream()
                .filter(unit -> unit.symbol().equals(visit.field(field)))
                .findFirst();
        if (found.isEmpty() && visit.isTicked(field)) {
            visit.error(field, visit.words().say("error.unit"));
        }
        return found.orElse(units.get(0));
    }

    static Map<String, String> named(List<String> units, Words words) {
        Map<String, String> names = new LinkedHashMap<>();
        units.forEach(unit -> names.put(unit, words.unit(unit)));
        return names;
    }

    /** A typed number with its unit, as a plan has it. In a small unit a comma that may mark thousands stays. */
    static String quantity(PageVisit visit, String field, String unit) {
        String typed = visit.field(field);
        return NumberText.read(typed)
                .filter(number -> !(isSmall(unit) && NumberText.mayBeThousands(typed)))
                .map(number -> number + unit)
                .orElse(typed.matches(".*\\d") ? typed + unit : typed);
    }

    /** Whether a pressure in a pipeline can be a thousand of these. */
    private static boolean isSmall(String unit) {
        return Unit.find(Quantity.PRESSURE.unit(), unit)
                .filter(found -> found.toOurs(BigDecimal.valueOf(1000)).compareTo(BigDecimal.valueOf(70)) < 0)
                .isPresent();
    }
}
