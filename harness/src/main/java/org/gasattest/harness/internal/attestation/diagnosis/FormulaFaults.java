package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.List;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.correlation.Correlations;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reports.internal.text.Notes;

/** Known faults in which a program departs from one of the method's formulas. */
final class FormulaFaults {
    private FormulaFaults() {}

    static List<Hypothesis> of(Property property) {
        return switch (property) {
            case K, DENSITY, CONVERSION_FACTOR -> List.of(ownStandardZ(property));
            case VISCOSITY -> List.of(noPressureFactor());
            default -> List.of();
        };
    }

    private static Hypothesis ownStandardZ(Property property) {
        Note note = Notes.of("diagnosis.own-zc", property);
        return new Hypothesis(note, (model, at) -> {
            double right = model.value(Property.Z, at) / model.value(Property.K, at);
            double own = model.value(Property.Z, at.gas(), StandardConditions.PRESSURE, StandardConditions.TEMPERATURE);
            return model.value(property, at) * (property == Property.K ? right / own : own / right);
        });
    }

    /** Before the amendment the factor applied only above 0.5 MPa, so a program may leave it out at some points only. */
    private static Hypothesis noPressureFactor() {
        Note note = Notes.of("diagnosis.no-pressure-factor", Property.VISCOSITY);
        return new Hypothesis(note, (model, at) -> {
            double right = model.value(Property.VISCOSITY, at);
            double without = new Correlations(BulkGas.of(at.gas())).atmosphericViscosity(at.temperature());
            double answer = at.point().value();
            return model.method().input() == Method.Input.STANDARD_DENSITY
                            && Math.abs(answer - without) < Math.abs(answer - right)
                    ? without
                    : right;
        });
    }
}
