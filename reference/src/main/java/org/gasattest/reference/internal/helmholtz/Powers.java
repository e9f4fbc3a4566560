package org.gasattest.reference.internal.helmholtz;

import java.util.Arrays;

/**
 * Raises one base to many exponents that are multiples of one fraction. It takes one root, tabulates whole and
 * fractional powers by multiplication, and finds each power as the product of two entries.
 */
public final class Powers {
    private final int denominator;
    private final int lowest;
    private final int highest;
    private final int[] wholeAt;
    private final int[] fractionAt;

    public Powers(double[] exponents, int denominator) {
        this.denominator = denominator;
        int min = 0;
        int max = 0;
        for (double exponent : exponents) {
            min = Math.min(min, (int) Math.floor(exponent));
            max = Math.max(max, (int) Math.floor(exponent));
        }
        lowest = min;
        highest = max;
        wholeAt = new int[exponents.length];
        fractionAt = new int[exponents.length];
        for (int i = 0; i < exponents.length; i++) {
            int numerator = (int) Math.rint(exponents[i] * denominator);
            if ((double) numerator / denominator != exponents[i]) {
                throw new IllegalArgumentException(exponents[i] + " is not a multiple of 1/" + denominator);
            }
            wholeAt[i] = denominator + Math.floorDiv(numerator, denominator) - lowest;
            fractionAt[i] = Math.floorMod(numerator, denominator);
        }
    }

    /** The base raised to each exponent. */
    public double[] of(double base) {
        double[] table = new double[tableSize()];
        tabulate(base, table);
        double[] powers = new double[wholeAt.length];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = table[wholeAt[i]] * table[fractionAt[i]];
        }
        return powers;
    }

    int tableSize() {
        return denominator + highest - lowest + 1;
    }

    int wholeAt(int exponentIndex) {
        return wholeAt[exponentIndex];
    }

    int fractionAt(int exponentIndex) {
        return fractionAt[exponentIndex];
    }

    void tabulate(double base, double[] table) {
        multiplyOut(table, 0, 1, denominator - 1, root(base));
        multiplyOut(table, denominator - lowest, 1, highest, base);
        multiplyOut(table, denominator - lowest, -1, -lowest, 1 / base);
    }

    /** The same for many bases, with a row for each entry of the table. */
    void tabulate(int count, double[] bases, double[][] rows) {
        int one = denominator - lowest;
        Arrays.fill(rows[0], 0, count, 1);
        Arrays.fill(rows[one], 0, count, 1);
        if (denominator == 2) {
            Loops.squareRoot(count, rows[1], bases);
        } else {
            for (int i = 0; i < count; i++) {
                rows[1][i] = i > 0 && bases[i] == bases[i - 1] ? rows[1][i - 1] : root(bases[i]);
            }
        }
        for (int k = 2; k < denominator; k++) {
            Loops.product(count, rows[k], rows[k - 1], rows[1]);
        }
        for (int k = 1; k <= highest; k++) {
            Loops.product(count, rows[one + k], rows[one + k - 1], bases);
        }
        if (lowest < 0) {
            Loops.reciprocal(count, rows[one - 1], bases);
        }
        for (int k = 2; k <= -lowest; k++) {
            Loops.product(count, rows[one - k], rows[one - k + 1], rows[one - 1]);
        }
    }

    private double root(double base) {
        return denominator == 2 ? Math.sqrt(base) : StrictMath.pow(base, 1.0 / denominator);
    }

    private static void multiplyOut(double[] table, int start, int direction, int count, double factor) {
        double power = 1;
        for (int i = 0; i <= count; i++) {
            table[start + direction * i] = power;
            power *= factor;
        }
    }
}
