package org.gasattest.harness.internal.attestation.diagnosis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.ShownDigits;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Numbers;

/** Remarks on answers that keep the limit of a conformity test, and yet are not those of the same calculation. */
final class PassingPattern {

    /** As a share of the default limit. Single precision, a solver's tolerance and the gas constant's edition stay below. */
    private static final double NOTICEABLE = 0.05;

    /** A pattern all over the range has at least this share of the points, and so many. */
    private static final double WIDESPREAD = 0.25;

    private static final int FEWEST_POINTS = 30;

    /** Two neighbours' deviations differ by less than this share of the larger. For rounding the median is 0.5 or more. */
    private static final double SMOOTH = 0.2;

    /** Each is compared with all the states of its gas. */
    private static final int MOST_COMPARED = 500;

    private final TestScope scope;
    private final Property property;
    private final List<Sample> samples;
    private final double noticeable;

    PassingPattern(TestSet testSet, List<Point> compared) {
        this.scope = testSet.scope();
        this.property = compared.get(0).property();
        this.noticeable = NOTICEABLE * SoftwareError.of(scope.plan());
        boolean isExact = compared.stream().allMatch(point -> Math.abs(point.deviation()) <= noticeable);
        this.samples = isExact ? List.of() : Sample.of(testSet, compared, compared.size());
    }

    List<Note> notes(Model reference) {
        if (samples.isEmpty()) {
            return List.of();
        }
        List<Sample> unexplained = beyondRounding();
        List<Note> notes = new ArrayList<>();
        OtherEdition.of(scope, samples)
                .or(() -> Culprits.among(samples, reference.method())
                        .filter(culprits -> standsOut(culprits, unexplained))
                        .map(culprits -> culprits.note(property)))
                .or(() -> widespread(unexplained))
                .ifPresent(pattern -> notes.addAll(List.of(Notes.of("diagnosis.not-the-same", property), pattern)));
        return notes;
    }

    /** The points that are off by more than one unit of the last digit that the answers have, in the software's unit. */
    private List<Sample> beyondRounding() {
        Signal output = InterfaceFile.of(scope.plan().interfaceText()).outputs().get(property);
        List<BigDecimal> shown = samples.stream()
                .map(at -> at.point().value())
                .map(value -> output == null ? Numbers.decimal(value) : output.cell(value))
                .toList();
        ShownDigits digits = ShownDigits.of(shown);
        return IntStream.range(0, samples.size())
                .filter(i ->
                        Math.abs(samples.get(i).point().deviation()) > noticeable + digits.lastDigitOf(shown.get(i)))
                .mapToObj(samples::get)
                .toList();
    }

    /** The smallest values of a test are those of the lightest gases, and rounding alone moves those the most. */
    private boolean standsOut(Culprits culprits, List<Sample> unexplained) {
        double smallest = unexplained.stream()
                .mapToDouble(at -> Math.abs(at.point().reference()))
                .min()
                .orElse(1);
        double elsewhere = samples.stream()
                .filter(at -> !culprits.areIn(at.gas()))
                .mapToDouble(
                        at -> difference(at) / Math.max(1, Math.abs(at.point().reference()) / smallest))
                .max()
                .orElseThrow();
        return unexplained.stream().anyMatch(at -> difference(at) > Culprits.ALIKE * elsewhere);
    }

    private static double difference(Sample at) {
        return Math.abs(at.point().value() - at.point().reference());
    }

    /** Rounding in a unit that we do not know leaves no trace in the digits, but it jumps from one state to the next. */
    private Optional<Note> widespread(List<Sample> unexplained) {
        if (unexplained.size() < Math.max(FEWEST_POINTS, WIDESPREAD * samples.size())) {
            return Optional.empty();
        }
        Map<Gas, List<Sample>> byGas = samples.stream().collect(Collectors.groupingBy(Sample::gas));
        double[] jumps = Sample.thinned(unexplained, MOST_COMPARED).stream()
                .flatMap(at -> jump(at, scope.hasStates() ? byGas.getOrDefault(at.gas(), List.of()) : samples).stream())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return jumps.length >= FEWEST_POINTS && jumps[jumps.length / 2] < SMOOTH
                ? Optional.of(Notes.of("diagnosis.smooth", property, unexplained.size(), samples.size(), noticeable))
                : Optional.empty();
    }

    /** To the nearest state whose right value is too far off to be rounded alike. */
    private Optional<Double> jump(Sample at, List<Sample> others) {
        Point own = at.point();
        Range temperatures = scope.ranges(property).temperature();
        double kelvins = Math.max(1, temperatures.max() - temperatures.min());
        ToDoubleFunction<Point> distance = other -> Math.abs(other.pressure() - own.pressure()) / own.pressure()
                + Math.abs(other.temperature() - own.temperature()) / kelvins;
        return others.stream()
                .map(Sample::point)
                .filter(other -> Math.abs(other.reference() - own.reference()) > 4 * difference(at))
                .min(Comparator.comparingDouble(distance))
                .map(other -> Math.abs(other.deviation() - own.deviation())
                        / Math.max(Math.abs(other.deviation()), Math.abs(own.deviation())));
    }
}
