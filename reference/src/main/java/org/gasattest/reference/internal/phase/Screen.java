package org.gasattest.reference.internal.phase;

import java.util.List;
import org.gasattest.reference.internal.helmholtz.Exponential;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/**
 * Bounds on the two-phase region of a dry natural gas, which spare most states the full test. Each bound is a sum over
 * the components. Its weights were fitted by linear programming to lie outside GERG-2008's envelopes of 2,000 random
 * gases within the limits below, by at least 2 K or 0.2 MPa, and raised where a sweep found them tight. So they are evidence and not proof: {@code ScreenSweep}
 * among the tests holds them against the full test. Outside its limits the screen claims nothing. Immutable.
 */
final class Screen {
    static final double COLDEST = 235;
    static final double HIGHEST_PRESSURE = 30;
    static final double LEAST_METHANE = 0.7;

    /** In MPa. From {@link #COLDEST} up, none of these gases is liquid or boils at a lower pressure. */
    private static final double NO_LIQUID_BELOW = 5;

    /**
     * "most" is the limit of the mole fraction. No drop forms, up to the pressure in MPa that heads a column, while the
     * sum of x times its weight over Wilson's vapour pressure is below 1. The sums of x times the last two columns are
     * above the cricondenbar in MPa and above the critical temperature in K.
     */
    private static final String TABLE = """
            component         most    1       2.5     5       30      p_max   T_crit
            methane           1       8.92    5.29    6.23    5.93    8       202
            nitrogen          0.2     15      15      15      15      19.9    154
            carbon_dioxide    0.2     0.6     1.5     2       2.1     3.8     288
            ethane            0.15    0.62    1.54    2.2     2.4     4       342
            propane           0.06    0.6     1.5     2.32    2.66    22.8    481
            isobutane         0.02    0.64    2.73    4.42    4.98    44.8    670
            n_butane          0.02    0.6     1.57    2.49    2.67    58.6    625
            isopentane        0.01    0.79    1.56    2.45    3.28    143.5   721
            n_pentane         0.01    0.65    1.5     1.81    1.8     168     775
            n_hexane          0.003   1.01    2.31    3.12    2.97    598     900
            n_heptane         0.001   1.22    2.34    2.58    2.65    1180    1100
            n_octane          0.0005  1.64    3.01    3.18    3.22    7714    8000
            n_nonane          0.0005  3.51    5.25    5.21    5.28    13128   8000
            n_decane          0.0005  2.8     4.98    4.24    4.4     27605   8000
            hydrogen          0.005   0       0       0       0       150     246
            oxygen            0.03    15      15      15      15      102.1   150
            carbon_monoxide   0.03    15      15      15      15      23.3    180
            hydrogen_sulfide  0.25    0.6     1.77    3.06    4.14    47.3    365
            helium            0.005   0       0       0       0       100     1500
            argon             0.03    15      15      15      15      24.8    150
            """;

    private static final List<Row> ROWS = PrintedTable.rows(TABLE);
    private static final double[] UP_TO = {1, 2.5, 5, HIGHEST_PRESSURE};
    private static final double[][] WEIGHTS = {column("1"), column("2.5"), column("5"), column("30")};
    private static final double[] CRICONDENBAR = column("p_max");
    private static final double[] CRITICAL = column("T_crit");

    /** In the order of {@link Roster#COMPONENTS}. */
    static final double[] MOST = column("most");

    private final Feed feed;
    private final boolean takesGas;
    private final double aboveCricondenbar;
    private final double aboveCritical;

    Screen(Feed feed) {
        this.feed = feed;
        boolean within = feed.members[0] == 0 && feed.z[0] >= LEAST_METHANE;
        double pressure = 0;
        double temperature = 0;
        for (int i = 0; i < feed.z.length; i++) {
            // Normalising may lift a fraction that is on its limit by a rounding error.
            within &= feed.z[i] <= MOST[feed.members[i]] * (1 + 1e-9);
            pressure += feed.z[i] * CRICONDENBAR[feed.members[i]];
            temperature += feed.z[i] * CRITICAL[feed.members[i]];
        }
        takesGas = within;
        aboveCricondenbar = pressure;
        aboveCritical = temperature;
    }

    private static double[] column(String heading) {
        double[] column = new double[Roster.COMPONENTS.size()];
        for (Row row : ROWS) {
            column[Roster.indexOf(row.text("component"))] = row.number(heading);
        }
        return column;
    }

    /** Whether the state cannot be liquid or boil, so that only a drop could keep it from being gas. */
    boolean isOnGasSide(double pressure, double temperature) {
        return takesGas
                && temperature >= COLDEST
                && pressure <= HIGHEST_PRESSURE
                && (pressure <= NO_LIQUID_BELOW || temperature > aboveCritical);
    }

    /** Whether the state is surely gas. */
    boolean clears(double pressure, double temperature) {
        if (!isOnGasSide(pressure, temperature)) {
            return false;
        }
        if (pressure > aboveCricondenbar) {
            return true;
        }
        int column = 0;
        while (pressure > UP_TO[column]) {
            column++;
        }
        double saturation = 0;
        for (int i = 0; i < feed.z.length; i++) {
            saturation += feed.z[i]
                    * WEIGHTS[column][feed.members[i]]
                    * Exponential.of(-feed.criticalPoint(i).lnVapourPressure(temperature));
        }
        return saturation < 1;
    }
}
