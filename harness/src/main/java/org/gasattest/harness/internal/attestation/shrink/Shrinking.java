package org.gasattest.harness.internal.attestation.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.util.Combinations;
import org.gasattest.harness.internal.attestation.diagnosis.Culprits;
import org.gasattest.harness.internal.attestation.testset.FurtherGases;
import org.gasattest.harness.internal.attestation.testset.Grid;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Percent;

/** Narrows one failing point down: to pure methane, to one component, or to one pair, and then to the lowest pressure. */
final class Shrinking {

    /** Other main components than methane, in which a component's fault is told from that of its pair with methane. */
    private static final List<Component> MAIN_COMPONENTS =
            List.of(Component.NITROGEN, Component.HYDROGEN, Component.ETHANE, Component.CARBON_DIOXIDE);

    /** In percent. A thirtieth of the deviation, or of this, is large. Pure methane must keep that, or a smaller fault would hide it. */
    private static final double HUGE = 10;

    private final TestScope scope;
    private final ShownPoint start;
    private final FurtherGases further;
    private final List<State> states;
    private final Questions questions;
    private final double limit;
    private final List<Set<Component>> answeredGases;
    private final boolean takesComposition;

    /**
     * What was found.
     *
     * @param culprits the component or the pair that the failure needs; empty if none is sure
     */
    record Result(List<Component> culprits, Gas simplest, boolean isAnswered, List<Message> lines) {

        /** A component's own fault shows in its pairs too. */
        boolean accountsFor(Result other) {
            return isAnswered == other.isAnswered
                    && (culprits.isEmpty() ? simplest.equals(other.simplest) : other.culprits.containsAll(culprits));
        }
    }

    /**
     * @param limit in percent; a deviation above it counts as failing
     * @param answeredGases the components of each gas of the test that has an answer
     */
    Shrinking(TestSet testSet, Subject subject, ShownPoint start, double limit, List<Set<Component>> answeredGases) {
        this.answeredGases = answeredGases;
        this.scope = testSet.scope();
        this.start = start;
        this.limit = limit;
        this.further = new FurtherGases(scope, start.point().property());
        this.states = further.around(start.state());
        this.questions = new Questions(testSet.request(), subject, start.point().property(), limit / 10);
        this.takesComposition = scope.reference().input() == Method.Input.COMPOSITION;
    }

    Result run() throws Questions.Stopped {
        Reply first = questions
                .ask(List.of(further.asked(start.gas(), List.of(start.state()))))
                .get(0);
        if (failing(first).isEmpty()) {
            throw new Questions.Stopped(Message.of("shrink.not_again"));
        }
        Reply simplest = simplest(Math.min(HUGE, first.largest()) / Culprits.DROP);
        List<Message> lines = new ArrayList<>();
        List<Component> culprits = List.of();
        if (!start.isAnswered()) {
            culprits = concludeOnUnanswered(simplest, lines);
        } else if (scope.plan().conformity()) {
            culprits = conclude(simplest.answered(), lines);
        }
        lines.add(lowest(simplest));
        return new Result(culprits, simplest.gas(), start.isAnswered(), lines);
    }

    /** A deviation counts if it is large, in percent, or far larger than those of all simpler gases. */
    private Reply simplest(double large) throws Questions.Stopped {
        List<Map<Component, Double>> parts = partsOf(start.gas());
        double enough = large;
        for (int size = 0; size <= Math.min(2, parts.size() - 1); size++) {
            Optional<Reply> worst = ask(subsets(parts, size).map(further::upTo)).stream()
                    .filter(reply -> start.isAnswered() || failing(reply).isPresent())
                    .max(Comparator.comparingDouble(Reply::largest));
            double found = worst.map(Reply::largest).orElse(0.0);
            if (worst.flatMap(this::failing).isPresent() && found >= enough) {
                return worst.get();
            }
            enough = Math.min(large, Culprits.DROP * found);
        }
        return questions
                .ask(List.of(withOwnState(start.gas(), start.state(), states)))
                .get(0);
    }

    /** The point that fails in the same way as the start, and by the most. */
    private Optional<Point> failing(Reply reply) {
        return start.isAnswered()
                ? Results.worst(reply.points()).filter(point -> Math.abs(point.deviation()) > limit)
                : reply.points().stream()
                        .filter(point -> point.status().lacksAnswer())
                        .findFirst();
    }

    /** What a gas holds beside methane. What a method cannot tell apart is one part, which only makes the gas heavier. */
    private List<Map<Component, Double>> partsOf(Gas gas) {
        Map<Component, Map<Component, Double>> parts = new EnumMap<>(Component.class);
        gas.composition().orElseThrow().fractions().forEach((component, fraction) -> {
            if (component != Component.METHANE) {
                parts.computeIfAbsent(
                                isToldApart(component) ? component : Component.METHANE,
                                key -> new EnumMap<>(Component.class))
                        .put(component, fraction);
            }
        });
        return List.copyOf(parts.values());
    }

    private boolean isToldApart(Component component) {
        return takesComposition || Culprits.inputsOf(scope.reference()).contains(component);
    }

    private static Stream<Map<Component, Double>> subsets(List<Map<Component, Double>> parts, int size) {
        return size == 0
                ? Stream.of(Map.of())
                : StreamSupport.stream(new Combinations(parts.size(), size).spliterator(), false)
                        .map(chosen -> joined(Arrays.stream(chosen).mapToObj(parts::get)));
    }

    private static Map<Component, Double> joined(Stream<Map<Component, Double>> parts) {
        Map<Component, Double> all = new EnumMap<>(Component.class);
        parts.forEach(all::putAll);
        return all;
    }

