package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faithful programs pass: on one seed, or on as many as {@code -Dseeds=N} says. */
class MarginsTest {

    static Stream<String> methods() {
        return BuiltInMethods.all().stream()
                .map(Method::id)
                .filter(id -> id.matches(System.getProperty("methods", ".*")));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aProgramThatEnforcesItsLimitsAndUsesTheUsualAlgorithmPasses(String id) {
        assertThat(faults(id, "reference: " + id, "conformity: true")).isEmpty();
        if (System.getProperty("seeds") != null) {
            assertThat(faults(id, "reference: " + id, "conformity: true", "scope_of: " + id))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgerg-88", "aga8-gross-1"})
    void itAnswersEveryRowOfASection6TestAndOfAShortOne(String id) {
        assertThat(faults(id, "scope_of: " + id, "max_deviation: {z: 50}")).isEmpty();
        for (long seed = 1; seed <= Long.getLong("seeds", 1); seed++) {
            TestSet rows = Seeds.first("reference: " + id, "short: true", "seed: " + seed);
            assertThat(Seeds.verdict(rows, Runs.subject(FaithfulPrograms.of(id), Property.Z)))
                    .isEqualTo(Verdict.PASS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgerg-88", "aga8-gross-2"})
    void theSecondTestSetStillAsksWhatItCannotAnswer(String id) {
        assertThat(faults(id, "reference: " + id, "test_set: 2")).isNotEmpty();
    }

    /** The first points of each seed that have no answer, or a wrong one. */
    private static List<String> faults(String id, String... plan) {
        List<String> faults = new ArrayList<>();
        Formula program = FaithfulPrograms.of(id);
        Seeds.of(1, plan).forEach(set -> {
            List<Property> all = set.scope().properties();
            List<Property> given =
                    all.contains(Property.Z) && BuiltInMethods.byId(id).input() == Method.Input.COMPOSITION
                            ? List.of(Property.Z)
                            : all;
            Comparison.of(set, Runs.testee(Runs.subject(program, given.toArray(Property[]::new))))
                    .points()
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .filter(point -> point.status().isAsked())
                    .filter(point -> point.status() != Point.Status.COMPARED
                            || (set.scope().plan().conformity() && Math.abs(point.deviation()) > 0.002))
                    .limit(3)
                    .forEach(point -> faults.add(point + " "
                            + set.mixtures()
                                    .get(Integer.parseInt(point.mixture().substring(1)) - 1)
                                    .composition()));
        });
        return faults;
    }

    @Test
    void aTemperatureInDegreesCelsiusStaysInsideALimitInKelvins() {
        TestSet set = Seeds.first(
                "reference: gerg-91",
                "interface: |",
                "  inputs: {p: , T: {unit: C}, rho_c: , nitrogen: , carbon_dioxide: }");

        assertThat(set.gases().stream()
                        .flatMapToDouble(gas -> Arrays.stream(gas.asked().temperatures()))
                        .boxed())
                .allMatch(kelvins -> kelvins > 250.001 && kelvins < 339.999)
                .anyMatch(kelvins -> kelvins < 250.1)
                .anyMatch(kelvins -> kelvins > 339.9);
    }

    @Test
    void aPlansOwnGasMayLieOnALimit() {
        TestSet set =
                Seeds.first("reference: gerg-91", "gases: [{name: rich, composition: {methane: 85, nitrogen: 15}}]");

        assertThat(set.fewestStates()).isGreaterThanOrEqualTo(100);
    }
}
