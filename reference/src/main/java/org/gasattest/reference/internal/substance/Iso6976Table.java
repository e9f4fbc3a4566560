package org.gasattest.reference.internal.substance;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** The constants of the 60 components of ISO 6976:2016, in the standard's order, from a secondary copy. */
public final class Iso6976Table {
    /** Molar mass in kg/kmol, atoms, and the summation factor at each metering temperature with its uncertainty. */
    private static final String MASSES = """
            gas                 M          C   H   N  O  S  s_0C     s_15C    s_60F    s_20C    u_s
            methane             16.04246   1   4   0  0  0  0.04886  0.04452  0.04437  0.04317  0.0005
            ethane              30.06904   2   6   0  0  0  0.0997   0.0919   0.0916   0.0895   0.0011
            propane             44.09562   3   8   0  0  0  0.1465   0.1344   0.134    0.1308   0.0016
            n_butane            58.1222    4   10  0  0  0  0.2022   0.184    0.1834   0.1785   0.0039
            isobutane           58.1222    4   10  0  0  0  0.1885   0.1722   0.1717   0.1673   0.0031
            n_pentane           72.14878   5   12  0  0  0  0.2586   0.2361   0.2354   0.2295   0.0107
            isopentane          72.14878   5   12  0  0  0  0.2458   0.2251   0.2244   0.2189   0.0088
            neopentane          72.14878   5   12  0  0  0  0.2245   0.204    0.2033   0.1979   0.006
            n_hexane            86.17536   6   14  0  0  0  0.3319   0.3001   0.299    0.2907   0.0271
            2_methylpentane     86.17536   6   14  0  0  0  0.3114   0.2826   0.2816   0.274    0.0221
            3_methylpentane     86.17536   6   14  0  0  0  0.2997   0.2762   0.2754   0.269    0.0234
            2_2_dimethylbutane  86.17536   6   14  0  0  0  0.253    0.235    0.2344   0.2295   0.0173
            2_3_dimethylbutane  86.17536   6   14  0  0  0  0.2836   0.2632   0.2625   0.2569   0.0207
            n_heptane           100.20194  7   16  0  0  0  0.4076   0.3668   0.3654   0.3547   0.1001
            n_octane            114.22852  8   18  0  0  0  0.4845   0.4346   0.4329   0.4198   0.1002
            n_nonane            128.2551   9   20  0  0  0  0.5617   0.503    0.501    0.4856   0.1006
            n_decane            142.28168  10  22  0  0  0  0.6713   0.5991   0.5967   0.5778   0.1006
            ethylene            28.05316   2   4   0  0  0  0.0868   0.0799   0.0797   0.0778   0.001
            propylene           42.07974   3   6   0  0  0  0.1381   0.1267   0.1263   0.1232   0.0016
            1_butene            56.10632   4   8   0  0  0  0.1964   0.1776   0.177    0.1721   0.0041
            cis_2_butene        56.10632   4   8   0  0  0  0.2075   0.187    0.1863   0.181    0.0045
            trans_2_butene      56.10632   4   8   0  0  0  0.2072   0.1868   0.1862   0.1809   0.0043
            isobutylene         56.10632   4   8   0  0  0  0.1966   0.1777   0.177    0.1721   0.0037
            1_pentene           70.1329    5   10  0  0  0  0.2622   0.2297   0.2287   0.2208   0.0102
            propadiene          40.06386   3   4   0  0  0  0.1417   0.1313   0.131    0.1282   0.0025
            1_2_butadiene       54.09044   4   6   0  0  0  0.2063   0.1862   0.1855   0.1803   0.011
            1_3_butadiene       54.09044   4   6   0  0  0  0.1993   0.1739   0.1731   0.1673   0.0038
            acetylene           26.03728   2   2   0  0  0  0.0936   0.0836   0.0833   0.0808   0.0024
            cyclopentane        70.1329    5   10  0  0  0  0.2409   0.2221   0.2215   0.2164   0.0137
            methylcyclopentane  84.15948   6   12  0  0  0  0.2817   0.2612   0.2605   0.2548   0.0262
            ethylcyclopentane   98.18606   7   14  0  0  0  0.4227   0.3684   0.3666   0.3531   0.1006
            cyclohexane         84.15948   6   12  0  0  0  0.2939   0.2686   0.2677   0.261    0.0325
            methylcyclohexane   98.18606   7   14  0  0  0  0.3667   0.3317   0.3305   0.3213   0.0668
            ethylcyclohexane    112.21264  8   16  0  0  0  0.5275   0.4547   0.4524   0.4345   0.1006
            benzene             78.11184   6   6   0  0  0  0.2752   0.2527   0.252    0.246    0.0274
            toluene             92.13842   7   8   0  0  0  0.3726   0.3359   0.3347   0.3251   0.1002
            ethylbenzene        106.165    8   10  0  0  0  0.4129   0.3797   0.3785   0.3694   0.1002
            o_xylene            106.165    8   10  0  0  0  0.4852   0.4411   0.4396   0.4277   0.1004
            methanol            32.04186   1   4   0  1  0  0.5806   0.4464   0.4423   0.4117   0.0233
            methyl_mercaptan    48.10746   1   4   0  0  1  0.1909   0.17     0.1693   0.164    0.0117
            hydrogen            2.01588    0   2   0  0  0  -0.01    -0.01    -0.01    -0.01    0.025
            water               18.01528   0   2   0  1  0  0.3093   0.2562   0.2546   0.2419   0.015
            hydrogen_sulfide    34.08088   0   2   0  0  1  0.1006   0.0923   0.092    0.0898   0.0023
            ammonia             17.03052   0   3   1  0  0  0.123    0.11     0.1096   0.1062   0.0021
            hydrogen_cyanide    27.02534   1   1   1  0  0  0.3175   0.2765   0.2751   0.2644   0.0076
            carbon_monoxide     28.0101    1   0   0  1  0  0.0258   0.0217   0.0215   0.0203   0.001
            carbonyl_sulfide    60.0751    1   0   0  1  1  0.1211   0.1114   0.111    0.1084   0.0054
            carbon_disulfide    76.1407    1   0   0  0  2  0.2182   0.1958   0.1951   0.1894   0.0098
            helium              4.002602   0   0   0  0  0  -0.01    -0.01    -0.01    -0.01    0.025
            neon                20.1797    0   0   0  0  0  -0.01    -0.01    -0.01    -0.01    0.025
            argon               39.948     0   0   0  0  0  0.0307   0.0273   0.0272   0.0262   0.001
            nitrogen            28.0134    0   0   2  0  0  0.0214   0.017    0.0169   0.0156   0.001
            oxygen              31.9988    0   0   0  2  0  0.0311   0.0276   0.0275   0.0265   0.001
            carbon_dioxide      44.0095    1   0   0  2  0  0.0821   0.0752   0.0749   0.073    0.002
            sulfur_dioxide      64.0638    0   0   0  2  1  0.1579   0.1406   0.14     0.1356   0.0035
            n_undecane          156.30826  11  24  0  0  0  0.7228   0.6402   0.6374   0.6159   0.1006
            n_dodecane          170.33484  12  26  0  0  0  0.8567   0.7615   0.7583   0.7335   0.1006
            n_tridecane         184.36142  13  28  0  0  0  0.9129   0.8061   0.8026   0.7748   0.1006
            n_tetradecane       198.388    14  30  0  0  0  1.0135   0.894    0.89     0.8589   0.1006
            n_pentadecane       212.41458  15  32  0  0  0  1.1176   0.9849   0.9804   0.9459   0.1006
            """;

