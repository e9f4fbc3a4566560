package org.gasattest.harness.internal.attestation.survey;

import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.CalcLine;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.reference.Gas;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.record.PropertySurvey.Case;

/** Puts an observation into the record, with the commands that reproduce it. */
final class Cases {
    private Cases() {}

    static Case of(TestScope scope, Observation observation) {
        Gas gas = Gas.of(observation.probe().composition(), observation.standardDensity());
        State state = new State(observation.pressure(), observation.temperature());
        return new Case(
                Double.isFinite(observation.deviation()) ? observation.deviation() : null,
                observation.pressure(),
                observation.temperature(),
                observation.standardDensity(),
                observation.probe().composition().fractions(),
                Stream.concat(Stream.of(scope.reference()), scope.subject().stream())
                        .map(method -> CalcLine.of(scope, method, gas, state))
                        .toList());
    }
}
