package org.gasattest.harness.internal.calculator.volume;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.MeterReadings.Step;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** The rows of one meter in a log, which may hold those of several. */
final class Pipeline {
    private static final int MOST_AT_ONE_TIME = 8;

    private final DoubleCounting doubleCounting;
    private final OmittedRows omitted = new OmittedRows();

    /** Rows that share a time may be of meters that no column tells apart, so each place among them has its own. */
    private final List<CounterSigns> signs = new ArrayList<>();

    private @Nullable MeterReadings meter;
    private OptionalLong lastMinute = OptionalLong.empty();
    private int atThisTime;
    private int repeats;
    private int rows;
    private int earlier;

    Pipeline(Remarks remarks) {
        doubleCounting = new DoubleCounting(remarks);
    }

    DoubleCounting doubleCounting() {
        return doubleCounting;
    }

    void at(OptionalLong minute) {
        atThisTime = minute.isPresent() && minute.equals(lastMinute) ? atThisTime + 1 : 0;
        repeats += atThisTime > 0 ? 1 : 0;
        earlier += minute.isPresent() && minute.getAsLong() < lastMinute.orElse(Long.MIN_VALUE) ? 1 : 0;
        rows++;
        lastMinute = minute;
        minute.ifPresent(omitted::add);
    }

    Step ownVolume(BigDecimal volume) {
        double value = NumberText.toDouble(volume);
        while (signs.size() <= 1 + Math.min(atThisTime, MOST_AT_ONE_TIME)) {
            signs.add(new CounterSigns());
        }
        signs.get(0).add(value);
        signs.get(1 + Math.min(atThisTime, MOST_AT_ONE_TIME)).add(value);
        return new Step(value, Message.NONE);
    }

    /** Empty for the first reading. */
    Optional<Step> volumeUpTo(BigDecimal reading) {
        if (meter == null) {
            meter = new MeterReadings(reading);
            return Optional.empty();
        }
        return Optional.of(meter.to(reading));
    }

    boolean isNewestFirst() {
        return 2 * earlier > rows - repeats - 1 && earlier > 0;
    }

    /** Whether its rows so often share a time that they must be of several meters. */
    boolean mixesMeters() {
        return repeats > 1 && 3 * repeats >= rows;
    }

    boolean hasReadings() {
        return signs.stream().anyMatch(each -> isNewestFirst() ? each.areClearBackwards() : each.areClear());
    }

    boolean mayHaveReadings() {
        return !signs.isEmpty() && signs.get(0).areSuspect();
    }

    List<Message> omissions(LogClock clock) {
        return omitted.warnings(clock);
    }
}