    /** The superior heating value of the ideal gas in kJ/mol at each temperature of combustion, and its uncertainty. */
    private static final String HEATS = """
            gas                 Hg_0C     Hg_15C    Hg_60F    Hg_20C    Hg_25C    u_Hg
            methane             892.92    891.51    891.46    891.05    890.58    0.19
            ethane              1564.35   1562.14   1562.06   1561.42   1560.69   0.51
            propane             2224.03   2221.1    2220.99   2220.13   2219.17   0.51
            n_butane            2883.35   2879.76   2879.63   2878.58   2877.4    0.72
            isobutane           2874.21   2870.58   2870.45   2869.39   2868.2    0.72
            n_pentane           3542.91   3538.6    3538.45   3537.19   3535.77   0.23
            isopentane          3536.01   3531.68   3531.52   3530.25   3528.83   0.23
            neopentane          3521.75   3517.44   3517.28   3516.02   3514.61   0.25
            n_hexane            4203.24   4198.24   4198.06   4196.6    4194.95   0.32
            2_methylpentane     4195.64   4190.62   4190.44   4188.97   4187.32   0.53
            3_methylpentane     4198.27   4193.22   4193.04   4191.56   4189.9    0.53
            2_2_dimethylbutane  4185.86   4180.83   4180.65   4179.17   4177.52   0.48
            2_3_dimethylbutane  4193.68   4188.61   4188.43   4186.94   4185.28   0.46
            n_heptane           4862.88   4857.18   4856.98   4855.31   4853.43   0.67
            n_octane            5522.41   5516.01   5515.78   5513.9    5511.8    0.76
            n_nonane            6182.92   6175.82   6175.56   6173.48   6171.15   0.81
            n_decane            6842.69   6834.9    6834.62   6832.33   6829.77   0.87
            ethylene            1413.55   1412.12   1412.07   1411.65   1411.18   0.21
            propylene           2061.57   2059.43   2059.35   2058.73   2058.02   0.34
            1_butene            2721.57   2718.71   2718.6    2717.76   2716.82   0.39
            cis_2_butene        2714.88   2711.94   2711.83   2710.97   2710      0.5
            trans_2_butene      2711.09   2708.26   2708.16   2707.33   2706.4    0.47
            isobutylene         2704.88   2702.06   2701.96   2701.13   2700.2    0.42
            1_pentene           3381.32   3377.76   3377.63   3376.59   3375.42   0.73
            propadiene          1945.26   1943.97   1943.92   1943.54   1943.11   0.6
            1_2_butadiene       2597.15   2595.12   2595.05   2594.46   2593.79   0.4
            1_3_butadiene       2544.14   2542.11   2542.03   2541.44   2540.77   0.41
            acetylene           1301.86   1301.37   1301.35   1301.21   1301.05   0.32
            cyclopentane        3326.14   3322.19   3322.05   3320.89   3319.59   0.36
            methylcyclopentane  3977.05   3972.46   3972.29   3970.95   3969.44   0.56
            ethylcyclopentane   4637.2    4631.93   4631.74   4630.2    4628.47   0.71
            cyclohexane         3960.68   3956.02   3955.85   3954.49   3952.96   0.32
            methylcyclohexane   4609.33   4604.08   4603.89   4602.36   4600.64   0.71
            ethylcyclohexane    5272.76   5266.9    5266.69   5264.97   5263.05   0.95
            benzene             3305.12   3302.9    3302.81   3302.16   3301.43   0.27
            toluene             3952.77   3949.83   3949.72   3948.86   3947.89   0.51
            ethylbenzene        4613.16   4609.54   4609.4    4608.34   4607.15   0.66
            o_xylene            4602.18   4598.64   4598.52   4597.48   4596.31   0.76
            methanol            766.6     765.09    765.03    764.59    764.09    0.13
            methyl_mercaptan    1241.64   1240.28   1240.23   1239.84   1239.39   0.32
            hydrogen            286.64    286.15    286.13    285.99    285.83    0.02
            water               45.064    44.431    44.408    44.222    44.013    0.004
            hydrogen_sulfide    562.93    562.38    562.36    562.19    562.01    0.23
            ammonia             384.57    383.51    383.47    383.16    382.81    0.18
            hydrogen_cyanide    671.92    671.67    671.66    671.58    671.5     1.26
            carbon_monoxide     282.8     282.91    282.91    282.95    282.98    0.06
            carbonyl_sulfide    548.01    548.14    548.15    548.19    548.23    0.24
            carbon_disulfide    1104.05   1104.32   1104.33   1104.4    1104.49   0.43
            helium              0         0         0         0         0         0
            neon                0         0         0         0         0         0
            argon               0         0         0         0         0         0
            nitrogen            0         0         0         0         0         0
            oxygen              0         0         0         0         0         0
            carbon_dioxide      0         0         0         0         0         0
            sulfur_dioxide      0         0         0         0         0         0
            n_undecane          7502.22   7493.73   7493.42   7490.93   7488.14   1.54
            n_dodecane          8162.43   8153.24   8152.91   8150.21   8147.19   1.13
            n_tridecane         8821.88   8811.99   8811.63   8808.73   8805.48   1.21
            n_tetradecane       9481.71   9471.12   9470.73   9467.63   9464.15   1.32
            n_pentadecane       10141.65  10130.23  10129.82  10126.52  10122.82  1.44
            """;

