package org.gasattest.candidates.internal.correlation;

import static org.gasattest.reference.Property.DENSITY;
import static org.gasattest.reference.Property.ISENTROPIC_EXPONENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.scope.ScopeGuard.Quantity;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** The isentropic exponent by SD 13-2008 over its whole range, with both densities by AGA8 DETAIL. */
public final class Sd13Detail implements Method {
    private static final ScopeGuard GUARD = new ScopeGuard("sd-13-2008-detail");
    private static final Method DETAIL = ReferenceMethods.aga8Detail();
    private static final Scope SCOPE = withLimitsOfDetail(Sd13Equation.scopeUpTo(25));

    private static Scope withLimitsOfDetail(Scope own) {
        List<CompositionLimit> limits = new ArrayList<>(own.compositionLimits());
        limits.addAll(DETAIL.scope(DENSITY).compositionLimits());
        return own.withCompositionLimits(limits);
    }

    @Override
    public String id() {
        return GUARD.method();
    }

    @Override
    public String source() {
        return "SD 13-2008, section 2, with density by aga8-detail";
    }

    @Override
    public Input input() {
        return Input.COMPOSITION;
    }

    @Override
    public Set<Property> properties() {
        return Set.of(ISENTROPIC_EXPONENT);
    }

    @Override
    public Scope scope(Property property) {
        if (property != ISENTROPIC_EXPONENT) {
            throw GUARD.lacks(property);
        }
        return SCOPE;
    }

    @Override
    public Set<Component> components() {
        return DETAIL.components();
    }

    @Override
    public List<StatedError> statedErrors() {
        return Sd13Equation.statedErrors(SCOPE);
    }

    @Override
    public List<Note> notes() {
        return List.of(Note.of(
                "sd13.detail",
                "The available text of SD 13-2008 ends at formula (8) and does not say how K is found. Taking density"
                        + " and standard density from AGA8 DETAIL is a choice of gasattest, made to reach 25 MPa."));
    }

    @Override
    public PreparedMethod prepare(Gas gas) {
        GUARD.requireLimits(SCOPE, GUARD.requireComposition(gas));
        PreparedMethod detail = DETAIL.prepare(gas);
        double standardDensity = detail.value(DENSITY, StandardConditions.PRESSURE, StandardConditions.TEMPERATURE);
        GUARD.require(Quantity.STANDARD_DENSITY, standardDensity, SCOPE.standardDensity());
        return new Prepared(
                detail, new Sd13Equation(new BulkGas(standardDensity, gas.nitrogen(), gas.carbonDioxide())));
    }

    private record Prepared(PreparedMethod detail, Sd13Equation equation) implements Traceable {
        @Override
        public double value(Property property, double pressure, double temperature) {
            if (property != ISENTROPIC_EXPONENT) {
                throw GUARD.lacks(property);
            }
            GUARD.requireState(SCOPE, pressure, temperature);
            return equation.isentropicExponent(detail.value(DENSITY, pressure, temperature), temperature);
        }

        @Override
        public void fill(List<Property> properties, double[] pressures, double[] temperatures, double[][] results) {
            double[][] densities = new double[1][pressures.length];
            detail.fill(List.of(DENSITY), pressures, temperatures, densities);
            for (int j = 0; j < properties.size(); j++) {
                Arrays.fill(results[j], 0, pressures.length, Double.NaN);
                for (int i = 0; i < pressures.length && properties.get(j) == ISENTROPIC_EXPONENT; i++) {
                    if (SCOPE.containsState(pressures[i], temperatures[i])) {
                        results[j][i] = equation.isentropicExponent(densities[0][i], temperatures[i]);
                    }
                }
            }
        }

        @Override
        public void trace(double pressure, double temperature, Trace trace) {
            equation.trace(
                    detail.value(DENSITY, pressure, temperature),
                    temperature,
                    trace.addAll(detail, pressure, temperature));
        }

        @Override
        public List<Note> notes() {
            return detail.notes();
        }
    }
}
