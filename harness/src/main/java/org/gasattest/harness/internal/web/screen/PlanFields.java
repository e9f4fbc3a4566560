package org.gasattest.harness.internal.web.screen;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.DeviceUnits;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.reference.Property;

/** Turns the fields of the form for a new job into the keys of a plan. The browser chooses values, and never a key. */
final class PlanFields {
    private final PageVisit visit;
    private final Map<String, String> keys = new LinkedHashMap<>();

    PlanFields(PageVisit visit) {
        this.visit = visit;
    }

    /** What is wrong goes to the visit, at its field. */
    PlanForm read() {
        PlanForm.DETAILS.forEach(key -> keys.put(key, visit.field(key)));
        if (visit.field("software.name").isEmpty()) {
            complain("software.name", "error.name");
        }
        readQuestion();
        readProperties();
        List.of("pressure", "temperature", "rho_c").forEach(this::readRange);
        List.of("mole_percent.nitrogen", "mole_percent.carbon_dioxide").forEach(this::readPercent);
        PlanKey.all().stream().filter(PlanKey::hasField).forEach(key -> keys.put(key.name(), visit.field(key.name())));
        keys.put("phase", visit.isTicked("phase") ? "any" : "");
        if (visit.isTicked("as_read.p") || visit.isTicked("as_read.T")) {
            keys.put(
                    "as_read",
                    Stream.of("p", "T")
                            .filter(input -> visit.isTicked("as_read." + input))
                            .collect(Collectors.joining(",")));
        }
        if (!visit.isTicked("seed")) {
            keys.put("seed", visit.field("shown_seed"));
        }
        PlanForm form = new PlanForm(keys, readUnits());
        form.problems().forEach((key, cause) -> visit.errors(Map.of(fieldOf(key), cause)));
        return form;
    }

    private static String fieldOf(String key) {
        return key.replaceFirst("^(reference|scope_of)$", "method").replaceFirst("^(decimals|digits)\\.", "display.");
    }

    private DeviceUnits readUnits() {
        Map<Property, Unit> results = new EnumMap<>(Property.class);
        for (Property property : Property.values()) {
            String field = "display." + property.id() + ".unit";
            if (!property.unit().isEmpty()
                    && visit.isTicked(field)
                    && !visit.field(field).equals(property.unit())) {
                results.put(property, UnitChoices.chosen(visit, field, property.unit()));
            }
        }
        return new DeviceUnits(
                UnitChoices.chosen(visit, "device.p", Quantity.PRESSURE.unit()),
                readAtmosphere(),
                UnitChoices.chosen(visit, "device.T", Quantity.TEMPERATURE.unit()),
                UnitChoices.chosen(visit, "device.fraction", Unit.FRACTION),
                results);
    }

    /** No atmosphere is assumed: the device adds the one that it is set to, and any other would look like its error. */
    private OptionalDouble readAtmosphere() {
        String field = "device.atmosphere";
        if (visit.isTicked("device.p.kind") != visit.isTicked(field)) {
            complain(field, visit.isTicked(field) ? "error.not_gauge" : "error.atmosphere");
        } else if (visit.isTicked(field)) {
            String typed = UnitChoices.quantity(visit, field, visit.field(field + ".unit"));
            return visit.attempt(field, Path.of("form"), () -> OptionalDouble.of(Quantity.atmosphere(typed)))
                    .orElse(OptionalDouble.empty());
        }
        return OptionalDouble.empty();
    }

    private void complain(String field, String key) {
        visit.error(field, visit.words().say(key));
    }

    private void readQuestion() {
        if (!visit.field("question").equals("conformity")) {
            keys.put("scope_of", visit.field("method"));
        } else if (visit.field("method").isEmpty()) {
            complain("method", "error.method");
        } else {
            keys.put("reference", visit.field("method"));
            keys.put("conformity", "true");
        }
    }

    /** A limit on a property asks for that property. */
    private void readProperties() {
        List<String> chosen = new ArrayList<>();
        for (Property property : Property.values()) {
            List<String> fields = Stream.of("property.", "limits.", "max_deviation.")
                    .map(prefix -> prefix + property.id())
                    .toList();
            if (fields.stream().anyMatch(visit::isTicked)) {
                chosen.add(property.id());
                fields.stream().skip(1).forEach(this::readPercent);
                String display = "display." + property.id();
                String kind = visit.field(display + ".kind").equals("digits") ? "digits." : "decimals.";
                keys.put(kind + property.id(), visit.field(display));
            }
        }
        if (chosen.isEmpty()) {
            complain("properties", "error.properties");
        }
        keys.put("properties", String.join(",", chosen));
    }

    private void readPercent(String key) {
        keys.put(key, UnitChoices.quantity(visit, key, ""));
    }

    private void readRange(String key) {
        String unit = visit.field(key + ".unit");
        String low = UnitChoices.quantity(visit, key + ".min", unit);
        String high = UnitChoices.quantity(visit, key + ".max", unit);
        if (low.isEmpty() != high.isEmpty()) {
            complain(key, "error.range");
        } else if (!low.isEmpty()) {
            keys.put(key, low + ".." + high);
        }
    }
}
