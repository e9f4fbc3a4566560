"""A vendor's program: z, K and density by NX19 mod. of GOST 30319.2-96.

gasattest attest --exec 'python3 examples/python/nx19.py' --name my-nx19 --reference nx19
"""

import csv
import sys
from math import copysign, exp, sqrt


def correction(pa, d):
    """The function F in its three regions. None outside them, where the method does not hold."""
    g = 0.00075 * pa**2.3
    if pa <= 2 and 0 <= d <= 0.3:
        return g * exp(-20 * d) + 0.0011 * sqrt(d) * (pa * (2.17 - pa + 1.4 * sqrt(d))) ** 2
    if pa < 1.3 and -0.25 <= d < 0:
        return g * (2 - exp(20 * d)) + 1.317 * pa * (1.69 - pa**2) * d**4
    if 1.3 <= pa < 2 and -0.21 <= d < 0:
        series = 0.03249 * d + 2.0167 * d**2 + 18.028 * d**3 + 42.844 * d**4 + 200 * d**6
        return g * (2 - exp(20 * d)) + 0.455 * (1.3 - pa) * (1.69 * 2**1.25 - pa**2) * series
    return None


def compression_factor(p, t, rho_c, n2, co2):
    """Pressure in MPa, temperature in K, standard density in kg/m3, mole fractions."""
    p_pc = 2.9585 * (1.608 - 0.05994 * rho_c + co2 - 0.392 * n2)  # GOST 30319.1-96, (48)
    t_pc = 88.25 * (0.9915 + 1.759 * rho_c - co2 - 1.681 * n2)  # (49)
    pa = 0.6714 * p / p_pc + 0.0147
    ta = 0.71892 * t / t_pc + 0.0007
    f = correction(pa, ta - 1.09)
    if f is None:
        return None
    theta1 = ta**5 / (ta**2 * (6.60756 * ta - 4.42646) + 3.22706)
    theta0 = (ta**2 * (1.77218 - 0.8879 * ta) + 0.305131) * theta1 / ta**4
    b1 = 2 * theta1 / 3 - theta0**2
    b0 = theta0 * (theta1 - theta0**2) + 0.1 * theta1 * pa * (f - 1)
    cube = b0 + sqrt(b0**2 + b1**3)
    b2 = copysign(abs(cube) ** (1 / 3), cube)
    return (1 + 0.00132 / ta**3.25) ** 2 * (pa / 10) / (b1 / b2 - b2 + theta0)


def properties(p, t, rho_c, n2, co2):
    """z, K and the density in kg/m3, or None."""
    z = compression_factor(p, t, rho_c, n2, co2)
    if z is None:
        return None
    z_c = 1 - (0.0741 * rho_c - 0.006 - 0.063 * n2 - 0.0575 * co2) ** 2  # GOST 30319.1-96, (24)
    k = z / z_c
    return z, k, rho_c * p * 293.15 / (0.101325 * t * k)


def main():
    response = csv.writer(sys.stdout, lineterminator="\n")
    response.writerow(["id", "z", "K", "density", "note"])
    for row in csv.DictReader(sys.stdin):
        found = properties(*(float(row[name]) for name in ("p_MPa", "T_K", "rho_c", "nitrogen", "carbon_dioxide")))
        response.writerow([row["id"], *found, ""] if found else [row["id"], "", "", "", "outside the regions of NX19"])


if __name__ == "__main__":
    main()
