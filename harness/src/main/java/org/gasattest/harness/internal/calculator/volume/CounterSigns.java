package org.gasattest.harness.internal.calculator.volume;

/** Tells a meter's running readings from the volumes of single hours by their values: a counter hardly ever falls. */
final class CounterSigns {
    /** Six volumes in a row are in rising order once in 720 times. */
    private static final int CLEAR_RISES = 5;

    private static final int SUSPECT_RISES = 3;
    private static final int RISES_FOR_A_FALL = 8;

    /** Beside a reading of at least this, each hour adds little. */
    private static final double LARGE = 1000;

    private static final double MODERATE = 0.1;
    private static final double SMALL = 0.02;
    private static final double TINY = 0.001;

    /** Of the reading, what a step over the end of the counter may add. */
    private static final double ROLLOVER = 0.01;

    /** The largest meters pass some tens of thousands of m3 an hour at working conditions. */
    private static final double HUGE = 100_000;

    private final Direction forward = new Direction();
    private final Direction backward = new Direction();
    private double last = Double.NaN;
    private double first;

    /** The steps of a log as if its newest row were the last, or the first. */
    private static final class Direction {
        private int rises;
        private int tinyRises;
        private int falls;
        private double largestRise;

        private double largestFall;
        private int restarts;

        void step(double from, double to) {
            double rise = to >= from ? to - from : MeterReadings.capacityAbove(from) - from + to;
            if (to >= from || rise < ROLLOVER * from) {
                rises += rise > 0 ? 1 : 0;
                tinyRises += rise > 0 && rise <= TINY * from ? 1 : 0;
                largestRise = Math.max(largestRise, rise);
            } else {
                falls++;
                largestFall = Math.max(largestFall, from - to);
                // A counter is reset, or slips back a little. Any other fall is a new meter, which is rare.
                restarts += Math.min(to, from - to) > 3 * largestRise ? 1 : 0;
            }
        }

        /** Whether large numbers creep up. The fewer the rises, the smaller they must be. */
        boolean isSteady(double start) {
            double share = falls > 0 || rises == 1 ? TINY : rises == 2 ? SMALL : MODERATE;
            boolean butForAFault = start >= HUGE && tinyRises > 1 && 2 * tinyRises >= rises && rises >= 2 * falls;
            return butForAFault
                    || (start >= LARGE
                            && rises > 0
                            && rises >= 3 * falls
                            && Math.max(largestRise, largestFall) <= share * start);
        }

        boolean climbs(int leastRises) {
            return rises >= leastRises && rises >= RISES_FOR_A_FALL * falls && restarts <= 1;
        }
    }

    void add(double value) {
        if (!Double.isNaN(last)) {
            forward.step(last, value);
            backward.step(value, last);
        }
        first = Double.isNaN(last) ? value : first;
        last = value;
    }

    /** Whether the values are readings beyond reasonable doubt. */
    boolean areClear() {
        return forward.isSteady(first)
                || forward.climbs(CLEAR_RISES)
                || (last >= HUGE && backward.isSteady(last) && backward.tinyRises > 1);
    }

    /** As {@link #areClear}, for a log whose newest row is the first. */
    boolean areClearBackwards() {
        return backward.isSteady(last) || backward.climbs(CLEAR_RISES);
    }

    boolean areSuspect() {
        return forward.climbs(SUSPECT_RISES) || (first >= HUGE && forward.rises >= 2 * forward.falls);
    }
}
