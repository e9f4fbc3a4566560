package org.gasattest.harness.internal.calculator.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.candidates.conditions.Conversion;
import org.gasattest.candidates.conditions.Country;
import org.gasattest.candidates.conditions.ReferenceTemperatures;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;

/** The ways to name reference temperatures: {@code 20}, {@code 25/20}, {@code gost} or a country. */
public final class ConditionNames {
    private static final List<String> STANDARD = List.of("gost", "гост", "russia", "россия");
    private static final String DEGREES = "(\\d{1,3}(?:[.,]\\d{1,2})?) ?°?[CcСс]?";
    private static final Pattern TEMPERATURES = Pattern.compile("(?:" + DEGREES + " ?[/+] ?)?" + DEGREES);

    private ConditionNames() {}

    public static ReferenceTemperatures parse(String text, Conversion quantity) {
        if (STANDARD.contains(text.strip().toLowerCase(Locale.ROOT))) {
            return ReferenceTemperatures.STANDARD;
        }
        Matcher numbers = TEMPERATURES.matcher(text.strip());
        if (!numbers.matches()) {
            return ofCountry(text);
        }
        if (numbers.group(1) == null && quantity.dependsOnCombustion()) {
            throw BadInputException.of("convert.two_temperatures", quantity.id());
        }
        double combustion =
                numbers.group(1) == null ? ReferenceTemperatures.STANDARD.combustion() : number(numbers.group(1));
        return new ReferenceTemperatures(combustion, number(numbers.group(2)));
    }

    /** A row for each name and pair of temperatures. */
    public static ResultTable list() {
        List<Field> fields = List.of(new Field("combustion_C", "", 0), new Field("metering_C", "", 0));
        List<ResultRow> rows = new ArrayList<>();
        rows.add(row(List.of("gost", "Russia", "Россия"), ReferenceTemperatures.STANDARD));
        for (Country country : Country.all()) {
            country.temperatures().forEach(temperatures -> rows.add(row(country.names(), temperatures)));
        }
        return new ResultTable(new ResultColumns(List.of("names"), fields, List.of()), rows);
    }

    private static ResultRow row(List<String> names, ReferenceTemperatures temperatures) {
        double[] numbers = {temperatures.combustion(), temperatures.metering()};
        return new ResultRow(List.of(String.join(", ", names)), numbers);
    }

    private static double number(String text) {
        return NumberText.toDouble(NumberText.parse(text));
    }

    private static ReferenceTemperatures ofCountry(String name) {
        List<ReferenceTemperatures> temperatures =
                Country.byName(name).orElseThrow(() -> unknown(name)).temperatures();
        if (temperatures.size() > 1) {
            throw BadInputException.of(
                    "convert.country_ambiguous", CellText.shortened(name), temperatures.get(0), temperatures.get(1));
        }
        return temperatures.get(0);
    }

    private static BadInputException unknown(String name) {
        List<String> known = Stream.concat(
                        STANDARD.stream(), Country.all().stream().flatMap(country -> country.names().stream()))
                .toList();
        return BadInputException.of("convert.unknown_conditions", CellText.shortened(name), Hint.of(name, known));
    }
}
