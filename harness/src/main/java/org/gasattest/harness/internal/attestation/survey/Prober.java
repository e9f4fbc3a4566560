package org.gasattest.harness.internal.attestation.survey;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.testset.ReferenceValues;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.record.Point.Status;

/** Puts batches of probes to the reference and to the subject. Each batch is one request. */
final class Prober {
    /** The most rows in a request. It bounds the survey's memory, whatever the number of states. */
    static final int BATCH_ROWS = 360_000;

    private final TestScope scope;
    private final List<Property> properties;
    private final Subject subject;
    private final Set<Note> faults = new LinkedHashSet<>();

    Prober(TestScope scope, List<Property> properties, Subject subject) {
        this.scope = scope;
        this.properties = properties;
        this.subject = subject;
    }

    /** A subject that crashed or hung is asked nothing more. */
    boolean hasStopped() {
        return !faults.isEmpty();
    }

    List<Note> faults() {
        return List.copyOf(faults);
    }

    Answers ask(List<GasStates> blocks) {
        Answers answers = subject.answer(scope.request(blocks, properties));
        faults.addAll(answers.faults());
        return answers;
    }

    /** The readings, in the order of the probes. A probe with nothing in scope gives none. */
    List<ProbeResult> read(List<Probe> probes) {
        return read(probes, true);
    }

    /** The same, with the states that are not gas. Only a built-in method may be asked those. */
    List<ProbeResult> readInAnyPhase(List<Probe> probes) {
        return read(probes, false);
    }

    /** Takes out of a reading those of the states to test that are not gas. */
    void leaveOutNotGas(ProbeResult reading, IntPredicate toTest) {
        Probe probe = reading.probe();
        Gas gas = Gas.of(probe.composition(), reading.standardDensity());
        ReferenceValues.leaveOutNotGas(
                scope,
                new GasStates(gas, probe.pressures(), probe.temperatures()),
                reading.byProperty().values().toArray(double[][]::new),
                toTest);
    }

    private List<ProbeResult> read(List<Probe> probes, boolean testsPhase) {
        List<Question> questions = probes.parallelStream()
                .map(probe -> question(probe, testsPhase))
                .flatMap(Optional::stream)
                .toList();
        if (questions.isEmpty()) {
            return List.of();
        }
        List<GasStates> blocks =
                questions.stream().map(question -> question.asked).toList();
        Answers answers = ask(blocks);
        int[] firstRows = new Request(blocks, properties).firstRows();
        return IntStream.range(0, questions.size())
                .parallel()
                .mapToObj(i -> reading(questions.get(i), answers, firstRows[i]))
                .toList();
    }

    private Optional<Question> question(Probe probe, boolean testsPhase) {
        Optional<Gas> gas = probe.space().gas(probe.composition());
        if (gas.isEmpty()) {
            return Optional.empty();
        }
        GasStates states = new GasStates(gas.get(), probe.pressures(), probe.temperatures());
        double[][] reference;
        try {
            reference = ReferenceValues.forSurvey(scope, properties, states);
        } catch (RefusalException outOfScope) {
            return Optional.empty();
        }
        ReferenceValues.leaveOutNotGas(
                scope, states, reference, state -> testsPhase && ReferenceValues.hasValue(reference, state));
        return Optional.of(new Question(probe, gas.get(), reference)).filter(question -> question.asked.size() > 0);
    }

    private ProbeResult reading(Question question, Answers answers, int firstRow) {
        Map<Property, double[]> deviations = new EnumMap<>(Property.class);
        for (int j = 0; j < properties.size(); j++) {
            Column column = answers.columns().get(properties.get(j));
            // The reference values are needed no more, so the deviations take their place.
            double[] values = question.reference[j];
            for (int row = 0; row < question.states.length; row++) {
                int state = question.states[row];
                if (!Double.isNaN(values[state])) {
                    values[state] = column == null
                            ? ProbeResult.UNANSWERED
                            : deviation(properties.get(j), column, firstRow + row, values[state]);
                }
            }
            deviations.put(properties.get(j), values);
        }
        return new ProbeResult(
                question.probe, question.asked.gas().standardDensity().orElseThrow(), deviations);
    }

    private static double deviation(Property property, Column column, int row, double reference) {
        if (column.status(row) == Status.OUT_OF_SCOPE) {
            return Double.NaN;
        }
        double deviation = Deviations.percent(property, column.value(row), reference);
        return Double.isNaN(deviation) ? ProbeResult.UNANSWERED : deviation;
    }

    /** A probe with its reference values, and those of its states that are in scope for any property. */
    private static final class Question {
        private final Probe probe;
        private final double[][] reference;
        private final int[] states;
        private final GasStates asked;

        Question(Probe probe, Gas gas, double[][] reference) {
            this.probe = probe;
            this.reference = reference;
            int[] inScope = new int[probe.pressures().length];
            int count = 0;
            for (int state = 0; state < inScope.length; state++) {
                if (ReferenceValues.hasValue(reference, state)) {
                    inScope[count++] = state;
                }
            }
            this.states = Arrays.copyOf(inScope, count);
            this.asked = new GasStates(gas, pick(probe.pressures()), pick(probe.temperatures()));
        }

        private double[] pick(double[] values) {
            return states.length == values.length
                    ? values
                    : Arrays.stream(states).mapToDouble(state -> values[state]).toArray();
        }
    }
}
