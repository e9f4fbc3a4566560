package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Notes;

/**
 * Consecutive answers that belong to other rows of the request, as after a line that was skipped or typed twice.
 *
 * @param firstRow of the request, from 0
 * @param offset 1 where each answer is that of the next row, and -1 for the row before
 */
record RowShift(int firstRow, int count, int offset) {
    private static final int FARTHEST = 3;
    private static final int MOST_ROWS = 20_000;
    private static final int MOST_CHANGES = 4;

    /** One answer alone may equal its neighbour's by chance. */
    private static final int FEWEST_ROWS = 2;

    /** Shares of the sum of squared deviations: what a shift may leave unexplained, and what each change must gain. */
    private static final double NEARLY_NOTHING = 0.05 * 0.05;

    private static final double COST_OF_CHANGE = NEARLY_NOTHING / 10;

    /** Where the reference leaves less than this, the rest may be the error of the subject's own method. */
    private static final double PROMISING = 0.25;

    /** The offset of each row, and the share of the deviation that they leave. */
    @SuppressWarnings("ArrayRecordComponent") // It never leaves this file.
    private record Alignment(int[] offsets, double unexplained) {}

    /** The first shift, if shifts explain nearly all of the deviation from the reference or from one of the other methods. */
    static Optional<RowShift> find(TestSet testSet, List<Point> points, Model reference, List<Model> others) {
        Property property = points.get(0).property();
        Request request = testSet.request();
        if (request.size() > MOST_ROWS) {
            return Optional.empty();
        }
        double[] answers = new double[request.size()];
        Arrays.fill(answers, Double.NaN);
        int[] rows = testSet.rowsOfPoints(property);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] >= 0) {
                answers[rows[i]] = points.get(i).value();
            }
        }
        Alignment onReference = align(answers, values(request, property, reference));
        if (!(onReference.unexplained <= PROMISING)) {
            return Optional.empty();
        }
        return firstShift(onReference, answers)
                .or(() -> others.stream()
                        .flatMap(other ->
                                firstShift(align(answers, values(request, property, other)), answers).stream())
                        .findFirst());
    }

    private static double[] values(Request request, Property property, Model model) {
        return request.blocks().stream()
                .flatMapToDouble(block -> IntStream.range(0, block.size())
                        .mapToDouble(
                                i -> model.value(property, block.gas(), block.pressures()[i], block.temperatures()[i])))
                .toArray();
    }

    /** The offsets with the least misfit, where each change of offset has a cost: the Viterbi algorithm. */
    private static Alignment align(double[] answers, double[] right) {
        double plain = 0;
        for (int row = 0; row < answers.length; row++) {
            plain += misfit(answers, right, row, 0);
        }
        double change = COST_OF_CHANGE * plain;
        double[] costs = new double[2 * FARTHEST + 1];
        Arrays.setAll(costs, lane -> lane == FARTHEST ? 0 : change);
        int[][] cameFrom = new int[answers.length][costs.length];
        for (int row = 0; row < answers.length; row++) {
            int cheapest = cheapest(costs);
            double changed = costs[cheapest] + change;
            for (int lane = 0; lane < costs.length; lane++) {
                cameFrom[row][lane] = changed < costs[lane] ? cheapest : lane;
                costs[lane] = Math.min(changed, costs[lane]) + misfit(answers, right, row, lane - FARTHEST);
            }
        }
        int[] offsets = new int[answers.length];
        int lane = cheapest(costs);
        double left = 0;
        for (int row = answers.length - 1; row >= 0; row--) {
            offsets[row] = lane - FARTHEST;
            left += misfit(answers, right, row, offsets[row]);
            lane = cameFrom[row][lane];
        }
        return new Alignment(offsets, left / plain);
    }

    private static int cheapest(double[] costs) {
        return IntStream.range(0, costs.length)
                .reduce((best, next) -> costs[next] < costs[best] ? next : best)
                .orElseThrow();
    }

    /** After a skipped line, the last row may hold anything. Where the method gives no value, nothing is explained. */
    private static double misfit(double[] answers, double[] right, int row, int offset) {
        int other = row + offset;
        if (Double.isNaN(answers[row]) || other >= right.length) {
            return 0;
        }
        double expected = other < 0 || Double.isNaN(right[other]) ? right[row] : right[other];
        double difference = Double.isNaN(expected) ? 0 : (answers[row] - expected) / Math.max(answers[row], expected);
        return difference * difference;
    }

    private static Optional<RowShift> firstShift(Alignment alignment, double[] answers) {
        int[] offsets = alignment.offsets;
        long changes = IntStream.range(1, offsets.length)
                .filter(row -> offsets[row] != offsets[row - 1])
                .count();
        int first = IntStream.range(0, offsets.length)
                .filter(row -> offsets[row] != 0 && !Double.isNaN(answers[row]))
                .findFirst()
                .orElse(-1);
        if (first < 0 || changes > MOST_CHANGES || !(alignment.unexplained <= NEARLY_NOTHING)) {
            return Optional.empty();
        }
        int offset = offsets[first];
        int count = (int) IntStream.range(first, Math.min(offsets.length, offsets.length - offset))
                .takeWhile(row -> offsets[row] == offset)
                .filter(row -> !Double.isNaN(answers[row]))
                .count();
        // A device that is one state behind from the start is a known fault of its own.
        boolean lags = offset == -1 && first <= 1;
        return count < FEWEST_ROWS || lags ? Optional.empty() : Optional.of(new RowShift(first, count, offset));
    }

    Note at(Message place, Property property) {
        return switch (offset) {
            case 1 -> Notes.about("answer.suspect.skipped", place, property, count);
            case -1 -> Notes.about("answer.suspect.doubled", place, property, count);
            default -> Notes.about("answer.suspect.moved", place, property, Math.abs(offset));
        };
    }
}