    private static final Map<Component, Entry> ENTRIES = new EnumMap<>(Component.class);

    static {
        List<Row> masses = PrintedTable.rows(MASSES);
        List<Row> heats = PrintedTable.rows(HEATS);
        for (int i = 0; i < masses.size(); i++) {
            ENTRIES.put(
                    Component.byId(masses.get(i).text("gas")).orElseThrow(),
                    new Entry(i + 1, masses.get(i), heats.get(i)));
        }
    }

    private Iso6976Table() {}

    public static Entry of(Component component) {
        return Objects.requireNonNull(ENTRIES.get(component));
    }

    /** The constants of one component. Every uncertainty is a standard one. */
    public static final class Entry {
        private final int number;
        private final double molarMass;
        private final Map<Element, Double> atoms = new EnumMap<>(Element.class);
        private final Map<TabulatedTemperature, Double> factors = new EnumMap<>(TabulatedTemperature.class);
        private final Map<TabulatedTemperature, Double> heats = new EnumMap<>(TabulatedTemperature.class);
        private final double factorUncertainty;
        private final double heatUncertainty;

        private Entry(int number, Row mass, Row heat) {
            this.number = number;
            molarMass = mass.number("M");
            for (Element element : Element.values()) {
                atoms.put(element, mass.number(element.name()));
            }
            for (TabulatedTemperature temperature : TabulatedTemperature.values()) {
                heats.put(temperature, heat.number("Hg_" + temperature.label()));
                if (temperature.isForMetering()) {
                    factors.put(temperature, mass.number("s_" + temperature.label()));
                }
            }
            factorUncertainty = mass.number("u_s");
            heatUncertainty = heat.number("u_Hg");
        }

