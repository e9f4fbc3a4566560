package org.gasattest.reference.internal.vnic;

/** A sum of c_kl delta^k tau^l over k = 1..10 and l = 0..7, where tau is 1 over the reduced temperature. Immutable. */
final class DoubleSeries {
    static final int ROWS = 10;
    static final int COLUMNS = 8;

    /** The rows after this one end by l = 3. */
    static final int LAST_LONG_ROW = 6;

    private final double[] c;

    /** Takes the rows one after another, and keeps the array. */
    DoubleSeries(double[] c) {
        this.c = c;
    }

    double coefficient(int k, int l) {
        return c[(k - 1) * COLUMNS + l];
    }

    /** The factor of delta^k, for k up to {@link #LAST_LONG_ROW}. */
    double longRow(int k, double tau) {
        int at = (k - 1) * COLUMNS;
        return Estrin.joinCubics(tau, cubic(at, tau), cubic(at + 4, tau));
    }

    /** The factor of delta^k, for k after {@link #LAST_LONG_ROW}. */
    double shortRow(int k, double tau) {
        return cubic((k - 1) * COLUMNS, tau);
    }

    private double cubic(int at, double tau) {
        return Estrin.cubic(tau, c[at], c[at + 1], c[at + 2], c[at + 3]);
    }

    double onePlusSum(double delta, double tau) {
        double low = Estrin.quartic(
                delta, longRow(1, tau), longRow(2, tau), longRow(3, tau), longRow(4, tau), longRow(5, tau));
        double high = Estrin.quartic(
                delta, longRow(6, tau), shortRow(7, tau), shortRow(8, tau), shortRow(9, tau), shortRow(10, tau));
        return Estrin.joinQuartics(delta, low, high);
    }

    /** The series whose every term is multiplied by a weight. */
    DoubleSeries times(DoubleSeries weights) {
        double[] product = new double[c.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = c[i] * weights.c[i];
        }
        return new DoubleSeries(product);
    }

    static DoubleSeries of(Coefficient coefficient) {
        double[] c = new double[ROWS * COLUMNS];
        for (int k = 1; k <= ROWS; k++) {
            for (int l = 0; l < COLUMNS; l++) {
                c[(k - 1) * COLUMNS + l] = coefficient.at(k, l);
            }
        }
        return new DoubleSeries(c);
    }

    /** A coefficient as a function of its indices. */
    interface Coefficient {
        double at(int k, int l);
    }
}
