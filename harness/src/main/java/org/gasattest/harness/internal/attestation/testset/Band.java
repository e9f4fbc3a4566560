package org.gasattest.harness.internal.attestation.testset;

import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.HYDROGEN_SULFIDE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;
import static org.gasattest.reference.Component.N_BUTANE;
import static org.gasattest.reference.Component.N_PENTANE;
import static org.gasattest.reference.Component.PROPANE;

import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reference.Range;

/**
 * One column of Table 3 of GOST 30319.3-96.
 *
 * @param number the column, from 1
 * @param standardDensity in kg/m3
 */
public record Band(int number, Range standardDensity) {
    public static final List<Band> ALL = List.of(
            new Band(1, Range.of(0.67, 0.70)),
            new Band(2, Range.of(0.70, 0.76)),
            new Band(3, Range.of(0.76, 0.88)),
            new Band(4, new Range(0.88, Double.POSITIVE_INFINITY, false, false)));

    /** The rows of the table; methane, the first, makes up the sum. */
    public static final List<Component> COMPONENTS =
            List.of(METHANE, ETHANE, PROPANE, N_BUTANE, N_PENTANE, NITROGEN, CARBON_DIOXIDE, HYDROGEN_SULFIDE);

    /** In mole percent: the least and the most for each band in turn. */
    private static final double[][] TABLE_3 = {
        {90.40, 99.60, 86.35, 98.50, 73.50, 92.00, 74.20, 81.53},
        {0.0, 4.10, 0.0, 8.40, 1.57, 10.91, 6.29, 12.19},
        {0.0, 1.16, 0.0, 3.35, 0.18, 5.00, 3.37, 5.00},
        {0.0, 0.48, 0.0, 1.54, 0.12, 1.50, 0.51, 1.98},
        {0.0, 0.32, 0.0, 1.00, 0.10, 1.00, 0.10, 1.00},
        {0.0, 4.60, 0.12, 8.47, 0.22, 16.30, 0.56, 4.40},
        {0.0, 1.70, 0.0, 3.30, 0.0, 5.60, 0.10, 14.80},
        {0.0, 0.0, 0.0, 6.50, 0.0, 5.30, 0.0, 24.00},
    };

    /** The range of one of the table's components, in parts per million. */
    public Range parts(Component component) {
        double[] row = TABLE_3[COMPONENTS.indexOf(component)];
        return Range.of(PartsPerMillion.of(row[2 * number - 2] / 100), PartsPerMillion.of(row[2 * number - 1] / 100));
    }
}
