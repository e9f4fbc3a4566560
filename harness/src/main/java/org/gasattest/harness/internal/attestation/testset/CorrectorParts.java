package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.candidates.internal.corrector.AnnexB;
import org.gasattest.candidates.internal.corrector.Corrector;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.text.Notes;

/**
 * The conformity test of a corrector's method. Its cold part has a fiftieth of the plane of p and T, and fewer gases, so
 * each part gets the added gases and the states of a method of its own.
 *
 * @param cold empty if the plan does not reach this part
 */
record CorrectorParts(Optional<TestScope> cold, Optional<TestScope> warm) {
    /** In K. Far more than single precision or a sum with 273.15 can move a temperature, and easy to type. */
    private static final double BESIDE = 0.01;

    /** In MPa. The cold part ends at 0.6 MPa of gauge pressure, and a program may round the atmosphere down. */
    static final double COLD_PRESSURE = 0.7;

    /** For each corner of the cold part, where z is nearly linear in pressure. A request then stays within 900 rows. */
    static final int COLD_STATES = 4;

    private static final int COLD_GASES = 4;
    private static final int COLD_ROWS = 16;
    private static final int ROWS_AT_SWITCH = 2;

    /** The places among {@link CornerGases#few} that each part takes. The warm part has heavier gases, and the lightest shows the switch best. */
    private static final List<Integer> WARM_CORNERS = List.of(0, 2, 3);

    private static final List<Integer> COLD_CORNERS = List.of(6, 0, 3, 2);

    /** Empty unless the scope is the whole of such a test. */
    static Optional<CorrectorParts> of(TestScope scope) {
        if (!(scope.reference() instanceof Corrector) || !scope.plan().conformity() || scope.isPart()) {
            return Optional.empty();
        }
        Scope whole = scope.reference().scope(Property.Z);
        Range temperatures = whole.temperature();
        Scope cold = Scope.of(
                        Range.of(whole.pressure().min(), COLD_PRESSURE),
                        Range.of(temperatures.min(), AnnexB.WARM_FROM - BESIDE))
                .withCompositionLimits(AnnexB.COLD.scope(Property.Z).compositionLimits());
        Scope warm = Scope.of(whole.pressure(), Range.of(AnnexB.WARM_FROM + BESIDE, temperatures.max()));
        return Optional.of(new CorrectorParts(part(scope, cold), part(scope, warm)))
                .filter(parts -> parts.cold.isPresent() || parts.warm.isPresent());
    }

    private static Optional<TestScope> part(TestScope scope, Scope part) {
        try {
            return Optional.of(scope.within(part))
                    .filter(found -> found.properties().equals(scope.properties()));
        } catch (EmptyScopeException notReached) {
            return Optional.empty();
        }
    }

    /** There a faithful program may take either part: 273.15 - 23.15 is not 250 in binary. So no test asks for it. */
    static boolean isOnSwitch(Method method, double temperature) {
        return Math.abs(temperature - AnnexB.WARM_FROM) < BESIDE / 2 && method instanceof Corrector;
    }

    /** As {@link ConformityGases#after}. */
    Additions after(Gas fallback, int drawn) {
        Additions ofWarm =
                warm.map(part -> ConformityGases.after(part, fallback, drawn)).orElse(Additions.NONE);
        Additions ofCold = cold.map(part -> ConformityGases.after(
                        part, fallback, drawn + ofWarm.gases().size()))
                .orElse(Additions.NONE);
        return new Additions(
                Stream.concat(ofWarm.gases().stream(), ofCold.gases().stream()).toList(),
                Stream.concat(ofWarm.notes().stream(), ofCold.notes().stream())
                        .distinct()
                        .toList());
    }

    /** Whether the scope is the cold part, whose gases are not the lightest and the heaviest of the whole method. */
    static boolean isCold(TestScope scope) {
        return scope.isPart()
                && AnnexB.isCold(scope.hull(StateRanges::temperature).max());
    }

    /** As {@link CornerGases#few}. Those of the cold part come last. */
    List<AimedGas> few(RandomGenerator random) {
        List<AimedGas> ofWarm = warm.map(part -> CornerGases.few(part, random)).orElse(List.of());
        List<AimedGas> ofCold = cold.map(part -> CornerGases.few(part, random)).orElse(List.of());
        boolean hasBoth = !ofWarm.isEmpty() && !ofCold.isEmpty();
        return Stream.concat(
                        hasBoth ? picked(ofWarm, WARM_CORNERS) : ofWarm.stream(),
                        hasBoth ? picked(ofCold, COLD_CORNERS) : ofCold.stream())
                .toList();
    }

