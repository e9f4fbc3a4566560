package org.gasattest.reference.internal.gerg;

import java.util.List;
import org.gasattest.reference.internal.helmholtz.Decay;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.Shape;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** The departure functions of GERG-2008. Constants: NIST's AGA8 distribution. */
final class DepartureTerms {
    /** Wherever a term has an exponential, its epsilon and gamma are both this. */
    private static final double CENTRE = 0.5;

    /** The function that each pair uses, and its factor F. Other pairs have none. */
    private static final String PAIRS = """
            function  first      second          F
            CH4-N2    methane    nitrogen        1
            CH4-CO2   methane    carbon_dioxide  1
            CH4-C2H6  methane    ethane          1
            CH4-C3H8  methane    propane         1
            CH4-H2    methane    hydrogen        1
            N2-CO2    nitrogen   carbon_dioxide  1
            N2-C2H6   nitrogen   ethane          1
            general   methane    isobutane       0.771035405688
            general   methane    n_butane        1
            general   ethane     propane         0.13042476515
            general   ethane     isobutane       0.260632376098
            general   ethane     n_butane        0.281570073085
            general   propane    isobutane       -0.0551609771024
            general   propane    n_butane        0.0312572600489
            general   isobutane  n_butane        -0.0551240293009
            """;

    /** Each term is n tau^t delta^d exp(-eta (delta - epsilon)^2 - beta (delta - gamma)). A blank is 0. */
    private static final String FUNCTIONS = """
            function  d  t     eta    beta  n
            CH4-C2H6  3  0.65  -      -     -8.0926050298746e-4
            CH4-C2H6  4  1.55  -      -     -7.5381925080059e-4
            CH4-C2H6  1  3.1   1      1     -0.041618768891219
            CH4-C2H6  2  5.9   1      1     -0.23452173681569
            CH4-C2H6  2  7.05  1      1     0.14003840584586
            CH4-C2H6  2  3.35  0.875  1.25  0.063281744807738
            CH4-C2H6  2  1.2   0.75   1.5   -0.034660425848809
            CH4-C2H6  2  5.8   0.5    2     -0.23918747334251
            CH4-C2H6  2  2.7   -      3     1.9855255066891e-3
            CH4-C2H6  3  0.45  -      3     6.1777746171555
            CH4-C2H6  3  0.55  -      3     -6.9575358271105
            CH4-C2H6  3  1.95  -      3     1.0630185306388
            CH4-C3H8  3  1.85  -      -     0.013746429958576
            CH4-C3H8  3  3.95  -      -     -7.4425012129552e-3
            CH4-C3H8  4  0     -      -     -4.5516600213685e-3
            CH4-C3H8  4  1.85  -      -     -5.4546603350237e-3
            CH4-C3H8  4  3.85  -      -     2.3682016824471e-3
            CH4-C3H8  1  5.25  0.25   0.75  0.18007763721438
            CH4-C3H8  1  3.85  0.25   1     -0.44773942932486
            CH4-C3H8  1  0.2   -      2     0.0193273748882
            CH4-C3H8  2  6.5   -      3     -0.30632197804624
            CH4-N2    1  0     -      -     -9.8038985517335e-3
            CH4-N2    4  1.85  -      -     4.2487270143005e-4
            CH4-N2    1  7.85  1      1     -0.034800214576142
            CH4-N2    2  5.4   1      1     -0.13333813013896
            CH4-N2    2  0     0.25   2.5   -0.011993694974627
            CH4-N2    2  0.75  -      3     0.069243379775168
            CH4-N2    2  2.8   -      3     -0.31022508148249
            CH4-N2    2  4.45  -      3     0.24495491753226
            CH4-N2    3  4.25  -      3     0.22369816716981
            CH4-CO2   1  2.6   -      -     -0.10859387354942
            CH4-CO2   2  1.95  -      -     0.080228576727389
            CH4-CO2   3  0     -      -     -9.3303985115717e-3
            CH4-CO2   1  3.95  1      1     0.040989274005848
            CH4-CO2   2  7.95  0.5    2     -0.24338019772494
            CH4-CO2   3  8     -      3     0.23855347281124
            N2-CO2    2  1.85  -      -     0.28661625028399
            N2-CO2    3  1.4   -      -     -0.10919833861247
            N2-CO2    1  3.2   0.25   0.75  -1.137403208227
            N2-CO2    1  2.5   0.25   1     0.76580544237358
            N2-CO2    1  8     -      2     4.2638000926819e-3
            N2-CO2    2  3.75  -      3     0.17673538204534
            N2-C2H6   2  0     -      -     -0.47376518126608
            N2-C2H6   2  0.05  -      -     0.48961193461001
            N2-C2H6   3  0     -      -     -5.7011062090535e-3
            N2-C2H6   1  3.65  1      1     -0.1996682004132
            N2-C2H6   2  4.9   1      1     -0.69411103101723
            N2-C2H6   2  4.45  0.875  1.25  0.69226192739021
            CH4-H2    1  2     -      -     -0.25157134971934
            CH4-H2    3  -1    -      -     -6.2203841111983e-3
            CH4-H2    3  1.75  -      -     0.088850315184396
            CH4-H2    4  1.4   -      -     -0.035592212573239
            general   1  1     -      -     2.5574776844118
            general   1  1.55  -      -     -7.9846357136353
            general   1  1.7   -      -     4.7859131465806
            general   2  0.25  -      -     -0.73265392369587
            general   2  1.35  -      -     1.3805471345312
            general   3  0     -      -     0.28349603476365
            general   3  1.25  -      -     -0.49087385940425
            general   4  0     -      -     -0.10291888921447
            general   4  0.7   -      -     0.11836314681968
            general   4  5.4   -      -     5.5527385721943e-5
            """;

    private DepartureTerms() {}

    static List<Contribution> all() {
        List<Row> terms = PrintedTable.rows(FUNCTIONS);
        return PrintedTable.rows(PAIRS).stream()
                .map(pair -> new Contribution(
                        Roster.indexOf(pair.text("first")),
                        Roster.indexOf(pair.text("second")),
                        terms.stream()
                                .filter(row -> row.text("function").equals(pair.text("function")))
                                .map(row -> new Contribution.Term(pair.number("F") * row.number("n"), shape(row)))
                                .toList()))
                .toList();
    }

    private static Shape shape(Row row) {
        Decay decay = row.optional("beta").isPresent()
                ? new Decay(0, row.optional("eta").orElse(0), CENTRE, row.number("beta"), CENTRE)
                : Decay.ofPower(0);
        return new Shape(row.number("t"), (int) row.number("d"), decay);
    }
}
