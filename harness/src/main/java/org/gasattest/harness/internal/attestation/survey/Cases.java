package org.gasattest.harness.internal.attestation.survey;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reports.internal.record.PropertySurvey.Case;
import org.gasattest.reports.internal.text.Numbers;

/** Puts an observation into the record, with the commands that reproduce it. */
final class Cases {
    private Cases() {}

    static Case of(TestScope scope, Observation observation) {
        Map<Component, Double> fractions = observation.probe().composition().fractions();
        String inputs = " --gas "
                + fractions.entrySet().stream()
                        .map(entry -> entry.getKey().id() + "=" + Numbers.exact(entry.getValue()))
                        .collect(Collectors.joining(","))
                + " --p " + Numbers.exact(observation.pressure())
                + " --T " + Numbers.exact(observation.temperature());
        // A mixture of a test set has its standard density rounded.
        String density = observation.standardDensity()
                        == ReferenceMethods.standardDensity(observation.probe().composition())
                ? ""
                : " --rho-c " + Numbers.exact(observation.standardDensity());
        return new Case(
                Double.isFinite(observation.deviation()) ? observation.deviation() : null,
                observation.pressure(),
                observation.temperature(),
                observation.standardDensity(),
                fractions,
                Stream.concat(Stream.of(scope.reference()), scope.subject().stream())
                        .map(method -> "gasattest calc --method " + method.id() + inputs
                                + (method.input() == Method.Input.STANDARD_DENSITY ? density : "")
                                + conditions(scope, method))
                        .toList());
    }

    private static String conditions(TestScope scope, Method method) {
        return scope.plan().conditions() != null && BuiltInMethods.takesConditions(method)
                ? " --conditions " + scope.plan().conditions()
                : "";
    }
}
