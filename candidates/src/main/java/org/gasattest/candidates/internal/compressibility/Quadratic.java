package org.gasattest.candidates.internal.compressibility;

/** a + b t + c t^2. */
public record Quadratic(double a, double b, double c) {
    public double at(double t) {
        return a + b * t + c * t * t;
    }
}
