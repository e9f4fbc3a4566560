package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Notes;

/** Tries the known faults on one property's answers, and names one only if it explains nearly all of the deviation. */
final class Explanation {
    /** What a fault leaves unexplained, as a share of the sum of squared deviations: 5 % of their root mean square. */
    private static final double NEARLY_NOTHING = 0.05 * 0.05;

    /** The same share for the claim that the answers are another method's, which must be close to exact. */
    private static final double NOTHING = 0.01 * 0.01;

    /** Next to a method's limits a fault's effect is hard to predict, so the worst-fitting share of deviating points is spared. */
    private static final double SPARED = 0.05;

    /** In percent. */
    private static final double NOTICEABLE = 0.01;

    private final Property property;
    private final int spared;
    private final List<Sample> samples;
    private final List<Hypothesis> hypotheses;
    private final Predicate<ToDoubleFunction<Sample>> wouldPass;
    private final double usualRatio;
    private final double deviation;

    /** @param wouldPass whether such answers would keep the limits */
    Explanation(
            Property property, List<Sample> samples, Method reference, Predicate<ToDoubleFunction<Sample>> wouldPass) {
        this.wouldPass = wouldPass;
        this.property = property;
        this.samples = samples;
        this.hypotheses = Stream.of(
                        InputFaults.of(property),
                        ConditionFaults.of(property, reference),
                        FormulaFaults.of(property),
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
        this.deviation = misfit(sample -> sample.point().reference(), Double.POSITIVE_INFINITY);
    }

    /**
     * Empty if nothing known fits.
     *
     * @param others further methods that the subject may be computing, whose own error would otherwise hide its fault
     */
    List<Note> among(Model reference, List<Model> others) {
        Optional<Fit> onReference = bestFault(reference);
        if (onReference.isPresent()) {
            return onReference.get().causes;
        }
        for (Model other : others) {
            if (plainMisfit(other) <= NOTHING * deviation) {
                return List.of(basedOn(other));
            }
        }
        return others.stream()
                .flatMap(other -> bestFault(other).stream())
                .reduce((best, next) -> next.misfit < best.misfit ? next : best)
                .map(fit -> Stream.concat(fit.causes.stream(), Stream.of(basedOn(fit.model)))
                        .toList())
                .orElse(List.of());
    }

    /** Every display rounds, so that is a cause only if the answers would pass without it. */
    private boolean isCause(Hypothesis fault, Model model) {
        return !OutputFaults.isRounding(fault)
                || wouldPass.test(sample -> sample.point().value()
                        - fault.prediction().applyAsDouble(model, sample)
                        + model.value(property, sample));
    }

    private Note basedOn(Model model) {
        return Notes.of("diagnosis.other-method", property, model.method().id());
    }

    /** It has no cause if the answers are only rounded, and would fail with every digit too. */
    private record Fit(Model model, List<Note> causes, double misfit) {}

    private Optional<Fit> bestFault(Model model) {
        double allowed = NEARLY_NOTHING * Math.min(deviation, plainMisfit(model));
        Optional<Fit> best = Optional.empty();
        for (Hypothesis hypothesis : hypotheses) {
            double misfit = misfit(sample -> hypothesis.prediction().applyAsDouble(model, sample), allowed);
            if (misfit < allowed && isCause(hypothesis, model)) {
                allowed = misfit;
                best = Optional.of(new Fit(model, List.of(hypothesis.note()), misfit));
            } else if (misfit < allowed && best.isEmpty()) {
                best = Optional.of(new Fit(model, List.of(), misfit));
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
