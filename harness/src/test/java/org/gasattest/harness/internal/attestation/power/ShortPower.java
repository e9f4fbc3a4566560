package org.gasattest.harness.internal.attestation.power;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Plan.StateRanges;

/** Whether the short test fails a program with one wrong constant, when the answers are read from a display. */
final class ShortPower {
    private final String id;
    private final List<TestSet> sets;
    private final List<List<Trial>> bySeed;
    private final double limit;

    /** Four decimals are too few for the limit of ISO 6976, so that gets seven. */
    private final int decimals;

    ShortPower(String id, int firstSeed, int seeds) {
        this.id = id;
        this.decimals = id.startsWith("iso-6976") ? 7 : 4;
        String display = Stream.of(Property.values())
                .filter(BuiltInMethods.byId(id)::gives)
                .map(property -> property.id() + ": " + decimals)
                .collect(Collectors.joining(", ", "decimals: {", "}"));
        this.sets = IntStream.range(firstSeed, firstSeed + seeds)
                .mapToObj(seed -> WrittenRequest.testSetOf(Runs.plan(
                                "reference: " + id,
                                "conformity: true",
                                Power.PROPERTIES_KEY,
                                "short: true",
                                display,
                                "seed: " + seed)
                        .forVendor()))
                .toList();
        this.bySeed = sets.stream().map(Trial::of).toList();
        this.limit = SoftwareError.of(sets.get(0).scope().plan());
    }

    /** For a fault that matters. */
    Power.Fault of(Constant constant, double factor) {
        Method altered;
        try {
            altered = AlteredMethods.byId(id, constant, factor);
        } catch (ReflectiveOperationException broken) {
            throw new AssertionError(broken);
        }
        double scale = Math.pow(10, decimals);
        long passes = bySeed.stream()
                .filter(set -> set.stream()
                        .map(trial -> trial.tryOn(altered, value -> Math.rint(value * scale) / scale))
                        .noneMatch(outcome -> outcome.unanswered() || outcome.largest() > limit))
                .count();
        return passes == 0
                ? new Power.Fault(Power.Fate.CAUGHT, "")
                : new Power.Fault(
                        Power.Fate.ESCAPED, constant + " times " + factor + " passes on " + passes + " seeds");
    }

    /** The widest stretches without a state, for any property and seed, as shares of the range. */
    String gaps() {
        return String.format(
                Locale.ROOT,
                "widest gap %.1f %% in p, %.1f %% in T",
                gap(Trial::pressures, StateRanges::pressure),
                gap(Trial::temperatures, StateRanges::temperature));
    }

    private double gap(Function<Trial, double[]> input, Function<StateRanges, Range> ofRanges) {
        List<Property> properties = sets.get(0).scope().properties();
        double widest = 0;
        for (Property property :
                properties.stream().filter(Property::dependsOnState).toList()) {
            Range range = ofRanges.apply(sets.get(0).scope().ranges(property));
            for (List<Trial> set : bySeed) {
                DoubleStream tested = set.stream()
                        .flatMapToDouble(trial -> IntStream.range(0, trial.pressures().length)
                                .filter(i -> Double.isFinite(trial.right()[properties.indexOf(property)][i]))
                                .mapToDouble(i -> input.apply(trial)[i]));
                double[] values = DoubleStream.concat(tested, DoubleStream.of(range.min(), range.max()))
                        .sorted()
                        .toArray();
                for (int i = 1; i < values.length; i++) {
                    widest = Math.max(widest, 100 * (values[i] - values[i - 1]) / (range.max() - range.min()));
                }
            }
        }
        return widest;
    }
}
