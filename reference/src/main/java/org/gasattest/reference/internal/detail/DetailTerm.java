package org.gasattest.reference.internal.detail;

import java.util.List;
import org.gasattest.reference.internal.helmholtz.Decay;
import org.gasattest.reference.internal.helmholtz.Shape;
import org.gasattest.reference.internal.text.PrintedTable;

/**
 * One of the 58 terms of AGA8 DETAIL. Constants: NIST's AGA8 distribution.
 *
 * @param a the coefficient a_n
 * @param shape T^-u_n delta^b_n exp(-delta^k_n)
 * @param factor the parameter of the mixture that multiplies the term
 */
record DetailTerm(double a, Shape shape, Factor factor) {
    /** The report gives each term five flags, of which at most one is set. A blank k means no exponential. */
    private static final String TABLE = """
            n   b  k  u     factor  a
            1   1  -  0     NONE    0.1538326
            2   1  -  0.5   NONE    1.341953
            3   1  -  1     NONE    -2.998583
            4   1  -  3.5   NONE    -0.04831228
            5   1  -  -0.5  G       0.3757965
            6   1  -  4.5   G       -1.589575
            7   1  -  0.5   Q       -0.05358847
            8   1  -  7.5   S       0.88659463
            9   1  -  9.5   S       -0.71023704
            10  1  -  6     W       -1.471722
            11  1  -  12    W       1.32185035
            12  1  -  12.5  W       -0.78665925
            13  1  3  -6    F       2.29129e-9
            14  1  2  2     NONE    0.1576724
            15  1  2  3     NONE    -0.4363864
            16  1  2  2     Q       -0.04408159
            17  1  4  2     NONE    -0.003433888
            18  1  4  11    NONE    0.03205905
            19  2  -  -0.5  NONE    0.02487355
            20  2  -  0.5   NONE    0.07332279
            21  2  2  0     NONE    -0.001600573
            22  2  2  4     NONE    0.6424706
            23  2  2  6     NONE    -0.4162601
            24  2  4  21    NONE    -0.06689957
            25  2  4  23    G       0.2791795
            26  2  4  22    Q       -0.6966051
            27  2  4  -1    F       -0.002860589
            28  3  -  -0.5  Q       -0.008098836
            29  3  1  7     G       3.150547
            30  3  1  -1    F       0.007224479
            31  3  2  6     NONE    -0.7057529
            32  3  2  4     G       0.5349792
            33  3  3  1     G       -0.07931491
            34  3  3  9     G       -1.418465
            35  3  4  -13   F       -5.99905e-17
            36  3  4  21    NONE    0.1058402
            37  3  4  8     Q       0.03431729
            38  4  -  -0.5  NONE    -0.007022847
            39  4  -  0     NONE    0.02495587
            40  4  2  2     NONE    0.04296818
            41  4  2  7     NONE    0.7465453
            42  4  2  9     Q       -0.2919613
            43  4  4  22    NONE    7.294616
            44  4  4  23    NONE    -9.936757
            45  5  -  1     NONE    -0.005399808
            46  5  2  9     NONE    -0.2432567
            47  5  2  3     Q       0.04987016
            48  5  4  8     NONE    0.003733797
            49  5  4  23    Q       1.874951
            50  6  -  1.5   NONE    0.002168144
            51  6  2  5     G       -0.6587164
            52  7  -  -0.5  Q       0.000205518
            53  7  2  4     NONE    0.009776195
            54  8  1  7     G       -0.02048708
            55  8  2  3     NONE    0.01557322
            56  8  2  0     G       0.006862415
            57  9  2  1     NONE    -0.001226752
            58  9  2  0     Q       0.002850908
            """;

    static final List<DetailTerm> ALL = PrintedTable.rows(TABLE).stream()
            .map(row -> new DetailTerm(
                    row.number("a"),
                    new Shape(row.number("u"), (int) row.number("b"), Decay.ofPower((int)
                            row.optional("k").orElse(0))),
                    Factor.valueOf(row.text("factor"))))
            .toList();

    /** Terms 1 to 18 make up the second virial coefficient. */
    static final int VIRIAL_COUNT = 18;

    /** The index of term 13, the first that depends on density in its own way. */
    static final int FIRST_DENSE = 12;

    /** Named by the parameter's symbol. */
    enum Factor {
        NONE,
        G,
        Q,
        F,
        S,
        W
    }

    /** The term's part in the second virial coefficient, which is linear in density. */
    Shape virialShape() {
        return new Shape(shape.t(), 1, Decay.ofPower(0));
    }
}
