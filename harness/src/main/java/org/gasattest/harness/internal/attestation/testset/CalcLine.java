package org.gasattest.harness.internal.attestation.testset;

import java.util.stream.Collectors;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reports.internal.text.Numbers;

/** The {@code calc} command that gives a method's values at one point of a test. A survey's record stores it. */
public final class CalcLine {

    private CalcLine() {}

    /** The gas must have both its composition and its standard density. */
    public static String of(TestScope scope, Method method, Gas gas, State state) {
        Composition composition = gas.composition().orElseThrow();
        StringBuilder line = new StringBuilder("gasattest calc --method " + method.id());
        line.append(composition.fractions().entrySet().stream()
                .map(entry -> entry.getKey().id() + "=" + Numbers.exact(entry.getValue()))
                .collect(Collectors.joining(",", " --gas ", "")));
        if (scope.hasStates()) {
            line.append(" --p " + Numbers.exact(state.pressure()) + " --T " + Numbers.exact(state.temperature()));
        }
        // A mixture of a test set has its standard density rounded.
        double density = gas.standardDensity().orElseThrow();
        if (method.input() == Method.Input.STANDARD_DENSITY
                && density != ReferenceMethods.standardDensity(composition)) {
            line.append(" --rho-c " + Numbers.exact(density));
        }
        if (scope.plan().conditions() != null && BuiltInMethods.takesConditions(method)) {
            line.append(" --conditions " + scope.plan().conditions());
        }
        if (scope.properties().stream().anyMatch(Property::isOptional)) {
            line.append(scope.properties().stream()
                    .map(Property::id)
                    .collect(Collectors.joining(",", " --properties ", "")));
        }
        return line.toString();
    }
}
