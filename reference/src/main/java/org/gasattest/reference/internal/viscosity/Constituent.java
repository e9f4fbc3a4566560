package org.gasattest.reference.internal.viscosity;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** One of the twelve components of the viscosity model, with its constants. */
final class Constituent {
    /** M in kg/kmol, Tc in K, rhoc in kg/m3, Pitzer's factor, and the dilute gas's cubic in T/100, in uPa s. */
    private static final String CONSTANTS = """
            gas             M        Tc       rhoc    omega     a0            a1          a2             a3
            methane         16.043   190.564  162.66  0.064294  -0.838029104  4.88406903  -0.344504244   0.0151593109
            ethane          30.07    305.32   206.58  0.10958   -1.2192449    4.05145591  -0.200150993   0.00662746099
            propane         44.097   369.825  220.49  0.18426   0.254518256   2.54779249  0.0683095277   -0.0114348793
            isobutane       58.123   407.85   224.36  0.16157   1.04273843    1.69220741  0.194077419    -0.0159867334
            n_butane        58.123   425.16   227.85  0.2134    -0.524058048  2.81260308  -0.0496574363  0
            isopentane      72.15    460.39   236.0   0.26196   0.550744125   1.75702204  0.173363456    -0.0167839786
            n_pentane       72.15    469.65   232.0   0.29556   0.452603096   1.79775689  0.157002776    -0.0158057627
            n_hexane        86.177   507.85   233.6   0.29965   0.658064311   1.50818329  0.178280027    -0.0161050134
            nitrogen        28.0135  126.2    313.1   0.013592  -0.279070091  7.81221301  -0.699863421   0.0378831186
            carbon_dioxide  44.01    304.2    468.0   0.20625   -0.468233636  5.37907799  -0.0349633355  -0.0126198032
            helium          4.0026   5.19     69.64   -0.14949  2.95929817    7.1775132   -0.641191946   0.0451852767
            hydrogen        2.0159   32.938   31.36   -0.12916  1.42410895    3.03739469  -0.203048737   0.0106137856
            """;

    /** Each component's share in the six parameters that map a state on to methane's. */
    private static final String SHARES = """
            gas             d1           d2           d3           d4           d5           d6
            methane         0            0            0            0            0            0
            ethane          0.04156931   0            0.06408111   0.04763455   -0.1889656   0.1533738
            propane         0.03976538   0.08375624   0.174718     1.250272     -0.5283498   0.2458511
            isobutane       0.07234927   0.00943521   -0.03673568  0.4516722    -0.327268    -0.6135352
            n_butane        -0.06667775  0.2100174    0.06330205   0.318266     0.1474434    -1.113935
            isopentane      0.02229787   0.08380246   0.04639638   -0.1450583   0.03725585   -0.4106772
            n_pentane       0            0.1651156    -0.07126922  0.06698673   -0.5283166   -0.7803174
            n_hexane        0.1753529    -0.08018375  -0.03543316  -0.09677546  -0.2015218   -1.206562
            nitrogen        -0.00535269  0.09101896   0.015012     0.2640642    -0.1032012   -0.1078872
            carbon_dioxide  -0.03468202  0.1130498    0.05811886   0.05767935   -0.1814105   -0.5971794
            helium          0.299249     -0.1490941   -0.1577329   -0.225324    -0.2731058   -0.8827831
            hydrogen        -0.03937273  0.01532106   -0.03423876  -0.1399209   -0.06955475  -1.049055
            """;

    private static final Map<Component, Constituent> ALL = new EnumMap<>(Component.class);

    static {
        List<Row> constants = PrintedTable.rows(CONSTANTS);
        List<Row> shares = PrintedTable.rows(SHARES);
        for (int i = 0; i < constants.size(); i++) {
            Row row = constants.get(i);
            ALL.put(Component.byId(row.text("gas")).orElseThrow(), new Constituent(row, shares.get(i)));
        }
    }

    final double molarMass;
    final double criticalTemperature;
    final double pitzerFactor;

    /** The cube root of the critical molar volume in m3/kmol. */
    final double size;

    private final double[] dilute = new double[4];
    private final double[] shares = new double[6];

    private Constituent(Row constants, Row sharesRow) {
        molarMass = constants.number("M");
        criticalTemperature = constants.number("Tc");
        pitzerFactor = constants.number("omega");
        size = StrictMath.cbrt(molarMass / constants.number("rhoc"));
        Arrays.setAll(dilute, k -> constants.number("a" + k));
        Arrays.setAll(shares, k -> sharesRow.number("d" + (k + 1)));
    }

    static Constituent of(Component component) {
        return Objects.requireNonNull(ALL.get(component));
    }

    /** In uPa s, at a temperature in K. */
    double diluteViscosity(double temperature) {
        double t = temperature / 100;
        return dilute[0] + t * (dilute[1] + t * (dilute[2] + t * dilute[3]));
    }

    /** d_k, for k from 1 to 6. */
    double share(int k) {
        return shares[k - 1];
    }
}
