package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.compressibility.CompressionFactorMethod;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.candidates.internal.compressibility.GostR70927;
import org.gasattest.candidates.internal.corrector.AnnexB;
import org.gasattest.candidates.internal.corrector.Corrector;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reports.internal.text.Notes;

/** The usual faults of a volume corrector: in formula (Б.1) of GOST R 70927-2023, and in the rule of its Annex Б. */
final class CorrectorFaults {

    /** In MPa: one bar, one kgf/cm2, a rounded atmosphere, and 14.73 psia. */
    private static final double[] STANDARD_PRESSURES = {0.1, 0.0980665, 0.1013, 0.101, 0.10156};

    private static final CompressionFactorMethod COLD = new GostR70927();
    private static final CompressionFactorMethod WARM = new Gerg91();

    private CorrectorFaults() {}

    static List<Hypothesis> of(Property property, Method reference) {
        List<Hypothesis> all = new ArrayList<>();
        if (property == Property.CONVERSION_FACTOR) {
            addFaultsOfFormula(all);
        }
        if (VolumeConversion.FOLLOW_FROM_Z.contains(property)
                && (reference instanceof Corrector || reference instanceof GostR70927)) {
            all.add(otherSwitch(property));
            all.add(new Hypothesis(
                    Notes.of("diagnosis.held-at-250", property),
                    (model, at) -> AnnexB.isCold(at.temperature())
                            ? withZ(z(WARM, at, AnnexB.WARM_FROM), model, at)
                            : model.value(property, at)));
        }
        return all;
    }

    private static void addFaultsOfFormula(List<Hypothesis> all) {
        Property factor = Property.CONVERSION_FACTOR;
        for (double pressure : STANDARD_PRESSURES) {
            all.add(times(
                    Notes.of("diagnosis.standard-pressure", factor, pressure),
                    (model, at) -> StandardConditions.PRESSURE / pressure));
        }
        all.add(times(Notes.of("diagnosis.k-left-out", factor), (model, at) -> model.value(Property.K, at)));
        all.add(times(
                Notes.of("diagnosis.k-inverted", factor),
                (model, at) -> model.value(Property.K, at) * model.value(Property.K, at)));
        // The pressure may be wrong in this formula alone, while K has the right one.
        all.add(times(
                Notes.of("diagnosis.gauge", factor), (model, at) -> 1 - StandardConditions.PRESSURE / at.pressure()));
        all.add(times(
                Notes.of("diagnosis.atmosphere-added", factor),
                (model, at) -> 1 + StandardConditions.PRESSURE / at.pressure()));
    }

    private static Hypothesis times(Note note, ToDoubleBiFunction<Model, Sample> factor) {
        return new Hypothesis(note, (model, at) -> model.value(at.property(), at) * factor.applyAsDouble(model, at));
    }

    /** Each answer is that of one of the two parts, though not always of the right one. */
    private static Hypothesis otherSwitch(Property property) {
        return new Hypothesis(Notes.of("diagnosis.other-switch", property), (model, at) -> {
            double right = model.value(property, at);
            double wrong = withZ(z(AnnexB.isCold(at.temperature()) ? WARM : COLD, at, at.temperature()), model, at);
            double answer = at.point().value();
            return Math.abs(answer - wrong) < Math.abs(answer - right) ? wrong : right;
        });
    }

    /** By a part's formulas, inside its scope or not. */
    private static double z(CompressionFactorMethod part, Sample at, double temperature) {
        return part.compressionFactor(BulkGas.of(at.gas())).apply(temperature).applyAsDouble(at.pressure());
    }

    private static double withZ(double z, Model model, Sample at) {
        double ratio = z / model.value(Property.Z, at);
        boolean risesWithZ = at.property() == Property.Z || at.property() == Property.K;
        return model.value(at.property(), at) * (risesWithZ ? ratio : 1 / ratio);
    }
}
