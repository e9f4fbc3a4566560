package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reports.internal.record.Verdict;

/** The test sets of a vendor's plan for seeds from 1 up: a few, or as many as {@code -Dseeds=N} says. */
public final class Seeds {
    private static final Map<List<String>, TestSet> FIRST = new ConcurrentHashMap<>();

    private Seeds() {}

    /** For seed 1; tests share it. */
    public static TestSet first(String... keys) {
        return FIRST.computeIfAbsent(
                List.of(keys),
                absent -> WrittenRequest.testSetOf(Runs.plan(keys).forVendor()));
    }

    /** The added gases are found once. {@code ConformityGasesTest} shows that they do not depend on the seed. */
    public static Stream<TestSet> of(int few, String... keys) {
        TestSet first = first(keys);
        List<TestGas> added = first.gases().stream()
                .filter(gas -> gas.mixture().purpose() != null)
                .toList();
        Table3Draw draw;
        try {
            draw = Table3Draw.within(first.scope());
        } catch (EmptyScopeException empty) {
            throw new AssertionError(empty);
        }
        return LongStream.rangeClosed(1, Long.getLong("seeds", few))
                .mapToObj(seed -> new TestSet(
                        first.scope(),
                        Stream.concat(draw.draw(seed).stream(), added.stream()).toList(),
                        List.of()));
    }

    public static Verdict verdict(TestSet testSet, Subject subject) {
        return Comparison.of(testSet, Runs.testee(subject))
                .assess(List.of(), List.of())
                .verdict();
    }
}
