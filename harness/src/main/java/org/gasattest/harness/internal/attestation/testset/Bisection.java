package org.gasattest.harness.internal.attestation.testset;

import java.util.function.DoublePredicate;

/** Bisection on a condition. */
final class Bisection {
    private Bisection() {}

    /** The last value found to hold on the way from one that does to one that does not. */
    static double last(DoublePredicate holds, double inside, double outside, int halvings) {
        double good = inside;
        double bad = outside;
        for (int i = 0; i < halvings; i++) {
            double middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
