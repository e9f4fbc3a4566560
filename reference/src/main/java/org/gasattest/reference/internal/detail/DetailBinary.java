package org.gasattest.reference.internal.detail;

import java.util.Arrays;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/**
 * The starred parameters of a pair in AGA8 DETAIL. Constants: NIST's AGA8 distribution.
 *
 * @param energy E*, in the second virial coefficient
 * @param conformalEnergy U*, in the mixture's energy parameter
 * @param size K*
 * @param orientation G*
 */
record DetailBinary(double energy, double conformalEnergy, double size, double orientation) {
    /** A blank is 1, and so is every parameter of a pair that is not listed. */
    private static final String TABLE = """
            first           second            E*        U*        K*        G*
            methane         propane           0.994635  0.990877  1.007619  -
            methane         n_butane          0.989844  0.992291  0.997596  -
            methane         isobutane         1.01953   -         -         -
            methane         n_pentane         0.999268  1.00367   1.002529  -
            methane         isopentane        1.00235   -         -         -
            methane         n_hexane          1.107274  1.302576  0.982962  -
            methane         n_heptane         0.88088   1.191904  0.983565  -
            methane         n_octane          0.880973  1.205769  0.982707  -
            methane         n_nonane          0.881067  1.219634  0.981849  -
            methane         n_decane          0.881161  1.233498  0.980991  -
            methane         nitrogen          0.97164   0.886106  1.00363   -
            methane         carbon_dioxide    0.960644  0.963827  0.995933  0.807653
            methane         hydrogen_sulfide  0.931484  0.736833  1.00008   -
            methane         hydrogen          1.17052   1.15639   1.02326   1.95731
            methane         carbon_monoxide   0.990126  -         -         -
            methane         water             0.708218  -         -         -
            ethane          propane           1.02256   1.065173  0.986893  -
            ethane          n_butane          1.01306   1.25      -         -
            ethane          isobutane         -         1.25      -         -
            ethane          n_pentane         1.00532   1.25      -         -
            ethane          isopentane        -         1.25      -         -
            ethane          hydrogen_sulfide  0.946871  0.971926  0.999969  -
            ethane          hydrogen          1.16446   1.61666   1.02034   -
            ethane          water             0.693168  -         -         -
            propane         n_butane          1.0049    -         -         -
            propane         hydrogen          1.034787  -         -         -
            n_butane        hydrogen          1.3       -         -         -
            isobutane       hydrogen          1.3       -         -         -
            n_hexane        hydrogen_sulfide  1.008692  1.028973  0.96813   -
            n_heptane       hydrogen_sulfide  1.010126  1.033754  0.96287   -
            n_octane        hydrogen_sulfide  1.011501  1.038338  0.957828  -
            n_nonane        hydrogen_sulfide  1.012821  1.042735  0.952441  -
            n_decane        hydrogen_sulfide  1.014089  1.046966  0.948338  -
            nitrogen        ethane            0.97012   0.816431  1.00796   -
            nitrogen        propane           0.945939  0.915502  -         -
            nitrogen        n_butane          0.973384  0.993556  -         -
            nitrogen        isobutane         0.946914  -         -         -
            nitrogen        n_pentane         0.94552   -         -         -
            nitrogen        isopentane        0.95934   -         -         -
            nitrogen        carbon_dioxide    1.02274   0.835058  0.982361  0.982746
            nitrogen        hydrogen_sulfide  0.902271  0.993476  0.942596  -
            nitrogen        hydrogen          1.08632   0.408838  1.03227   -
            nitrogen        carbon_monoxide   1.00571   -         -         -
            nitrogen        oxygen            1.021     -         -         -
            nitrogen        water             0.746954  -         -         -
            carbon_dioxide  ethane            0.925053  0.96987   1.00851   0.370296
            carbon_dioxide  propane           0.960237  -         -         -
            carbon_dioxide  n_butane          0.897362  -         -         -
            carbon_dioxide  isobutane         0.906849  -         -         -
            carbon_dioxide  n_pentane         0.859764  -         -         -
            carbon_dioxide  isopentane        0.726255  -         -         -
            carbon_dioxide  n_hexane          0.855134  1.066638  0.910183  -
            carbon_dioxide  n_heptane         0.831229  1.077634  0.895362  -
            carbon_dioxide  n_octane          0.80831   1.088178  0.881152  -
            carbon_dioxide  n_nonane          0.786323  1.098291  0.86752   -
            carbon_dioxide  n_decane          0.765171  1.108021  0.854406  -
            carbon_dioxide  hydrogen_sulfide  0.955052  1.04529   1.00779   -
            carbon_dioxide  hydrogen          1.28179   -         -         -
            carbon_dioxide  carbon_monoxide   1.5       0.9       -         -
            carbon_dioxide  water             0.849408  -         -         1.67309
            hydrogen        carbon_monoxide   1.1       -         -         -
            """;

    /** A symmetric matrix in the order of {@link Roster#COMPONENTS}. */
    static DetailBinary[][] published() {
        int count = Roster.COMPONENTS.size();
        DetailBinary[][] pairs = new DetailBinary[count][count];
        for (DetailBinary[] row : pairs) {
            Arrays.fill(row, new DetailBinary(1, 1, 1, 1));
        }
        for (Row row : PrintedTable.rows(TABLE)) {
            int i = Roster.indexOf(row.text("first"));
            int j = Roster.indexOf(row.text("second"));
            pairs[i][j] = new DetailBinary(
                    row.optional("E*").orElse(1),
                    row.optional("U*").orElse(1),
                    row.optional("K*").orElse(1),
                    row.optional("G*").orElse(1));
            pairs[j][i] = pairs[i][j];
        }
        return pairs;
    }
}
