package org.gasattest.reference.internal.viscosity;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.trace.Trace;

/** The viscosity of one gas: that of the dilute gas, and methane's excess at the corresponding state. Immutable. */
public final class MixtureViscosity {
    private static final double R = 8.31451;

    private final Constituent[] parts;
    private final double[] x;

    /** (M_j / M_i)^(1/4) and 1 / sqrt(8 (1 + M_i / M_j)), of Wilke's rule. */
    private final double[][] massRatios;

    private final double[][] wilkeFactors;
    private final double criticalVolume;
    private final double criticalTemperature;
    private final double excessScale;

    /** f1 to f6, from index 1. */
    private final double[] f = {Double.NaN, 1, 1, 0, 1, 0, 1};

    /** The mole fractions are of the model's twelve components only, and sum to 1. */
    public MixtureViscosity(Map<Component, Double> fractions) {
        parts = fractions.keySet().stream().map(Constituent::of).toArray(Constituent[]::new);
        x = fractions.values().stream().mapToDouble(Double::doubleValue).toArray();
        massRatios = new double[x.length][x.length];
        wilkeFactors = new double[x.length][x.length];
        double molarMass = 0;
        double pitzerFactor = 0;
        double volume = 0;
        double volumeTimesTemperature = 0;
        for (int i = 0; i < x.length; i++) {
            molarMass += x[i] * parts[i].molarMass;
            pitzerFactor += x[i] * parts[i].pitzerFactor;
            for (int k = 1; k < f.length; k++) {
                f[k] += x[i] * parts[i].share(k);
            }
            for (int j = 0; j < x.length; j++) {
                double size = (parts[i].size + parts[j].size) / 2;
                double share = x[i] * x[j] * size * size * size;
                volume += share;
                volumeTimesTemperature += share * sqrt(parts[i].criticalTemperature * parts[j].criticalTemperature);
                massRatios[i][j] = sqrt(sqrt(parts[j].molarMass / parts[i].molarMass));
                wilkeFactors[i][j] = 1 / sqrt(8 * (1 + parts[i].molarMass / parts[j].molarMass));
            }
        }
        criticalVolume = volume;
        criticalTemperature = volumeTimesTemperature / volume;
        double criticalPressure = 1e-3 * R * criticalTemperature / volume * (0.291 - 0.08 * pitzerFactor);
        excessScale = 2.63094 * sqrt(molarMass) * pow(criticalPressure, 2.0 / 3) / pow(criticalTemperature, 1.0 / 6);
    }

    /** In uPa s, at a molar density in kmol/m3 and a temperature in K. */
    public double at(double molarDensity, double temperature) {
        double w = molarDensity * criticalVolume;
        double tau = temperature / criticalTemperature;
        double w0 = f[1] * pow(w, f[2]) * pow(tau, f[3]);
        double tau0 = f[4] * pow(w, f[5]) * pow(tau, f[6]);
        return dilute(temperature) + excessScale * excessOfMethane(w0, 1 / tau0);
    }

    public void trace(double molarDensity, double temperature, Trace trace) {
        trace.add("T_pc", criticalTemperature, "K")
                .add("rho_pc", 1 / criticalVolume, "kmol/m3")
                .add("w", molarDensity * criticalVolume)
                .add("tau", temperature / criticalTemperature);
        for (int k = 1; k < f.length; k++) {
            trace.add("f_" + k, f[k]);
        }
        trace.add("mu_0", dilute(temperature), "uPa s")
                .add("mu - mu_0", at(molarDensity, temperature) - dilute(temperature), "uPa s");
    }

    /** Wilke's rule. */
    private double dilute(double temperature) {
        double[] roots = new double[x.length];
        Arrays.setAll(roots, i -> sqrt(parts[i].diluteViscosity(temperature)));
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double divisor = 0;
            for (int j = 0; j < x.length; j++) {
                double bracket = 1 + roots[i] / roots[j] * massRatios[i][j];
                divisor += x[j] * bracket * bracket * wilkeFactors[i][j];
            }
            sum += x[i] * roots[i] * roots[i] / divisor;
        }
        return sum;
    }

    /** The eight terms c w^r s^t, where s is the reciprocal of the reduced temperature. */
    private static double excessOfMethane(double w, double s) {
        return w * s * (3.06331302 + s * (-8.64573627 + s * (8.96123185 - 3.00860053 * s)))
                + w * w * s * (1.27196662 - 0.875183697 * s)
                + w * w * w * s * (-0.0577055575 + 0.0352272638 * w * w);
    }
}
