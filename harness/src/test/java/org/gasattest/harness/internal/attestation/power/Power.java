package org.gasattest.harness.internal.attestation.power;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;

/** Whether the default conformity test of one method fails a program in which one constant is wrong. */
final class Power {
    /** The sign, zero, and 1 %. */
    static final double[] FACTORS = {-1, 0, 1.01};

    /** As {@code --properties} takes them; empty for the usual ones of each method. */
    static final String PROPERTIES = System.getProperty("power.properties", "");

    static final String PROPERTIES_KEY = PROPERTIES.isEmpty() ? "" : "properties: [" + PROPERTIES + "]";

    /** What became of one fault. */
    enum Fate {
        /** The altered code refuses its own tables. */
        DOES_NOT_RUN,
        /** It moves no property by over three times the limit, in the wide scan or in the test. */
        SLIGHT,
        CAUGHT,
        /** It passes on at least one seed. */
        ESCAPED
    }

    record Fault(Fate fate, String story) {}

    private final String id;
    private final double limit;
    private final List<Trial> scan;
    private final List<Trial> common;
    private final List<List<Trial>> bySeed;

    Power(String id, int seeds, int scannedGases) {
        this.id = id;
        List<TestSet> sets = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> WrittenRequest.testSetOf(
                        Runs.plan("reference: " + id, "conformity: true", PROPERTIES_KEY, "seed: " + seed)
                                .forVendor()))
                .toList();
        this.limit = SoftwareError.of(sets.get(0).scope().plan());
        this.scan = WideScan.of(sets.get(0).scope(), scannedGases);
        List<List<Trial>> trials = sets.stream().map(Trial::of).toList();
        Map<List<Object>, Long> counts = trials.stream()
                .flatMap(set -> set.stream().map(Trial::key).distinct())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        this.common = trials.get(0).stream()
                .filter(trial -> counts.get(trial.key()) == seeds)
                .toList();
        this.bySeed = trials.stream()
                .map(set -> set.stream()
                        .filter(trial -> counts.get(trial.key()) < seeds)
                        .toList())
                .toList();
    }

    Fault of(Constant constant, double factor) {
        Method altered;
        try {
            altered = AlteredMethods.byId(id, constant, factor);
            if (Stream.concat(common.stream(), bySeed.get(0).stream())
                    .allMatch(trial -> trial.tryOn(altered).unanswered())) {
                return new Fault(Fate.DOES_NOT_RUN, "");
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError broken) {
            return new Fault(Fate.DOES_NOT_RUN, "");
        }
        boolean failsCommon = false;
        for (Trial trial : common) {
            Trial.Outcome outcome = trial.tryOn(altered);
            if (outcome.largest() > 3 * limit) {
                return new Fault(Fate.CAUGHT, "");
            }
            failsCommon |= fails(outcome);
        }
        Optional<Trial> moved = Stream.concat(bySeed.get(0).stream(), scan.stream())
                .filter(trial -> trial.tryOn(altered).largest() > 3 * limit)
                .findFirst();
        if (moved.isEmpty()) {
            return new Fault(Fate.SLIGHT, "");
        }
        long passes = failsCommon
                ? 0
                : bySeed.stream()
                        .filter(set -> set.stream().noneMatch(trial -> fails(trial.tryOn(altered))))
                        .count();
        if (passes == 0) {
            return new Fault(Fate.CAUGHT, "");
        }
        Trial.Outcome seen = moved.get().tryOn(altered);
        Map<Component, Float> gas = new EnumMap<>(Component.class);
        moved.get()
                .gas()
                .composition()
                .orElseThrow()
                .fractions()
                .forEach((component, share) -> gas.put(component, Math.round(share * 1e4) / 100f));
        return new Fault(
                Fate.ESCAPED,
                String.format(
                        Locale.ROOT,
                        "%s times %s passes on %d seeds; %.3g %% in %s, %s",
                        constant,
                        factor,
                        passes,
                        seen.largest(),
                        seen.where(),
                        gas));
    }

    private boolean fails(Trial.Outcome outcome) {
        return outcome.unanswered() || outcome.largest() > limit;
    }
}
