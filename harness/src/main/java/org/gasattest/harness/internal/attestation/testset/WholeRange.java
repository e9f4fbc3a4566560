package org.gasattest.harness.internal.attestation.testset;

import java.util.Optional;
import java.util.function.Function;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.text.Notes;

/** Points out that external software is tested over less than the methods of the test would allow. */
final class WholeRange {
    private WholeRange() {}

    static Optional<Note> advice(TestScope scope) {
        if (scope.subject().isPresent() || !scope.hasStates()) {
            return Optional.empty();
        }
        Range pressure = whole(scope, Scope::pressure, StateRanges::pressure);
        pressure = pressure.intersect(TestScope.USUAL_PRESSURES).orElse(pressure);
        Range temperature = whole(scope, Scope::temperature, StateRanges::temperature);
        if (!TestScope.isNarrower(scope.hull(StateRanges::pressure), pressure)
                && !TestScope.isNarrower(scope.hull(StateRanges::temperature), temperature)) {
            return Optional.empty();
        }
        return Optional.of(Notes.of(
                "testset.less-than-reference",
                scope.hull(StateRanges::pressure),
                scope.hull(StateRanges::temperature),
                scope.reference().id(),
                pressure,
                temperature));
    }

    /** What would be tested if the plan named no range. */
    private static Range whole(
            TestScope scope, Function<Scope, Range> ofMethod, Function<StateRanges, Range> ofPlugin) {
        return GridLines.hull(scope.properties().stream()
                .map(property -> scope.common(
                                property,
                                ofMethod,
                                null,
                                Optional.ofNullable(
                                                scope.plan().propertyRanges().get(property))
                                        .map(ofPlugin))
                        .orElseThrow())
                .toList());
    }
}
