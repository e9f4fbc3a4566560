package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Notes;

/**
 * A value of one input beyond which software answered nothing.
 *
 * @param components those whose mole fractions are summed; empty for another input
 * @param answered the furthest value with an answer
 * @param refused the nearest value beyond it that was asked
 */
record OwnLimit(Input input, List<Component> components, double answered, double refused) {

    /** What a plan can limit. */
    enum Input {
        PRESSURE,
        TEMPERATURE,
        MOLE_PERCENT,
        RHO_C;

        double of(Sample at, List<Component> components) {
            return switch (this) {
                case PRESSURE -> at.pressure();
                case TEMPERATURE -> at.temperature();
                case RHO_C -> at.gas().standardDensity().orElseThrow();
                case MOLE_PERCENT -> {
                    double sum = 0;
                    for (Component component : components) {
                        sum += at.fraction(component);
                    }
                    yield Math.rint(sum * 1e10) / 1e8;
                }
            };
        }
    }

    /** The lower and the upper limit of an input, as far as any point lies beyond them. */
    static List<OwnLimit> of(Input input, List<Component> components, List<Sample> answered, List<Sample> unanswered) {
        Range reach = FailureCondition.extent(answered, at -> input.of(at, components));
        double[] refused =
                unanswered.stream().mapToDouble(at -> input.of(at, components)).toArray();
        List<OwnLimit> limits = new ArrayList<>();
        Arrays.stream(refused)
                .filter(value -> value < reach.min())
                .max()
                .ifPresent(value -> limits.add(new OwnLimit(input, components, reach.min(), value)));
        Arrays.stream(refused)
                .filter(value -> value > reach.max())
                .min()
                .ifPresent(value -> limits.add(new OwnLimit(input, components, reach.max(), value)));
        return limits;
    }

    private boolean isUpper() {
        return refused > answered;
    }

    boolean excludes(Sample at) {
        double value = input.of(at, components);
        return isUpper() ? value > answered : value < answered;
    }

    Range narrowing(Range whole) {
        return isUpper()
                ? Range.of(Math.min(whole.min(), answered), answered)
                : Range.of(answered, Math.max(whole.max(), answered));
    }

    String names() {
        return ComponentNames.ids(components, " + ");
    }

    Note note(Property property) {
        double last = Decimals.shortly(answered);
        double first = Decimals.shortly(refused);
        return switch (input) {
            case PRESSURE ->
                isUpper()
                        ? Notes.of("diagnosis.most-pressure", property, last, first)
                        : Notes.of("diagnosis.least-pressure", property, last, first);
            case TEMPERATURE ->
                isUpper()
                        ? Notes.of("diagnosis.most-temperature", property, last, first)
                        : Notes.of("diagnosis.least-temperature", property, last, first);
            case RHO_C ->
                isUpper()
                        ? Notes.of("diagnosis.most-density", property, last, first)
                        : Notes.of("diagnosis.least-density", property, last, first);
            case MOLE_PERCENT ->
                isUpper()
                        ? Notes.of("diagnosis.most-fraction", property, last, first, names())
                        : Notes.of("diagnosis.least-fraction", property, last, first, names());
        };
    }
}
