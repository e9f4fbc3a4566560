/* A vendor's program: z, K and density by GERG-91 mod. of GOST 30319.2-96.
 *
 *   cc -O2 -o gerg91 examples/c/gerg91.c -lm
 *   gasattest attest --exec ./gerg91 --name my-gerg91 --reference gerg-91
 *
 * Formula numbers are those of GOST R 70927-2023, which has the same equation with other constants.
 */
#include <math.h>
#include <stdio.h>

static double quadratic(double x, double a, double b, double c) { return a + b * x + c * x * x; }

/* Pressure in MPa, temperature in K, the equivalent hydrocarbon's heating value in MJ/kmol, mole fractions. */
static double compression_factor(double p, double t, double h, double n2, double co2) {
    double ch = 1 - n2 - co2;

    double b1 = quadratic(h, quadratic(t, -0.425468, 2.865e-3, -4.62073e-6),
                          quadratic(t, 8.77118e-4, -5.56281e-6, 8.81514e-9),
                          quadratic(t, -8.24747e-7, 4.31436e-9, -6.08319e-12));
    double b2 = quadratic(t, -0.1446, 7.4091e-4, -9.1195e-7);
    double b23 = quadratic(t, -0.339693, 1.61176e-3, -2.04429e-6);
    double b3 = quadratic(t, -0.86834, 4.0376e-3, -5.1657e-6);
    double bm = ch * ch * b1 + ch * n2 * quadratic(320 - t, 0.72, 0, 1.875e-5) * (b1 + b2)
              - 1.73 * ch * co2 * sqrt(b1 * b3) + n2 * n2 * b2 + 2 * n2 * co2 * b23 + co2 * co2 * b3; /* (2) */

    double c1 = quadratic(h, quadratic(t, -0.302488, 1.95861e-3, -3.16302e-6),
                          quadratic(t, 6.46422e-4, -4.22876e-6, 6.88157e-9),
                          quadratic(t, -3.32805e-7, 2.2316e-9, -3.67713e-12));
    double r1 = ch * cbrt(c1);
    double r2 = n2 * cbrt(quadratic(t, 7.8498e-3, -3.9895e-5, 6.1187e-8));
    double r3 = co2 * cbrt(quadratic(t, 2.0513e-3, 3.4888e-5, -8.3703e-8));
    double c223 = quadratic(t, 5.52066e-3, -1.68609e-5, 1.57169e-8);
    double c233 = quadratic(t, 3.58783e-3, 8.06674e-6, -3.25798e-8);
    double cm = pow(r1, 3) + pow(r2, 3) + pow(r3, 3) + 3 * (0.92 + 0.0013 * (t - 270)) * r1 * r2 * (r1 + r2)
              + 2.76 * r1 * r3 * (r1 + r3) + 6.6 * r1 * r2 * r3 + 3 * n2 * co2 * (n2 * c223 + co2 * c233); /* (3) */

    double b = 1e3 * p / (2.7715 * t);           /* (25) */
    double a0 = 1 + 1.5 * (b * bm + b * b * cm); /* (22) */
    double a1 = 1 + b * bm;                      /* (20) */
    /* (21). In cold gas the radicand is negative, where pow(x, 1.0 / 3) would give NaN. */
    double a2 = cbrt(a0 + copysign(sqrt(a0 * a0 - a1 * a1 * a1), a0));
    return (1 + a2 + a1 / a2) / 3; /* (19) */
}

int main(void) {
    char line[4096], id[64];
    double p, t, rho_c, n2, co2;

    if (!fgets(line, sizeof line, stdin)) return 1; /* The headings. The first six columns never change. */
    puts("id,z,K,density");
    while (fgets(line, sizeof line, stdin)) {
        if (sscanf(line, "%63[^,],%lf,%lf,%lf,%lf,%lf", id, &p, &t, &rho_c, &n2, &co2) != 6) {
            fprintf(stderr, "cannot read: %s", line);
            return 1;
        }
        double z_c = 1 - pow(0.0741 * rho_c - 0.006 - 0.063 * n2 - 0.0575 * co2, 2);                 /* (18) */
        double molar_mass = (24.05525 * z_c * rho_c - 28.0135 * n2 - 44.01 * co2) / (1 - n2 - co2); /* (17) */
        double z = compression_factor(p, t, 128.64 + 47.479 * molar_mass, n2, co2);
        double k = z / z_c;
        printf("%s,%.17g,%.17g,%.17g\n", id, z, k, rho_c * p * 293.15 / (0.101325 * t * k));
    }
    return 0;
}
