package org.gasattest.reference.internal.helmholtz;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** The heat capacity of a mixture as an ideal gas, which both equations share. Constants: NIST's AGA8 distribution. */
final class IdealGas {
    /** The gas constant that these constants were fitted with, in kJ/(kmol K). */
    private static final double FITTED_R = 8.31451;

    /**
     * c_p / R is the constant, plus weight (y / sinh y)^2 or weight (y / cosh y)^2 for each mode, with y = theta / T. A
     * component's constant stands in its first row.
     */
    private static final String TABLE = """
            component         constant  mode  weight    theta_K
            methane           4.00088   sinh  0.76315   820.659
            methane           -         sinh  8.74432   1062.82
            methane           -         cosh  0.0046    178.41
            methane           -         cosh  -4.46921  1090.53
            ethane            4.00263   sinh  4.33939   559.314
            ethane            -         sinh  13.1974   1031.38
            ethane            -         cosh  1.23722   223.284
            ethane            -         cosh  -6.01989  1071.29
            propane           4.02939   sinh  6.60569   479.856
            propane           -         sinh  19.1921   955.312
            propane           -         cosh  3.197     200.893
            propane           -         cosh  -8.37267  1027.29
            n_butane          4.33944   sinh  9.44893   468.27
            n_butane          -         sinh  24.4618   1914.1
            n_butane          -         cosh  6.89406   183.636
            n_butane          -         cosh  14.7824   903.185
            isobutane         4.06714   sinh  8.97575   438.27
            isobutane         -         sinh  25.1423   1905.02
            isobutane         -         cosh  5.25156   198.018
            isobutane         -         cosh  16.1388   893.765
            n_pentane         4         sinh  8.95043   178.67
            n_pentane         -         sinh  33.4032   1774.25
            n_pentane         -         cosh  21.836    840.538
            isopentane        4         sinh  11.7618   292.503
            isopentane        -         sinh  33.1688   1919.37
            isopentane        -         cosh  20.1101   910.237
            n_hexane          4         sinh  11.6977   182.326
            n_hexane          -         sinh  38.6164   1826.59
            n_hexane          -         cosh  26.8142   859.207
            n_heptane         4         sinh  13.7266   169.789
            n_heptane         -         sinh  43.5561   1760.46
            n_heptane         -         cosh  30.4707   836.195
            n_octane          4         sinh  15.6865   158.922
            n_octane          -         sinh  48.1731   1693.07
            n_octane          -         cosh  33.8029   815.064
            n_nonane          4         sinh  18.0241   156.854
            n_nonane          -         sinh  53.3415   1693.79
            n_nonane          -         cosh  38.1235   814.882
            n_decane          4         sinh  21.0069   164.947
            n_decane          -         sinh  58.3657   1750.24
            n_decane          -         cosh  43.4931   836.264
            nitrogen          3.50031   sinh  0.13732   662.738
            nitrogen          -         sinh  0.90066   1740.06
            nitrogen          -         cosh  -0.1466   680.562
            carbon_dioxide    3.50002   sinh  2.04452   919.306
            carbon_dioxide    -         sinh  2.03366   483.553
            carbon_dioxide    -         cosh  -1.06044  865.07
            carbon_dioxide    -         cosh  0.01393   341.109
            hydrogen_sulfide  4         sinh  3.11942   1833.63
            hydrogen_sulfide  -         cosh  1.00243   847.181
            helium            2.5       -     -         -
            hydrogen          2.47906   sinh  0.95806   228.734
            hydrogen          -         sinh  1.56039   1651.71
            hydrogen          -         cosh  0.45444   326.843
            hydrogen          -         cosh  -1.3756   1671.69
            carbon_monoxide   3.50055   sinh  1.02865   1550.45
            carbon_monoxide   -         cosh  0.00493   704.525
            oxygen            3.50146   sinh  1.07558   2235.71
            oxygen            -         cosh  1.01334   1116.69
            argon             2.5       -     -         -
            water             4.00392   sinh  0.01059   268.795
            water             -         sinh  3.06904   2507.37
            water             -         cosh  0.98763   1141.41
            """;

    private static final List<Mode> MODES = new ArrayList<>();
    private static final double[] CONSTANTS = new double[Roster.COMPONENTS.size()];

    static {
        for (Row row : PrintedTable.rows(TABLE)) {
            int component = Roster.indexOf(row.text("component"));
            row.optional("constant").ifPresent(constant -> CONSTANTS[component] = constant);
            if (row.optional("theta_K").isPresent()) {
                int sign = row.text("mode").equals("sinh") ? -1 : 1;
                MODES.add(new Mode(component, sign, row.number("weight"), row.number("theta_K")));
            }
        }
    }

    private final List<Mode> modes = new ArrayList<>();
    private final double constant;
    private final double scale;

    /** For mole fractions in the order of {@link Roster#COMPONENTS}, and the equation's own gas constant. */
    IdealGas(double[] x, double gasConstant) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * (CONSTANTS[i] - 1);
        }
        constant = sum;
        scale = FITTED_R / gasConstant;
        for (Mode mode : MODES) {
            if (x[mode.component] > 0) {
                modes.add(new Mode(mode.component, mode.sign, x[mode.component] * mode.weight, mode.theta));
            }
        }
    }

    /** c_v / R at a temperature in K. */
    double isochoric(double temperature) {
        double sum = constant;
        for (Mode mode : modes) {
            // With e = exp(-2y), 1/sinh^2 is 4e / (1 - e)^2 and 1/cosh^2 is 4e / (1 + e)^2.
            double twoY = 2 * mode.theta / temperature;
            double e = Exponential.of(-twoY);
            double ratio = twoY / (1 + mode.sign * e);
            sum += mode.weight * ratio * ratio * e;
        }
        return scale * sum;
    }

    private record Mode(int component, int sign, double weight, double theta) {}
}
