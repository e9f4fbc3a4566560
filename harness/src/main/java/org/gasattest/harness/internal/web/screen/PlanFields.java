package org.gasattest.harness.internal.web.screen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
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
        PlanForm.SOFTWARE_AND_CUSTOMER.forEach(key -> keys.put(key, visit.field(key)));
        if (visit.field("software.name").isEmpty()) {
            complain("software.name", "error.name");
        }
        readQuestion();
        readProperties();
        List.of("pressure", "temperature", "rho_c").forEach(this::readRange);
        List.of("mole_percent.nitrogen", "mole_percent.carbon_dioxide").forEach(this::readPercent);
        PlanKey.all().stream().filter(PlanKey::hasField).forEach(key -> keys.put(key.name(), visit.field(key.name())));
        keys.put("phase", visit.isTicked("phase") ? "any" : "");
        PlanForm form = new PlanForm(keys);
        form.problems()
                .forEach((key, cause) -> visit.errors(
                        Map.of(key.equals("reference") || key.equals("scope_of") ? "method" : key, cause)));
        return form;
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
