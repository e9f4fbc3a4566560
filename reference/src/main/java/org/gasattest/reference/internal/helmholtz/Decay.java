package org.gasattest.reference.internal.helmholtz;

import org.jspecify.annotations.Nullable;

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

    /** Written out for the same reason as in {@link Shape}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decay that
                && k == that.k
                && eta == that.eta
                && epsilon == that.epsilon
                && beta == that.beta
                && gamma == that.gamma;
    }

    @Override
    public int hashCode() {
        return 31 * k + (int) (1000 * (eta + epsilon + beta + gamma));
    }
}
