package org.gasattest.harness.internal.calculator.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.internal.text.Message;

/** Each gas as it was read, in mole percent and, by formula (13) of GOST 30319.1-96, in volume percent. */
public final class CompositionReport {
    private static final List<Field> FIELDS =
            List.of(new Field("mole_percent", "", 6), new Field("volume_percent", "", 6));

    private CompositionReport() {}

    public static Calculated of(List<GivenGas> gases) {
        int firstLabel = gases.size() > 1 ? 0 : 1;
        List<ResultRow> rows = new ArrayList<>();
        for (GivenGas given : gases) {
            Composition moles = given.requireComposition(Message.of("calc.composition_needs_analysis"));
            for (Map.Entry<Component, Double> volume :
                    GasQuality.volumeFractions(moles).entrySet()) {
                rows.add(new ResultRow(
                        List.of(given.name(), volume.getKey().id()).subList(firstLabel, 2),
                        new double[] {100 * moles.fraction(volume.getKey()), 100 * volume.getValue()}));
            }
        }
        return Calculated.of(new ResultTable(
                new ResultColumns(List.of("gas", "component").subList(firstLabel, 2), FIELDS, List.of()), rows));
    }
}
