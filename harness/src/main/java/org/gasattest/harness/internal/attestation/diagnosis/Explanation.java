package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Tries the known faults on one property's answers. It names one only if that accounts for the largest deviations. */
final class Explanation {

    /** A known fault is first tried on about this many points, which is plenty to tell faults apart. */
    private static final int MOST_SAMPLES = 2000;

    /** What a fault leaves unexplained, as a share of the sum of squared deviations: 5 % of their root mean square. */
    private static final double NEARLY_NOTHING = 0.05 * 0.05;

    /** The same share for the claim that the answers are another method's, which must be close to exact. */
    private static final double NOTHING = 0.01 * 0.01;

    /** The share of the largest deviation that a fault may leave at any point where its effect is known. */
    private static final double LITTLE = 0.1;

    /** Next to a method's limits a fault's effect is hard to predict, so the worst-fitting share of deviating points is spared. */
    private static final double SPARED = 0.05;

    /** In percent. */
    private static final double NOTICEABLE = 0.01;

    private final Demands demands;
    private final TestScope scope;
    private final Property property;
    private final List<Sample> all;

    /** The largest deviations first, so that a search that fails ends soon. */
    private final List<Sample> samples;

    private final List<Hypothesis> hypotheses;
    private final int spared;
    private final double usualRatio;
    private final double largestDeviation;
    private final double deviation;

    /** A method, with one fault or with none. */
    private record Fit(Model model, @Nullable Hypothesis fault, double misfit) {

        double prediction(Sample at) {
            return fault == null
                    ? model.value(at.property(), at)
                    : fault.prediction().applyAsDouble(model, at);
        }

        Optional<Note> note(boolean evenRounding) {
            return Optional.ofNullable(fault)
                    .filter(each -> evenRounding || !OutputFaults.isRounding(each))
                    .map(Hypothesis::note);
        }

        /** The answer over the prediction; NaN where that is only an estimate. */
        double rest(Sample at) {
            long before = model.refusals();
            double predicted = prediction(at);
            return model.refusals() == before ? at.point().value() / predicted : Double.NaN;
        }
    }

    Explanation(Demands demands, List<Sample> all) {
        this.demands = demands;
        this.scope = demands.testSet().scope();
        this.property = demands.property();
        this.all = all;

        this.samples = Sample.thinned(all, MOST_SAMPLES).stream()
                .sorted(Comparator.comparingDouble(at -> -Math.abs(at.point().deviation())))
                .toList();
        this.hypotheses = Stream.of(
                        InputFaults.of(property),
                        ConditionFaults.of(property, scope.reference()),
                        FormulaFaults.of(property),
                        CorrectorFaults.of(property, scope.reference()),
                        OutputFaults.of(property),
                        StandardConditionFaults.of(property))
                .flatMap(List::stream)
                .toList();
        this.usualRatio = samples.stream()
                .mapToDouble(sample ->
                        Math.abs(sample.point().value() / sample.point().reference()))
                .sorted()
                .toArray()[samples.size() / 2];
        this.spared = (int) (SPARED
                * samples.stream()
                        .filter(sample -> Math.abs(sample.point().deviation()) > NOTICEABLE)
                        .count());
        this.largestDeviation = largest(at -> at.point().value() / at.point().reference());
        this.deviation = misfit(sample -> sample.point().reference(), Double.POSITIVE_INFINITY);
    }

    /**
     * Empty if nothing known fits.
     *
     * @param otherMethods those that the subject may be computing, whose own error would otherwise hide its fault
     */
    List<Note> among(Model reference, List<Model> otherMethods) {
        double first = all.get(0).point().value();
        if (all.size() > 2
                && first != 1
                && all.stream().allMatch(at -> at.point().value() == first)) {
            return List.of(Notes.of("diagnosis.constant", property, Decimals.shortly(first)));
        }
        List<Model> others = otherMethods.stream().filter(this::covers).toList();
        Fit asItIs = new Fit(reference, null, deviation);
        Stream<Supplier<Optional<Fit>>> searches = Stream.of(
                () -> Optional.of(asItIs).filter(fit -> methodFails(fit, true)),
                () -> bestFault(reference),
                () -> others.stream()
                        .map(other -> new Fit(other, null, plainMisfit(other)))
                        .filter(fit -> fit.misfit <= NOTHING * deviation && explainsLargest(fit))
                        .findFirst()
                        .map(fit -> bestFault(fit.model).orElse(fit)),
                () -> others.stream()
                        .flatMap(other -> bestFault(other).stream())
                        .min(Comparator.comparingDouble(Fit::misfit)));
        return OtherEdition.of(scope, all)
                .map(List::of)
                .or(() -> searches.flatMap(search -> search.get().stream())
                        .map(fit -> account(fit, fit.model == reference))
                        .filter(notes -> !notes.isEmpty())
                        .findFirst())
                .orElse(List.of());
    }

