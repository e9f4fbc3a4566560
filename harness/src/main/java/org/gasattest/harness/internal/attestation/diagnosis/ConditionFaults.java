package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.List;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reports.internal.text.Notes;

/** A program that works at other reference conditions than those of the plan. */
final class ConditionFaults {
    private static final List<String> COMBUSTION = List.of("25", "20", "15", "0", "15.55");
    private static final List<String> METERING = List.of("20", "15", "0", "15.55");

    private ConditionFaults() {}

    /** Empty unless the method is one of properties at reference conditions, which can be set. */
    static List<Hypothesis> of(Property property, Method reference) {
        if (property.dependsOnState() || !BuiltInMethods.takesConditions(reference)) {
            return List.of();
        }
        return COMBUSTION.stream()
                .flatMap(combustion ->
                        METERING.stream().map(metering -> ReferenceConditions.parse(combustion + "/" + metering)))
                .flatMap(conditions -> Model.at(reference, conditions).stream()
                        .map(other -> new Hypothesis(
                                Notes.of("diagnosis.other-conditions", property, conditions),
                                (model, at) -> other.value(property, at))))
                .toList();
    }
}
