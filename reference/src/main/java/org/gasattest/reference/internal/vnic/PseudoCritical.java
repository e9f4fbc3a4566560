package org.gasattest.reference.internal.vnic;

import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/**
 * The three numbers that stand for a mixture in equation (1): Appendix A, PARMIX and DDIJ.
 *
 * @param temperature pseudo-critical temperature in K
 * @param volume pseudo-critical molar volume in m3/kmol
 * @param pitzerFactor the mixture's Pitzer factor
 */
public record PseudoCritical(double temperature, double volume, double pitzerFactor) {
    /** The gas constant in kJ/(kmol K). */
    public static final double R = 8.31451;

    /** D lowers a pair's critical temperature and L its volume. Both are 0 for a pair that is not listed. */
    private static final String BINARY = """
            first           second            D      L
            methane         ethane            0.036  -0.074
            methane         propane           0.076  -0.146
            methane         n_butane          0.121  -0.258
            methane         isobutane         0.129  -0.222
            methane         nitrogen          0.060  -0.023
            methane         carbon_dioxide    0.074  -0.086
            methane         hydrogen_sulfide  0.089  0
            ethane          nitrogen          0.106  0
            ethane          carbon_dioxide    0.093  0
            ethane          hydrogen_sulfide  0.079  0
            nitrogen        carbon_dioxide    0.022  -0.064
            nitrogen        hydrogen_sulfide  0.211  0
            carbon_dioxide  hydrogen_sulfide  0.089  -0.062
            """;

    private static final PseudoCritical[][] PAIRS = pairs();

    private static PseudoCritical[][] pairs() {
        int count = MainComponent.ALL.size();
        PseudoCritical[][] pairs = new PseudoCritical[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                pairs[i][j] = pair(i, j, 0, 0);
            }
        }
        for (Row row : PrintedTable.rows(BINARY)) {
            int i = MainComponent.indexOf(row.text("first"));
            int j = MainComponent.indexOf(row.text("second"));
            pairs[i][j] = pair(i, j, row.number("D"), row.number("L"));
            pairs[j][i] = pairs[i][j];
        }
        return pairs;
    }

    private static PseudoCritical pair(int i, int j, double d, double l) {
        MainComponent first = MainComponent.ALL.get(i);
        MainComponent second = MainComponent.ALL.get(j);
        double vi = first.criticalVolume();
        double vj = second.criticalVolume();
        double meanSize = (StrictMath.cbrt(vi) + StrictMath.cbrt(vj)) / 2;
        return new PseudoCritical(
                (1 - d) * Math.sqrt(first.criticalTemperature() * second.criticalTemperature()),
                (1 - l) * meanSize * meanSize * meanSize,
                (vi * first.pitzerFactor() + vj * second.pitzerFactor()) / (vi + vj));
    }

    /** Mixes the fractions that {@link Lumping#fractions} gives. */
    public static PseudoCritical of(double[] x) {
        double volume = 0;
        double pitzerFactor = 0;
        double temperatureSquared = 0;
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                PseudoCritical pair = PAIRS[i][j];
                double share = x[i] * x[j] * pair.volume;
                volume += share;
                pitzerFactor += share * pair.pitzerFactor;
                temperatureSquared += share * pair.temperature * pair.temperature;
            }
        }
        return new PseudoCritical(Math.sqrt(temperatureSquared / volume), volume, pitzerFactor / volume);
    }

    /** Pseudo-critical pressure in MPa: formula (18). */
    public double pressure() {
        return 1e-3 * R * (0.28707 - 0.05559 * pitzerFactor) * temperature / volume;
    }
}