    /** Whether the method has values where the deviations are, so that it could explain them. */
    private boolean covers(Model model) {
        double allowed = NEARLY_NOTHING * deviation;
        return misfit(
                        at -> Double.isNaN(model.value(property, at))
                                ? Double.NaN
                                : at.point().value(),
                        allowed)
                <= allowed;
    }

    /** Says whether the fit accounts for the failure, or what else stands in the way. */
    private List<Note> account(Fit fit, boolean isReference) {
        String method = fit.model.method().id();
        boolean conformity = scope.plan().conformity();
        // In a conformity test, another method is itself a fault.
        boolean isEnough = demands.areMetBy(
                all, at -> fit.rest(at) * (conformity ? at.point().reference() : fit.model.value(property, at)));
        boolean stillBreaksLimit = !isEnough && !demands.keepsLimits();
        // Every display rounds, so that is a cause only if the answers would pass without it.
        List<Note> notes = new ArrayList<>(
                fit.note(isEnough && (isReference || !conformity)).stream().toList());
        if (stillBreaksLimit && methodFails(fit, isReference)) {
            notes.add(
                    notes.isEmpty() && conforms(fit)
                            ? Notes.of("diagnosis.correct-method", property, method)
                            : Notes.of("diagnosis.method-fails-too", property, method));
            return notes;
        }
        if (!isReference) {
            notes.add(Notes.of("diagnosis.other-method", property, method));
        }
        if (stillBreaksLimit && !notes.isEmpty()) {
            notes.add(Notes.of("diagnosis.not-all", property));
        }
        return notes;
    }

    /** Any method is near the reference, so the answers are taken for the reference's own only if they conform to it. */
    private boolean methodFails(Fit fit, boolean isReference) {
        return !scope.plan().conformity()
                && (!isReference || conforms(fit))
                && !demands.areMetBy(all, at -> fit.model.value(property, at));
    }

    /** Whether the answers, but for the fault, would pass a conformity test of the method. */
    private boolean conforms(Fit fit) {
        return largest(fit::rest) <= SoftwareError.of(scope.plan()) / 100;
    }

    private boolean explainsLargest(Fit fit) {
        return largest(fit::rest) <= LITTLE * largestDeviation;
    }

    /** How far a ratio is from 1 at most, in its logarithm. */
    private double largest(ToDoubleFunction<Sample> ratio) {
        return all.stream()
                .mapToDouble(at -> Math.abs(StrictMath.log(ratio.applyAsDouble(at))))
                .filter(size -> !Double.isNaN(size))
                .max()
                .orElse(0);
    }

    private Optional<Fit> bestFault(Model model) {
        double allowed = NEARLY_NOTHING * Math.min(deviation, plainMisfit(model));
        Optional<Fit> best = Optional.empty();
        for (Hypothesis hypothesis : hypotheses) {
            // The worst point alone rules out most faults.
            if (Math.abs(StrictMath.log(new Fit(model, hypothesis, 0).rest(samples.get(0))))
                    > LITTLE * largestDeviation) {
                continue;
            }
            Fit fit = new Fit(
                    model, hypothesis, misfit(sample -> hypothesis.prediction().applyAsDouble(model, sample), allowed));
            // Two faults may differ only at the points that are spared.
            boolean isBetter = fit.misfit < allowed
                    || (fit.misfit == allowed
                            && best.filter(other -> largest(fit::rest) < largest(other::rest))
                                    .isPresent());
            if (isBetter && explainsLargest(fit)) {
                allowed = fit.misfit;
                best = Optional.of(fit);
            }
        }
        return best;
    }

    private double plainMisfit(Model model) {
        return misfit(sample -> model.value(property, sample), Double.POSITIVE_INFINITY);
    }

    /**
     * The sum of squared relative differences between the answers and a prediction, abandoned once it is past enough.
     * A point with no prediction counts as unexplained. Differences are relative to the size of the answers, not of the
     * reference, so that not every small number passes for a thousandth of the right one.
     */
    private double misfit(ToDoubleFunction<Sample> prediction, double enough) {
        double sum = 0;
        PriorityQueue<Double> worst = new PriorityQueue<>();
        for (int i = 0; i < samples.size() && sum <= enough; i++) {
            Sample sample = samples.get(i);
            double predicted = prediction.applyAsDouble(sample);
            double expected = Double.isNaN(predicted) ? sample.point().reference() : predicted;
            double value = sample.point().value();
            double size =
                    Math.max(usualRatio * sample.point().reference(), Math.max(Math.abs(value), Math.abs(expected)));
            double difference = value == expected ? 0 : (value - expected) / size;
            worst.add(difference * difference);
            sum += worst.size() > spared ? worst.remove() : 0;
        }
        return sum;
    }
}
