package org.gasattest.candidates.internal.calorific;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** The constants of 21 of the components of ISO 6976:1995, from secondary copies. A heading ends in degrees Celsius. */
final class Iso6976Table1995 {
    /** Molar mass in kg/kmol, and the summation factor at each metering temperature. */
    private static final String MASSES = """
            gas               M        s_0      s_15     s_20
            methane           16.043   0.0490   0.0447   0.0436
            ethane            30.070   0.1000   0.0922   0.0894
            propane           44.097   0.1453   0.1338   0.1288
            n_butane          58.123   0.2069   0.1871   0.1783
            isobutane         58.123   0.2049   0.1789   0.1703
            n_pentane         72.150   0.2864   0.2510   0.2345
            isopentane        72.150   0.2510   0.2280   0.2168
            neopentane        72.150   0.2387   0.2121   0.2025
            n_hexane          86.177   0.3286   0.2950   0.2846
            n_heptane         100.204  0.4123   0.3661   0.3521
            n_octane          114.231  0.5079   0.4450   0.4278
            n_nonane          128.258  0.6221   0.5385   0.5148
            n_decane          142.285  0.7523   0.6450   0.6140
            hydrogen          2.0159   -0.0040  -0.0048  -0.0051
            water             18.0153  0.2646   0.2345   0.2191
            hydrogen_sulfide  34.082   0.1000   0.1000   0.1000
            carbon_monoxide   28.010   0.0265   0.0224   0.0200
            helium            4.0026   0.0006   0.0002   0.0000
            nitrogen          28.0135  0.0224   0.0173   0.0173
            oxygen            31.9988  0.0316   0.0283   0.0265
            carbon_dioxide    44.010   0.0819   0.0748   0.0728
            """;

    /** The gross and the net heating value of the ideal gas in kJ/mol, at each temperature of combustion. */
    private static final String HEATS = """
            gas               Hg_0     Hg_15    Hg_20    Hg_25    Hn_0     Hn_15    Hn_20    Hn_25
            methane           892.97   891.56   891.09   890.63   802.82   802.69   802.65   802.60
            ethane            1564.34  1562.14  1561.41  1560.69  1429.12  1428.84  1428.74  1428.64
            propane           2224.01  2221.10  2220.13  2219.17  2043.71  2043.37  2043.23  2043.11
            n_butane          2883.82  2879.76  2878.57  2877.40  2658.45  2657.60  2657.45  2657.32
            isobutane         2874.20  2870.58  2869.38  2868.20  2648.83  2648.42  2648.26  2648.12
            n_pentane         3542.89  3538.60  3537.17  3535.77  3272.45  3272.00  3271.83  3271.67
            isopentane        3535.98  3531.68  3530.24  3528.83  3265.54  3265.08  3264.89  3264.73
            neopentane        3521.72  3517.43  3516.01  3514.61  3251.28  3250.83  3250.67  3250.51
            n_hexane          4203.23  4198.24  4196.58  4194.95  3887.71  3887.21  3887.01  3886.84
            n_heptane         4862.87  4857.18  4855.29  4853.43  4502.28  4501.72  4501.49  4501.30
            n_octane          5522.40  5516.01  5513.88  5511.80  5116.73  5116.11  5115.87  5115.66
            n_nonane          6182.91  6175.82  6173.46  6171.15  5732.17  5731.49  5731.22  5730.99
            n_decane          6842.69  6834.90  6832.31  6829.77  6346.88  6346.14  6345.85  6345.59
            hydrogen          286.63   286.15   285.99   285.83   241.56   241.72   241.76   241.81
            water             45.074   44.433   44.224   44.016   0        0        0        0
            hydrogen_sulfide  562.94   562.38   562.19   562.01   517.87   517.95   517.97   517.99
            carbon_monoxide   282.80   282.91   282.95   282.98   282.80   282.91   282.95   282.98
            helium            0        0        0        0        0        0        0        0
            nitrogen          0        0        0        0        0        0        0        0
            oxygen            0        0        0        0        0        0        0        0
            carbon_dioxide    0        0        0        0        0        0        0        0
            """;

    private static final Map<Component, Row> MASS_ROWS = byComponent(MASSES);
    private static final Map<Component, Row> HEAT_ROWS = byComponent(HEATS);

    private Iso6976Table1995() {}

    private static Map<Component, Row> byComponent(String table) {
        Map<Component, Row> rows = new EnumMap<>(Component.class);
        PrintedTable.rows(table)
                .forEach(row -> rows.put(Component.byId(row.text("gas")).orElseThrow(), row));
        return Collections.unmodifiableMap(rows);
    }

    static Set<Component> components() {
        return MASS_ROWS.keySet();
    }

    /** The sum of a column, weighted by mole fractions. The table must have every component of the gas. */
    static double sum(String heading, Composition composition) {
        Map<Component, Row> table = heading.startsWith("H") ? HEAT_ROWS : MASS_ROWS;
        double sum = 0;
        for (Map.Entry<Component, Double> each : composition.fractions().entrySet()) {
            sum += each.getValue()
                    * Objects.requireNonNull(table.get(each.getKey())).number(heading);
        }
        return sum;
    }
}
