package org.gasattest.harness.internal.attestation.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.testset.Grid;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;

/** Puts further gases and states to software, in the columns of its test. */
final class Questions {

    /** The software cannot be relied on any further, and the message says why. */
    static final class Stopped extends Exception {
        private static final long serialVersionUID = 1;

        private final transient Message why;

        Stopped(Message why) {
            super(null, null, false, false);
            this.why = why;
        }

        Message why() {
            return why;
        }
    }

    private final Request original;
    private final Subject subject;
    private final Property property;
    private final double tolerance;

    /** @param tolerance in percent, by how much two answers to one question may differ */
    Questions(Request original, Subject subject, Property property, double tolerance) {
        this.original = original;
        this.subject = subject;
        this.property = property;
        this.tolerance = tolerance;
    }

    /** Each is asked twice, the second time in reverse order, since answers that depend on earlier rows would mislead. */
    List<Reply> ask(List<Grid> wanted) throws Stopped {
        List<Grid> grids =
                wanted.stream().filter(grid -> grid.states().size() > 0).toList();
        if (grids.isEmpty()) {
            return List.of();
        }
        List<GasStates> blocks =
                new ArrayList<>(grids.stream().map(Grid::states).toList());
        for (int i = grids.size() - 1; i >= 0; i--) {
            GasStates forward = grids.get(i).states();
            blocks.add(new GasStates(forward.gas(), reversed(forward.pressures()), reversed(forward.temperatures())));
        }
        int rows = blocks.stream().mapToInt(GasStates::size).sum();
        blocks.addAll(withEveryComponent());
        Column column = column(original.with(blocks, original.properties()));
        List<Reply> replies = new ArrayList<>();
        int row = 0;
        for (Grid grid : grids) {
            List<Point> points = new ArrayList<>();
            for (int i = 0; i < grid.states().size(); i++, row++) {
                Point point = point(grid, i, column.value(row));
                requireSame(point, point(grid, i, column.value(rows - 1 - row)));
                // A heating value of 0 cannot be answered.
                if (point.reference() != 0) {
                    points.add(point);
                }
            }
            replies.add(new Reply(grid.states().gas(), points));
        }
        return replies;
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    /** A request has a column only for a component that some gas holds, and a program may count on those of the test. */
    private List<GasStates> withEveryComponent() {
        Set<Component> held = EnumSet.noneOf(Component.class);
        return original.blocks().stream()
                .filter(block -> block.size() > 0
                        && held.addAll(block.gas()
                                .composition()
                                .orElseThrow()
                                .fractions()
                                .keySet()))
                .map(block -> new GasStates(
                        block.gas(), Arrays.copyOf(block.pressures(), 1), Arrays.copyOf(block.temperatures(), 1)))
                .toList();
    }

    private Column column(Request request) throws Stopped {
        Answers answers;
        try {
            answers = subject.answer(request);
        } catch (BadInputException refused) {
            throw new Stopped(Message.of("shrink.stopped").because(refused.message()));
        }
        if (!answers.faults().isEmpty()) {
            throw new Stopped(Message.of("shrink.stopped")
                    .because(Message.just(answers.faults().get(0))));
        }
        return answers.columns().getOrDefault(property, new Column(request.size()));
    }

    private Point point(Grid grid, int state, double value) {
        double reference = grid.reference(property, state);
        double deviation = Deviations.percent(property, value, reference);
        return new Point(
                "",
                grid.states().pressures()[state],
                grid.states().temperatures()[state],
                property,
                reference,
                value,
                deviation,
                Double.isNaN(deviation) ? Status.ERROR : Status.COMPARED);
    }

    private void requireSame(Point first, Point second) throws Stopped {
        if (first.status() != second.status() || Math.abs(first.deviation() - second.deviation()) > tolerance) {
            throw new Stopped(Message.of("shrink.depends_on_order"));
        }
    }
}
