package org.gasattest.reference.internal.helmholtz;

/**
 * The factor exp(-delta^k - eta (delta - epsilon)^2 - beta (delta - gamma)) of a term.
 *
 * @param k 0 where delta^k is absent
 */
public record Decay(int k, double eta, double epsilon, double beta, double gamma) {
    /** exp(-delta^k), or no factor at all for a k of 0. */
    public static Decay ofPower(int k) {
        return new Decay(k, 0, 0, 0, 0);
    }

    boolean isBell() {
        return eta != 0 || beta != 0;
    }

    /** The part of the exponent that is not delta^k, without its sign. */
    double bell(double delta) {
        double offset = delta - epsilon;
        return eta * offset * offset + beta * (delta - gamma);
    }

    /** delta^k by multiplication, or 0 where it is absent. */
    double power(double delta) {
        double power = k == 0 ? 0 : 1;
        for (int i = 0; i < k; i++) {
            power *= delta;
        }
        return power;
    }
}
