package org.gasattest.harness.internal.calculator.volume;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gasattest.reference.internal.text.Message;

/** Names the times that one pipeline's rows leave out. The order of the rows does not matter, so a gas day is no gap. */
final class OmittedRows {
    private static final int MOST_NAMED = 10;
    private static final int HOUR = 60;

    private final LongStream.Builder minutes = LongStream.builder();

    void add(long minute) {
        minutes.add(minute);
    }

    /** Call once. There are none for a log without a usual interval, such as one of events. */
    List<Message> warnings(LogClock clock) {
        long[] times = minutes.build().sorted().toArray();
        long[] steps = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        long usual = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
        List<Message> warnings = new ArrayList<>();
        if (2
                        * Arrays.stream(steps)
                                .filter(step -> 10 * Math.abs(step - usual) <= usual)
                                .count()
                < steps.length) {
            return warnings;
        }
        int gaps = 0;
        for (int i = 1; i < times.length && usual > 0; i++) {
            long missing = Math.round((times[i] - times[i - 1]) / (double) usual) - 1;
            if (missing > 0 && ++gaps <= MOST_NAMED) {
                warnings.add(gap(times[i - 1] + usual, missing, usual, clock));
            }
        }
        if (gaps > MOST_NAMED) {
            warnings.add(Message.of("volume.more_gaps", MOST_NAMED, gaps));
        }
        return warnings;
    }

    private static Message gap(long from, long missing, long usual, LogClock clock) {
        if (missing > 1) {
            return Message.of("volume.omitted_rows", shown(from, clock), shown(from + (missing - 1) * usual, clock));
        }
        LocalDateTime moment = moment(from);
        boolean summerTime = usual == HOUR
                && clock.hasDates()
                && !clock.hasOffsets()
                && moment.getMonth() == Month.MARCH
                && moment.getDayOfWeek() == DayOfWeek.SUNDAY
                && moment.getHour() >= 1
                && moment.getHour() <= 4;
        return Message.of(summerTime ? "volume.summer_time" : "volume.omitted_row", shown(from, clock));
    }

    private static LocalDateTime moment(long minute) {
        return LocalDateTime.ofEpochSecond(60 * minute, 0, ZoneOffset.UTC);
    }

    private static String shown(long minute, LogClock clock) {
        LocalDateTime moment = moment(minute);
        return (clock.hasDates() ? moment.toLocalDate() + " " : "")
                + moment.toLocalTime()
                + (clock.hasOffsets() ? " UTC" : "");
    }
}
