package org.gasattest.reference.internal.helmholtz;

import org.jspecify.annotations.Nullable;

/**
 * A term of the residual Helmholtz energy without its coefficient: tau^t delta^d times a decay.
 *
 * @param d from 1 to 9
 */
public record Shape(double t, int d, Decay decay) {
    /** Written out, since the generated method takes tens of milliseconds to link when the program starts. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape that && t == that.t && d == that.d && decay.equals(that.decay);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (int) (1000 * t) + d) + decay.hashCode();
    }
}
