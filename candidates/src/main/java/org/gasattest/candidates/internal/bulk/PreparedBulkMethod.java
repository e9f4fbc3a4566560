package org.gasattest.candidates.internal.bulk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** Keeps a method's formulas for one gas inside the scope of each property. */
final class PreparedBulkMethod implements Traceable {
    private final BulkMethod method;
    private final Gas gas;
    private final BulkGas bulk;
    private final Formulas formulas;

    /** Why this gas is outside the scope of a property, where it is. */
    private final Map<Property, RefusalException> refusals = new EnumMap<>(Property.class);

    PreparedBulkMethod(BulkMethod method, Gas gas) {
        this.method = method;
        this.gas = gas;
        this.bulk = BulkGas.of(gas);
        for (Coverage coverage : method.coverages()) {
            try {
                coverage.requireGas(method.guard(), gas, bulk);
            } catch (RefusalException refused) {
                refusals.put(coverage.property(), refused);
            }
        }
        if (refusals.size() == method.coverages().size()) {
            throw refusals.values().iterator().next();
        }
        this.formulas = method.formulas(bulk);
    }

    @Override
    public double value(Property property, double pressure, double temperature) {
        RefusalException refusal = refusals.get(BulkMethod.basisOf(property));
        if (refusal != null) {
            throw refusal;
        }
        method.guard().requireState(method.scope(property), pressure, temperature);
        double value = formulas.at(temperature).values(pressure)[method.indexOf(property)];
        if (Double.isNaN(value)) {
            throw method.guard()
                    .gap(pressure, temperature, method.gap(BulkMethod.basisOf(property), bulk, pressure, temperature));
        }
        return fromBasis(property, value, pressure, temperature);
    }

    private static double fromBasis(Property property, double value, double pressure, double temperature) {
        return property == Property.CONVERSION_FACTOR ? VolumeConversion.factor(pressure, temperature, value) : value;
    }

    @Override
    public void fill(List<Property> properties, double[] pressures, double[] temperatures, double[][] results) {
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < properties.size(); j++) {
            Property property = properties.get(j);
            if (method.gives(property) && !refusals.containsKey(BulkMethod.basisOf(property))) {
                columns.add(new Column(property, j, method.indexOf(property), method.scope(property)));
            } else {
                Arrays.fill(results[j], 0, pressures.length, Double.NaN);
            }
        }
        Formulas.Isotherm isotherm = null;
        for (int i = 0; i < pressures.length; i++) {
            if (isotherm == null || temperatures[i] != temperatures[i - 1]) {
                isotherm = formulas.at(temperatures[i]);
            }
            double[] values = isotherm.values(pressures[i]);
            for (Column column : columns) {
                boolean inside = column.scope().containsState(pressures[i], temperatures[i]);
                results[column.inResults()][i] = inside
                        ? fromBasis(column.property(), values[column.inValues()], pressures[i], temperatures[i])
                        : Double.NaN;
            }
        }
    }

    @Override
    public Optional<Note> branch(double pressure, double temperature) {
        return method.branch(bulk, pressure, temperature);
    }

    @Override
    public void trace(double pressure, double temperature, Trace trace) {
        trace.add("rho_c", bulk.standardDensity(), "kg/m3")
                .add("x_N2", bulk.nitrogen())
                .add("x_CO2", bulk.carbonDioxide());
        method.trace(bulk, pressure, temperature, trace);
    }

    @Override
    public List<Note> notes() {
        return GasNotes.of(method.id(), gas, bulk);
    }

    private record Column(Property property, int inResults, int inValues, Scope scope) {}
}
