package org.gasattest.harness.internal.input.units;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;

/** A quantity that flags and plans give as a number with an optional unit. Results are in MPa, K and kg/m3. */
public enum Quantity {
    PRESSURE("pressure", "MPa, kPa, Pa, bar, kgf/cm2, atm, mmHg or psi"),
    TEMPERATURE("temperature", "K, C or F"),
    STANDARD_DENSITY("standard density", "kg/m3");

    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+−–]?[\\d.,]++(?:[eE][-+]?\\d++)?)\\h*+([\\p{L}°℃℉(].*)?");
    private static final Pattern ENDS = Pattern.compile("([^<]*?)(<?)\\.\\.(<?)([^.<][^<]*)");
    private static final int LONGEST = 200;

    /** From the highest inhabited mountains to below sea level, in MPa. */
    private static final Range ATMOSPHERES = Range.of(0.05, 0.115);

    private final String words;
    private final String units;

    Quantity(String words, String units) {
        this.words = words;
        this.units = units;
    }

    /** As {@code 5}, {@code 50bar} or {@code -20,5 °C}. A gauge pressure is refused. */
    public double parse(String text) {
        return parse(text, OptionalDouble.empty());
    }

    /** With the atmospheric pressure in MPa, if known, for a gauge pressure such as {@code 3barg}. */
    public double parse(String text, OptionalDouble atmosphere) {
        Matcher parts = split(text);
        return value(parts, unitOf(parts), atmosphere);
    }

    /** As {@code 0.1..7.5}, {@code 1..75bar}, {@code -20C..40C} or, without an end, {@code 220..<250}. */
    public Range range(String text) {
        return range(text, OptionalDouble.empty());
    }

    /** A unit on the upper end alone counts for both. */
    public Range range(String text, OptionalDouble atmosphere) {
        Matcher ends = ENDS.matcher(text);
        if (text.length() > LONGEST || !ends.matches() || ends.group(1).isBlank() || text.contains("...")) {
            throw new BadInputException(
                    Message.todo(CellText.quoted(text) + " is not a range. Write it as LOW..HIGH."));
        }
        Matcher low = split(ends.group(1));
        Matcher high = split(ends.group(4));
        if (unitOf(high).isEmpty() && !unitOf(low).isEmpty()) {
            throw new BadInputException(
                    Message.todo(CellText.quoted(text) + " has a unit on its lower end only. Give it on both."));
        }
        double min = value(low, unitOf(unitOf(low).isEmpty() ? high : low), atmosphere);
        double max = value(high, unitOf(high), atmosphere);
        try {
            return new Range(min, max, ends.group(2).isEmpty(), ends.group(3).isEmpty());
        } catch (IllegalArgumentException empty) {
            throw new BadInputException(Message.todo(
                    "the range " + CellText.quoted(text) + " is reversed or empty. Write the lower end first."));
        }
    }

    /** The atmospheric pressure in MPa. It is checked, since a wrong unit here would shift every pressure. */
    public static double atmosphere(String text) {
        // No atmosphere but one in Pa has thousands, and the check below refuses that if it is misread.
        double pressure = PRESSURE.parse(text.replace(',', '.'));
        if (!ATMOSPHERES.contains(pressure)) {
            throw new BadInputException(Message.todo(CellText.quoted(text) + " is not an atmospheric pressure ("
                    + ATMOSPHERES + " MPa). Give its unit, as in 101.325kPa or 760mmHg."));
        }
        return pressure;
    }

    /** A sentence, after a space, on the unit that an implausible value in MPa or K may be in; otherwise empty. */
    public Message hint(double value) {
        if (this == PRESSURE && value > 35) {
            String unit = value > 35_000 ? "Pa" : value > 350 ? "kPa" : "bar";
            return Message.todo(" If it is in " + unit + ", write " + unit + " after the number, or name the column p_"
                    + unit + ".");
        }
        return this == TEMPERATURE && value < 150
                ? Message.todo(" If it is in degrees Celsius, write C after the number, or name the column t_C.")
                : Message.NONE;
    }

    public Message words() {
        return Message.todo(words);
    }

    String units() {
        return units;
    }

    private Matcher split(String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException(Message.todo(
                    CellText.quoted(text) + " is not a " + words + ". Write a number, with " + units + " if needed."));
        }
        return parts;
    }

    private static String unitOf(Matcher parts) {
        return parts.group(2) == null ? "" : parts.group(2);
    }

    private double value(Matcher parts, String unit, OptionalDouble atmosphere) {
        Label label = Label.read(unit, this)
                .filter(read -> unit.isEmpty() || (!read.named() && (read.unit() != null || read.gauge() != null)))
                .orElseThrow(() -> new BadInputException(
                        Message.todo(CellText.quoted(unit) + " is not a unit of " + words + ". Use " + units + ".")));
        BigDecimal number = NumberText.parse(parts.group(1));
        return label.toBase(number, label.zero(parts.group(1) + unit, atmosphere));
    }
}
