package org.gasattest.reference.internal.helmholtz;

/** Arithmetic on the first so many elements of arrays, as loops that the JIT compiler turns into vector instructions. */
final class Loops {
    private Loops() {}

    static void product(int count, double[] out, double[] a, double[] b) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    static void addMultiple(int count, double[] sum, double factor, double[] a) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * a[i];
        }
    }

    static void addProduct(int count, double[] sum, double factor, double[] a, double[] b) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * a[i] * b[i];
        }
    }

    static void reciprocal(int count, double[] out, double[] a) {
        for (int i = 0; i < count; i++) {
            out[i] = 1 / a[i];
        }
    }

    static void squareRoot(int count, double[] out, double[] a) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }
}
