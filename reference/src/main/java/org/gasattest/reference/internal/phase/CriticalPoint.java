package org.gasattest.reference.internal.phase;

import java.util.List;
import org.gasattest.reference.internal.gerg.GergComponent;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/**
 * The critical point and acentric factor of a component, as its own equation in GERG-2008 gives them.
 *
 * @param temperature in K
 * @param lnPressure the logarithm of the pressure in MPa
 */
record CriticalPoint(double temperature, double lnPressure, double acentricFactor) {
    private static final String TABLE = """
            component         p_c       omega
            methane           4.59920   0.01138
            nitrogen          3.39580   0.03732
            carbon_dioxide    7.37730   0.22495
            ethane            4.87180   0.09949
            propane           4.24661   0.15293
            isobutane         3.63729   0.18459
            n_butane          3.79053   0.19924
            isopentane        3.37823   0.22746
            n_pentane         3.37098   0.25158
            n_hexane          3.04293   0.30018
            n_heptane         2.73107   0.34864
            n_octane          2.49781   0.39486
            n_nonane          2.28198   0.44345
            n_decane          2.10137   0.48802
            hydrogen          1.31500   -0.21865
            oxygen            5.03895   0.02169
            carbon_monoxide   3.49821   0.05026
            water             22.06400  0.34497
            hydrogen_sulfide  8.99873   0.10042
            helium            0.22746   -0.38594
            argon             4.85963   -0.00241
            """;

    /** In the order of {@link Roster#COMPONENTS}. */
    static final List<CriticalPoint> ALL = read();

    private static List<CriticalPoint> read() {
        CriticalPoint[] all = new CriticalPoint[Roster.COMPONENTS.size()];
        for (Row row : PrintedTable.rows(TABLE)) {
            int index = Roster.indexOf(row.text("component"));
            double pressure = row.number("p_c");
            all[index] = new CriticalPoint(
                    GergComponent.ALL.get(index).criticalTemperature(), StrictMath.log(pressure), row.number("omega"));
        }
        return List.of(all);
    }

    /** The logarithm of Wilson's estimate of the vapour pressure in MPa. */
    double lnVapourPressure(double at) {
        return lnPressure + 5.373 * (1 + acentricFactor) * (1 - temperature / at);
    }
}
