package org.gasattest.harness.internal.archive.job;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Numbers;

/**
 * The units in which a device takes its inputs and shows its results. They become the text of an interface file, which
 * is put together from the table of units alone, and so can hold nothing that was typed.
 *
 * @param atmosphere in MPa, if the device takes a gauge pressure
 * @param results only those that are not in our own unit
 */
public record DeviceUnits(
        Unit pressure, OptionalDouble atmosphere, Unit temperature, Unit fraction, Map<Property, Unit> results) {
    /** Empty if the units are those of any request. The plan has no interface yet. */
    String interfaceFor(Plan plan) {
        boolean areOurs = atmosphere.isEmpty()
                && Stream.of(pressure, temperature, fraction)
                        .allMatch(unit -> unit.symbol().equals(unit.ours()));
        PlanText text = new PlanText("");
        if (!areOurs) {
            addInputs(plan, text);
        }
        if (plan.properties().stream().anyMatch(results::containsKey)) {
            for (Property property : plan.properties()) {
                Unit unit = results.get(property);
                String entry = "outputs." + property.id();
                text.set(entry + (unit == null ? ".column" : ".unit"), unit == null ? property.id() : unit.symbol());
            }
        } else if (areOurs) {
            return "";
        }
        return text.text();
    }

    private void addInputs(Plan plan, PlanText text) {
        if (plan.properties().stream().anyMatch(Property::dependsOnState)) {
            text.set("inputs.p.unit", pressure.symbol());
            atmosphere.ifPresent(value -> text.set("inputs.p.atmosphere", Numbers.exact(value) + " MPa"));
            text.set("inputs.T.unit", temperature.symbol());
        }
        Method method = PlannedMethods.byId(Objects.requireNonNullElse(plan.scopeOf(), plan.reference()), plan);
        Method.Input input = Objects.requireNonNullElse(plan.input(), method.input());
        Collection<Component> components;
        if (input == Method.Input.COMPOSITION) {
            if (plan.input() == null && plan.scopeOf() == null && !plan.conformity()) {
                // Nothing is known of the software, so it is told both, as in any request.
                text.set("inputs.rho_c.column", InterfaceFile.STANDARD_DENSITY);
            }
            components = plan.components().isEmpty()
                    ? PlannedMethods.byId(plan.reference(), plan).ownComponents()
                    : plan.components();
        } else if (input == Method.Input.STANDARD_DENSITY) {
            text.set("inputs.rho_c.column", InterfaceFile.STANDARD_DENSITY);
            components = List.of(Component.NITROGEN, Component.CARBON_DIOXIDE);
        } else {
            // These headings name the reference conditions.
            method.extraInputs(Composition.of(Map.of(Component.METHANE, 1.0)))
                    .forEach(extra -> text.set("inputs." + extra.id() + ".column", extra.heading()));
            components = method.ownComponents();
        }
        components.stream().sorted().forEach(each -> text.set("inputs." + each.id() + ".unit", fraction.symbol()));
    }
}
