package org.gasattest.harness.internal.web.screen;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Component;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Numbers;

/** A request's inputs in the units that the typist's device takes. Each conversion is exact in decimals. */
final class ShownInputs {
    /** The first unit is the one that a request has, unless an interface file names the vendor's. */
    private enum Scale {
        PRESSURE(List.of("MPa", "kPa", "bar")),
        TEMPERATURE(List.of("K", "C")),
        FRACTION(List.of("fraction", "percent"));

        @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
        private final List<String> units;

        Scale(List<String> units) {
            this.units = units;
        }

        String field() {
            return Ids.of(this);
        }
    }

    private static final String FRACTION = "fraction";

    private final Words words;
    private final RequestRows rows;
    private final List<RequestRows.Field> fields;
    private final Map<String, String> chosen = new HashMap<>();

    /** Other units are offered only where the job has none of its own, and no state is to be typed. */
    ShownInputs(PageVisit visit, JobRequest request) {
        this.words = visit.words();
        this.rows = request.rows();
        this.fields = rows.inputs();
        boolean isOpen = request.request().interfaceFile().inputs().isEmpty()
                && rows.readings().isEmpty();
        Map<String, Map<String, String>> choices = new LinkedHashMap<>();
        for (Scale scale : Scale.values()) {
            if (isOpen && fields.stream().anyMatch(field -> unitOf(field).equals(scale.units.get(0)))) {
                String unit = visit.preference(scale.field(), scale.units);
                chosen.put(scale.units.get(0), unit.isEmpty() ? scale.units.get(0) : unit);
                choices.put(scale.field(), UnitChoices.named(scale.units, words));
                visit.prefill(Map.of(scale.field(), unit));
            }
        }
        visit.with("unitChoices", choices);
    }

    private static Optional<Component> componentOf(RequestRows.Field field) {
        return Stream.of(Component.values())
                .filter(each -> each.id().equals(field.key()))
                .findFirst();
    }

    private static String unitOf(RequestRows.Field field) {
        return field.unit().isEmpty() && componentOf(field).isPresent() ? FRACTION : field.unit();
    }

    /** What an input tells of. */
    enum Kind {
        STATE,
        GAS,
        COMPONENT
    }

    /** The inputs of one kind by their headings. */
    Map<String, String> of(Kind kind, List<String> values) {
        Map<String, String> shown = new LinkedHashMap<>();
        IntStream.range(0, fields.size())
                .filter(column -> kindOf(fields.get(column)) == kind)
                .forEach(column -> shown.put(heading(column), value(column, values.get(column))));
        return shown;
    }

    private static Kind kindOf(RequestRows.Field field) {
        if (List.of("p", "T").contains(field.key())) {
            return Kind.STATE;
        }
        return unitOf(field).equals(FRACTION) ? Kind.COMPONENT : Kind.GAS;
    }

    /** It is said once, above them all. */
    String unitOfComponents() {
        return words.unit(chosen.getOrDefault(FRACTION, FRACTION));
    }

    private String heading(int column) {
        RequestRows.Field field = fields.get(column);
        String unit = chosen.get(unitOf(field));
        if (kindOf(field) == Kind.COMPONENT) {
            return rows.name(field, words.language());
        }
        return unit == null
                ? rows.heading(field, words.language())
                : rows.name(field, words.language()) + ", " + words.unit(unit);
    }

    private String value(int column, String asRequested) {
        String own = unitOf(fields.get(column));
        BigDecimal value = new BigDecimal(asRequested);
        BigDecimal shown = switch (chosen.getOrDefault(own, "")) {
            case "kPa" -> value.movePointRight(3);
            case "bar" -> value.movePointRight(1);
            case "percent" -> value.movePointRight(2);
            case "C" -> value.subtract(Numbers.decimal(StandardConditions.ZERO_CELSIUS));
            default -> value;
        };
        return words.notation().decimal(shown.stripTrailingZeros());
    }
}
