package org.gasattest.harness.internal.calculator.volume;

import java.math.BigDecimal;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** Turns the running readings of one meter into the volume since the reading before. */
final class MeterReadings {
    /**
     * The volume up to a reading.
     *
     * @param volume in m3; NaN if it is not known
     * @param note why it is not known, or what to know of it
     */
    record Step(double volume, Message note) {}

    /** A rollover may imply so many times the largest step so far, or a thousandth of the counter. */
    private static final int LONGEST_ROLLOVER = 3;

    /** A step so many times the largest so far is a misprint, or another meter. */
    private static final int JUMP = 1000;

    private BigDecimal last;
    private double largestStep;

    /** The reading before a step back, until the next one shows whether the counter has come back. */
    private @Nullable BigDecimal beforeFall;

    MeterReadings(BigDecimal first) {
        last = first;
    }

    /** The power of ten at which a counter that shows this reading may roll over. */
    static double capacityAbove(double reading) {
        double capacity = 1;
        while (capacity <= reading && capacity < 1e15) {
            capacity *= 10;
        }
        return capacity > reading ? capacity : Double.POSITIVE_INFINITY;
    }

    Step to(BigDecimal reading) {
        BigDecimal from = beforeFall != null && reading.compareTo(beforeFall) >= 0 ? beforeFall : last;
        last = reading;
        if (reading.compareTo(from) >= 0) {
            beforeFall = null;
            return rise(NumberText.toDouble(reading.subtract(from)), from);
        }
        double capacity = capacityAbove(NumberText.toDouble(from));
        double over = Double.isFinite(capacity)
                ? NumberText.toDouble(
                        BigDecimal.valueOf((long) capacity).subtract(from).add(reading))
                : Double.NaN;
        if (over <= Math.max(LONGEST_ROLLOVER * largestStep, capacity / 1000) && over < capacity / 10) {
            return new Step(over, Message.of("volume.rollover", (long) capacity, from, reading));
        }
        beforeFall = beforeFall == null ? from : beforeFall;
        return new Step(Double.NaN, Message.of("volume.step_back", from, reading));
    }

    private Step rise(double volume, BigDecimal from) {
        boolean jumps = largestStep > 0 && volume > JUMP * Math.max(largestStep, 1);
        largestStep = Math.max(largestStep, volume);
        return new Step(volume, jumps ? Message.of("volume.jump", from, last) : Message.NONE);
    }
}