    private static Stream<AimedGas> picked(List<AimedGas> corners, List<Integer> places) {
        return places.stream().filter(place -> place < corners.size()).map(corners::get);
    }

    /** As {@link ShortRows#of}, with room left for {@link #acrossSwitch}. The last gases that can be cold get cold rows. */
    List<Grid> shortRows(List<Gas> gases, int rows) {
        List<Integer> canBeCold = IntStream.range(0, gases.size())
                .filter(i -> cold.filter(part -> part.objectionTo(gases.get(i)).isEmpty())
                        .isPresent())
                .boxed()
                .toList();
        if (warm.isEmpty() || canBeCold.isEmpty()) {
            return ShortRows.of(warm.or(() -> cold).orElseThrow(), gases, rows);
        }
        List<Integer> chosen = canBeCold.subList(Math.max(0, canBeCold.size() - COLD_GASES), canBeCold.size());
        List<Grid> ofCold =
                ShortRows.of(cold.orElseThrow(), chosen.stream().map(gases::get).toList(), COLD_ROWS);
        List<Grid> grids = new ArrayList<>(ShortRows.of(warm.get(), gases, rows - COLD_ROWS - ROWS_AT_SWITCH));
        for (int i = 0; i < chosen.size(); i++) {
            grids.set(chosen.get(i), ofCold.get(i).followedBy(grids.get(chosen.get(i))));
        }
        return grids;
    }

    /** Gives a state close to each side of the switch to the gas for which the two parts differ most. */
    static TestSet acrossSwitch(TestSet testSet, Display display) {
        TestScope scope = testSet.scope();
        Optional<CorrectorParts> parts = of(scope).filter(both -> both.cold.isPresent() && both.warm.isPresent());
        if (parts.isEmpty()) {
            return testSet;
        }
        List<State> pair = parts.get().besideSwitch();
        double pressure = pair.get(0).pressure();
        Optional<TestGas> telling = testSet.gases().stream()
                .filter(gas -> Grid.toAsk(scope, scope.properties(), gas.asked().gas(), pair)
                                .fewestInScope()
                        == pair.size())
                .max(Comparator.comparingDouble(gas -> step(gas, pressure)));
        List<TestGas> gases = new ArrayList<>(testSet.gases());
        List<Note> notes = new ArrayList<>(testSet.notes());
        telling.ifPresent(gas -> {
            gases.set(gases.indexOf(gas), withStates(scope, gas, pair));
            notes.add(Notes.of(
                    "testset.switch",
                    gas.mixture().id(),
                    pair.get(0).temperature(),
                    pair.get(1).temperature(),
                    Decimals.significant(step(gas, pressure), 2)));
        });
        if (telling.filter(gas -> showsStep(scope, display, gas, pair.get(0))).isEmpty()) {
            notes.add(Notes.of("warning.switch-unseen"));
        }
        return new TestSet(scope, gases, notes);
    }

    /** At the highest pressure of the cold part. */
    private List<State> besideSwitch() {
        KeypadRounding below = keypad(cold.orElseThrow());
        double pressure = below.pressureAt(1);
        return List.of(
                new State(pressure, below.temperatureAt(1)),
                new State(pressure, keypad(warm.orElseThrow()).temperatureAt(0)));
    }

    private static KeypadRounding keypad(TestScope part) {
        return new KeypadRounding(part, part.ranges(part.properties().get(0)));
    }

    private static TestGas withStates(TestScope scope, TestGas gas, List<State> states) {
        Grid own = gas.grid(scope.properties().get(0));
        List<State> fresh = new ArrayList<>(states);
        IntStream.range(0, own.states().size()).mapToObj(own::state).forEach(fresh::remove);
        return gas.withMore(Grid.toAsk(scope, own.properties(), gas.asked().gas(), fresh));
    }

    /** In percent: how far z jumps at the switch, and with it every other property. */
    private static double step(TestGas gas, double pressure) {
        AnnexB rule = new AnnexB(gas.asked().gas());
        double below = rule.value(Property.Z, pressure, Math.nextDown(AnnexB.WARM_FROM));
        return 100 * Math.abs(below / rule.value(Property.Z, pressure, AnnexB.WARM_FROM) - 1);
    }

    /** Whether the step breaks the limit of every property, even if the display's rounding hides some of it. */
    private static boolean showsStep(TestScope scope, Display display, TestGas gas, State state) {
        PreparedMethod reference = scope.reference().prepare(gas.asked().gas());
        return scope.properties().stream().allMatch(property -> {
            double limit = SoftwareError.limitOn(scope.plan(), property).orElseThrow();
            double value = reference.value(property, state.pressure(), state.temperature());
            return step(gas, state.pressure()) - display.rounding(property, value) > limit;
        });
    }
}
