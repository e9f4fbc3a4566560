package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.List;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.correlation.Correlations;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;

/** Known faults in which a program departs from one of the method's formulas. */
final class FormulaFaults {
    private FormulaFaults() {}

    static List<Hypothesis> of(Property property) {
        return switch (property) {
            case K, DENSITY -> List.of(ownStandardZ(property));
            case VISCOSITY -> List.of(noPressureFactor());
            default -> List.of();
        };
    }

    private static Hypothesis ownStandardZ(Property property) {
        Note note = Note.of(
                "diagnosis.own-zc",
                "{0}: z_c seems to be taken from the method's own z at standard conditions, in place of formula (24) of GOST 30319.1-96.",
                property);
        return new Hypothesis(note, (model, at) -> {
            double right = model.value(Property.Z, at) / model.value(Property.K, at);
            double own = model.value(Property.Z, at.gas(), StandardConditions.PRESSURE, StandardConditions.TEMPERATURE);
            return model.value(property, at) * (property == Property.K ? right / own : own / right);
        });
    }

    /** Before the amendment the factor applied only above 0.5 MPa, so a program may leave it out at some points only. */
    private static Hypothesis noPressureFactor() {
        Note note = Note.of(
                "diagnosis.no-pressure-factor",
                "{0}: the pressure factor of formula (45) of GOST 30319.1-96 seems to be left out, at low pressure or throughout. As amended, it applies at every pressure.",
                Property.VISCOSITY);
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