    private List<Reply> ask(Stream<Optional<Gas>> gases) throws Questions.Stopped {
        return questions.ask(gases.flatMap(Optional::stream).distinct().toList().parallelStream()
                .map(gas -> further.at(gas, states))
                .toList());
    }

    /** A state that has been asked of this gas needs no admission. */
    private Grid withOwnState(Gas gas, State own, List<State> more) {
        GasStates admitted = further.at(gas, more).states();
        Stream<State> others = IntStream.range(0, admitted.size())
                .mapToObj(i -> new State(admitted.pressures()[i], admitted.temperatures()[i]));
        return further.asked(
                gas, Stream.concat(Stream.of(own), others).distinct().toList());
    }

    /** Asks the gas without each of its parts, and without methane. */
    private List<Reply> variantsOf(Reply simplest) throws Questions.Stopped {
        List<Map<Component, Double>> parts = partsOf(simplest.gas());
        Stream<Optional<Gas>> lessOne = parts.isEmpty()
                ? Stream.empty()
                : Stream.concat(subsets(parts, 0), subsets(parts, parts.size() - 1))
                        .map(few -> further.of(Component.METHANE, few));
        Stream<Optional<Gas>> inOthers = MAIN_COMPONENTS.stream()
                .filter(main -> takesComposition
                        && further.isSent(main)
                        && !simplest.components().contains(main))
                .flatMap(main -> Stream.concat(subsets(parts, 0), parts.size() <= 2 ? parts.stream() : Stream.empty())
                        .map(few -> further.of(main, few)));
        // ISO 6976 has no binary constants. It squares a sum, so a wrong sign of methane's term shows beside any
        // component.
        Stream<Optional<Gas>> besideOthers = MAIN_COMPONENTS.stream()
                .filter(other -> !scope.hasStates() && further.isSent(other))
                .map(other -> further.of(Component.METHANE, Map.of(other, 0.2)));
        return ask(Stream.of(lessOne, inOthers, besideOthers).flatMap(gases -> gases)).stream()
                .filter(reply -> !reply.gas().equals(simplest.gas()))
                .toList();
    }

    /** Software that answers for a little of a component, and not for much, only has a limit. The diagnosis finds that. */
    private List<Component> concludeOnUnanswered(Reply simplest, List<Message> lines) throws Questions.Stopped {
        List<Component> named = Attribution.of(
                        simplest.byAnswers(),
                        variantsOf(simplest).stream().map(Reply::byAnswers).toList(),
                        this::isToldApart)
                .components();
        if (named.isEmpty() || answeredGases.stream().anyMatch(held -> held.containsAll(named))) {
            return List.of();
        }
        lines.add(
                named.size() == 1
                        ? Message.of("shrink.none_with", named.get(0))
                        : Message.of("shrink.none_with_both", named.get(0), named.get(1)));
        return named;
    }

    private List<Component> conclude(Reply simplest, List<Message> lines) throws Questions.Stopped {
        List<Reply> others = variantsOf(simplest).stream()
                .map(Reply::answered)
                .filter(reply -> !reply.points().isEmpty())
                .toList();
        if (partsOf(simplest.gas()).size() <= 2) {
            lines.add(table(simplest, others));
        }
        Attribution found = Attribution.of(simplest, others, this::isToldApart).refinedBy(others);
        if (!found.components().isEmpty()) {
            lines.addAll(found.inWords(
                    takesComposition && (scope.hasStates() || found.components().size() == 1), limit));
        } else {
            lines.add(
                    partsOf(simplest.gas()).isEmpty()
                            ? Message.of("shrink.even_methane")
                            : Message.of("shrink.no_component"));
        }
        return found.components();
    }

    /** The gases with methane, and for each component the worst of those without. */
    private Message table(Reply simplest, List<Reply> others) {
        Stream<Reply> withMethane =
                others.stream().filter(reply -> reply.components().contains(Component.METHANE));
        Stream<Reply> without = simplest.components().stream()
                .flatMap(component -> others.stream()
                        .filter(reply -> !reply.components().contains(Component.METHANE)
                                && (reply.components().contains(component)
                                        || simplest.components().size() == 1))
                        .max(Comparator.comparingDouble(Reply::largest))
                        .stream());
        List<Message> rows = new ArrayList<>(List.of(Message.of("shrink.table")));
        Stream.of(Stream.of(simplest), withMethane, without)
                .flatMap(replies -> replies)
                .distinct()
                .forEach(reply -> rows.add(Message.of(
                        "shrink.row", ShownPoint.inPercent(reply.gas()), Percent.beside(reply.largest(), limit))));
        return Message.joined("\n", rows);
    }

    /** In two rounds: over the whole isotherm, and then between the last pressure that is right and the first that fails. */
    private Message lowest(Reply simplest) throws Questions.Stopped {
        ShownPoint lowest = new ShownPoint(simplest.gas(), failing(simplest).orElse(start.point()));
        double right = 0;
        for (int round = 0; round < 2; round++) {
            List<Point> rising = questions
                    .ask(List.of(withOwnState(lowest.gas(), lowest.state(), further.below(lowest.state(), right))))
                    .get(0)
                    .points()
                    .stream()
                    .sorted(Comparator.comparingDouble(Point::pressure))
                    .toList();
            for (Point point : rising) {
                if (failing(new Reply(lowest.gas(), List.of(point))).isPresent()) {
                    lowest = new ShownPoint(lowest.gas(), point);
                    break;
                }
                right = point.pressure();
            }
            if (right == 0 || right >= lowest.point().pressure()) {
                break;
            }
        }
        Message title = start.isAnswered()
                ? Message.of("shrink.simplest", start.point().property(), limit)
                : Message.of("shrink.simplest_unanswered", start.point().property());
        return lowest.whole(title, scope);
    }
}
