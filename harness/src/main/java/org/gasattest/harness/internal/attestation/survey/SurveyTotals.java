package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.gasattest.harness.internal.attestation.testset.Band;
import org.gasattest.harness.internal.attestation.testset.GasSpace;
import org.gasattest.reference.Property;
import org.jspecify.annotations.Nullable;

/** What a survey keeps of its readings for one property. Its size does not depend on how many there were. */
final class SurveyTotals {
    private final Property property;
    private final Box box;
    /** For each band: the deviations below zero, the others, and the states with no answer. */
    private final Map<Integer, List<StateCells>> byBand = new TreeMap<>();

    /** For each space, the worst deviation below zero and the worst above: different hills to climb. */
    private final List<@Nullable Observation> extremes = new ArrayList<>();

    private final IdentityHashMap<GasSpace, Integer> firstExtreme = new IdentityHashMap<>();
    private long states;
    private long unanswered;
    private @Nullable Observation firstUnanswered;

    SurveyTotals(Property property, Box box, List<GasSpace> spaces) {
        this.property = property;
        this.box = box;
        for (GasSpace space : spaces) {
            byBand.putIfAbsent(
                    space.band().number(), List.of(new StateCells(box), new StateCells(box), new StateCells(box)));
            firstExtreme.put(space, extremes.size());
            extremes.add(null);
            extremes.add(null);
        }
    }

    void add(ProbeResult reading) {
        double[] deviations = reading.deviations(property);
        List<StateCells> ofBand = cellsByKind(reading.probe().space().band());
        int first = Objects.requireNonNull(firstExtreme.get(reading.probe().space()));
        for (int i = 0; i < deviations.length; i++) {
            if (Double.isNaN(deviations[i])) {
                continue;
            }
            states++;
            if (deviations[i] == ProbeResult.UNANSWERED) {
                ofBand.get(2).add(reading, property, i);
                firstUnanswered = unanswered++ == 0 ? reading.at(property, i) : firstUnanswered;
            } else {
                int side = deviations[i] < 0 ? 0 : 1;
                ofBand.get(side).add(reading, property, i);
                int place = first + side;
                Observation held = extremes.get(place);
                if (held == null || Math.abs(deviations[i]) > held.size()) {
                    extremes.set(place, reading.at(property, i));
                }
            }
        }
    }

    /** Whether adding this state would change anything but the count of states. */
    boolean isChangedBy(ProbeResult reading, int state) {
        double deviation = reading.deviations(property)[state];
        if (!Double.isFinite(deviation)) {
            return deviation == ProbeResult.UNANSWERED;
        }
        GasSpace space = reading.probe().space();
        int side = deviation < 0 ? 0 : 1;
        Observation extreme = extremes.get(Objects.requireNonNull(firstExtreme.get(space)) + side);
        return extreme == null
                || Math.abs(deviation) > extreme.size()
                || cellsByKind(space.band()).get(side).isChangedBy(reading, property, state);
    }

    /** The largest first. */
    List<Observation> extremes() {
        return extremes.stream()
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Observation::size).reversed())
                .toList();
    }

    Property property() {
        return property;
    }

    Box box() {
        return box;
    }

    StateCells answered() {
        return StateCells.worstOf(byBand.values().stream()
                .flatMap(kinds -> kinds.subList(0, 2).stream())
                .toList());
    }

    /** Here a state with no answer is worse than any deviation. */
    StateCells cells(Band band) {
        return StateCells.worstOf(cellsByKind(band));
    }

    List<StateCells> cellsByKind(Band band) {
        return Objects.requireNonNull(byBand.get(band.number()));
    }

    long states() {
        return states;
    }

    long unanswered() {
        return unanswered;
    }

    Optional<Observation> firstUnanswered() {
        return Optional.ofNullable(firstUnanswered);
    }
}