        /** Its row in the standard's tables, from 1. */
        public int number() {
            return number;
        }

        public double molarMass() {
            return molarMass;
        }

        public double atoms(Element element) {
            return Objects.requireNonNull(atoms.get(element));
        }

        public double summationFactor(TabulatedTemperature metering) {
            return Objects.requireNonNull(factors.get(metering));
        }

        public double summationFactorUncertainty() {
            return factorUncertainty;
        }

        /** In kJ/mol. */
        public double superiorHeat(TabulatedTemperature combustion) {
            return Objects.requireNonNull(heats.get(combustion));
        }

        /** In kJ/mol: less the heat that condenses the water formed, which is water's own superior value. */
        public double inferiorHeat(TabulatedTemperature combustion) {
            return superiorHeat(combustion)
                    - atoms(Element.H) / 2 * of(Component.WATER).superiorHeat(combustion);
        }

        public double heatUncertainty() {
            return heatUncertainty;
        }
    }

    /** The elements whose atoms are counted. */
    public enum Element {
        C(0.0004),
        H(0.000035),
        N(0.0001),
        O(0.00015),
        S(0.0025);

        private final double weightUncertainty;

        Element(double weightUncertainty) {
            this.weightUncertainty = weightUncertainty;
        }

        /** Of the atomic weight, in kg/kmol. */
        public double weightUncertainty() {
            return weightUncertainty;
        }
    }
}
