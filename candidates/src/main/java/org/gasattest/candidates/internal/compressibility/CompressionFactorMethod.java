package org.gasattest.candidates.internal.compressibility;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.BulkMethod;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.candidates.internal.bulk.Formulas;
import org.gasattest.reference.Property;

/** An equation for z. K follows by formula (7) of GOST 30319.1-96 with z_c by (24), and density by (6). */
public abstract class CompressionFactorMethod extends BulkMethod {
    CompressionFactorMethod(String id, String source, Coverage z) {
        super(id, source, List.of(z, z.forProperty(Property.K), z.forProperty(Property.DENSITY)));
    }

    /** For a temperature in K, z as a function of pressure in MPa; NaN where the equation does not reach. */
    public abstract DoubleFunction<DoubleUnaryOperator> compressionFactor(BulkGas gas);

    @Override
    public final Formulas formulas(BulkGas gas) {
        DoubleFunction<DoubleUnaryOperator> equation = compressionFactor(gas);
        double zc = gas.standardCompressionFactor();
        return temperature -> {
            DoubleUnaryOperator isotherm = equation.apply(temperature);
            return pressure -> {
                double z = isotherm.applyAsDouble(pressure);
                double k = z / zc;
                return new double[] {z, k, gas.density(pressure, temperature, k)};
            };
        };
    }
}
