package org.gasattest.harness.internal.attestation.diagnosis;

import static org.gasattest.reference.StandardConditions.PRESSURE;
import static org.gasattest.reference.StandardConditions.TEMPERATURE;
import static org.gasattest.reference.StandardConditions.ZERO_CELSIUS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Notes;

/** The ways in which another country's standard temperature gets into a result. */
final class StandardConditionFaults {
    private StandardConditionFaults() {}

    static List<Hypothesis> of(Property property) {
        List<Hypothesis> all = new ArrayList<>();
        for (int celsius : new int[] {15, 0, 25}) {
            Note note = Notes.of("diagnosis.standard-conditions", property, celsius);
            double wrong = ZERO_CELSIUS + celsius;
            double ratio = wrong / TEMPERATURE;
            if (property == Property.K) {
                all.add(new Hypothesis(note, (model, at) -> model.value(property, at) / changeOfZc(model, at, wrong)));
                all.add(new Hypothesis(note, (model, at) -> model.value(Property.Z, at) / standardZ(model, at, wrong)));
            }
            if (property == Property.CONVERSION_FACTOR) {
                all.add(new Hypothesis(note, (model, at) -> model.value(property, at) * ratio));
                all.add(new Hypothesis(
                        note, (model, at) -> model.value(property, at) * ratio * changeOfZc(model, at, wrong)));
            }
            for (double factor : new double[] {ratio, 1 / ratio}) {
                if (property == Property.DENSITY) {
                    all.add(new Hypothesis(note, (model, at) -> model.value(property, at) * factor));
                }
                all.add(new Hypothesis(note, (model, at) -> withStandardDensityTimes(factor, model, at)));
            }
        }
        return all;
    }

    private static double standardZ(Model model, Sample at, double temperature) {
        return model.value(Property.Z, at.gas(), PRESSURE, temperature);
    }

    private static double changeOfZc(Model model, Sample at, double temperature) {
        return standardZ(model, at, temperature) / standardZ(model, at, TEMPERATURE);
    }

    private static double withStandardDensityTimes(double factor, Model model, Sample at) {
        Gas gas = at.gas();
        DoubleFunction<Gas> afterStep = step -> Gas.of(
                gas.standardDensity().orElseThrow() * (1 + step * (factor - 1)), gas.nitrogen(), gas.carbonDioxide());
        return Model.stepped(
                step -> model.value(at.property(), afterStep.apply(step), at.pressure(), at.temperature()));
    }
}
