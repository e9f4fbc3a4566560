package org.gasattest.reference.internal.vnic;

/** Dynamic viscosity: formulas (15) to (17). */
final class Viscosity {
    private final double omega;
    private final double scale;

    Viscosity(PseudoCritical critical, double molarMass) {
        omega = critical.pitzerFactor();
        double p = critical.pressure();
        double xi = StrictMath.cbrt(Math.sqrt(critical.temperature()) / (p * p)) / Math.sqrt(molarMass);
        scale = 1 / (10 * xi);
    }

    /** In uPa s, at a reduced density and 1 over the reduced temperature. */
    double at(double delta, double tau) {
        double dilute =
                78.037 + 3.85612 * omega - 29.0053 * omega * omega + tau * (-156.728 + tau * (145.519 - 51.1082 * tau));
        double delta2 = delta * delta;
        double dense = 6.57895 * delta
                + (11.7452 - 95.7215 * omega * omega * tau) * delta2
                + 17.1027 * omega * delta2 * delta
                + 0.519623 * tau * tau * delta2 * delta2 * delta;
        return (dilute + dense) * scale;
    }
}
