package org.gasattest.harness.internal.web.screen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;

/** The units that a form offers beside a pressure or a temperature. */
final class UnitChoices {
    private static final List<String> PRESSURE = List.of("MPa", "kPa", "bar", "kgf/cm2");
    private static final List<String> TEMPERATURE = List.of("K", "C");

    private UnitChoices() {}

    static void offer(PageVisit visit) {
        visit.with("pressureUnits", named(PRESSURE, visit.words()))
                .with("temperatureUnits", named(TEMPERATURE, visit.words()));
    }

    static Map<String, String> named(List<String> units, Words words) {
        Map<String, String> names = new LinkedHashMap<>();
        units.forEach(unit -> names.put(unit, words.unit(unit)));
        return names;
    }

    /** A typed number with its unit, as a plan has it. Only in kPa could a comma mark thousands, and there it stays. */
    static String quantity(PageVisit visit, String field, String unit) {
        String typed = visit.field(field);
        return NumberText.read(typed)
                .filter(number -> !(unit.equals("kPa") && NumberText.mayBeThousands(typed)))
                .map(number -> number + unit)
                .orElse(typed.matches(".*\\d") ? typed + unit : typed);
    }
}
