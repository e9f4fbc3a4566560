package org.gasattest.harness.internal.input.units;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Ids;

/** A quantity that flags and plans give as a number with an optional unit. Results are in MPa, K and kg/m3. */
public enum Quantity {
    PRESSURE("MPa"),
    TEMPERATURE("K"),
    STANDARD_DENSITY("kg/m3");

    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([-+−–]?[\\d.,]++(?:[eE][-+]?\\d++)?)\\h*+([\\p{L}°℃℉(].*)?");
    private static final Pattern ENDS = Pattern.compile("([^<]*?)(<?)\\.\\.(<?)([^.<][^<]*)");
    private static final int LONGEST = 200;

    /** From the highest inhabited mountains to below sea level, in MPa. */
    private static final Range ATMOSPHERES = Range.of(0.05, 0.115);

    private final String ours;

    Quantity(String ours) {
        this.ours = ours;
    }

    /** That of the results. */
    public String unit() {
        return ours;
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
            throw BadInputException.of("unit.not_a_range", CellText.shortened(text));
        }
        Matcher low = split(ends.group(1));
        Matcher high = split(ends.group(4));
        if (unitOf(high).isEmpty() && !unitOf(low).isEmpty()) {
            throw BadInputException.of("unit.on_lower_end_only", CellText.shortened(text));
        }
        double min = value(low, unitOf(unitOf(low).isEmpty() ? high : low), atmosphere);
        double max = value(high, unitOf(high), atmosphere);
        try {
            return new Range(min, max, ends.group(2).isEmpty(), ends.group(3).isEmpty());
        } catch (IllegalArgumentException empty) {
            throw BadInputException.of("unit.range_reversed", CellText.shortened(text));
        }
    }

    /** The atmospheric pressure in MPa. It is checked, since a wrong unit here would shift every pressure. */
    public static double atmosphere(String text) {
        // No atmosphere but one in Pa has thousands, and the check below refuses that if it is misread.
        double pressure = PRESSURE.parse(text.replace(',', '.'));
        if (!ATMOSPHERES.contains(pressure)) {
            throw BadInputException.of("unit.not_an_atmosphere", CellText.shortened(text), ATMOSPHERES);
        }
        return pressure;
    }

    /** A sentence on the unit that an implausible value in MPa or K may be in; otherwise none. */
    public Message hint(double value) {
        if (this == PRESSURE && value > 35) {
            String unit = value > 35_000 ? "Pa" : value > 350 ? "kPa" : "bar";
            return Message.of("unit.hint_pressure", unit);
        }
        return this == TEMPERATURE && value < 150 ? Message.of("unit.hint_celsius") : Message.NONE;
    }

    public Message words() {
        return Message.of("quantity." + Ids.of(this));
    }

    Message units() {
        List<String> units = Unit.symbolsFor(ours);
        int last = units.size() - 1;
        return Message.of("list.or", units.subList(0, last), units.get(last));
    }

    private Matcher split(String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text.strip());
        if (!parts.matches()) {
            throw BadInputException.of("unit.not_a_quantity", CellText.shortened(text), words(), units());
        }
        return parts;
    }

    private static String unitOf(Matcher parts) {
        return parts.group(2) == null ? "" : parts.group(2);
    }

    /** As {@link #parse}, for many numbers in one unit, which is read once. */
    public ToDoubleFunction<String> inUnit(String name, OptionalDouble atmosphere) {
        String unit = unitOf(split("0 " + name));
        Label label = labelOf(unit);
        BigDecimal zero = label.zero("0" + unit, atmosphere);
        return number -> label.toBase(NumberText.parse(number), zero);
    }

    private Label labelOf(String unit) {
        return Label.read(unit, this)
                .filter(read -> unit.isEmpty() || (!read.named() && (read.unit() != null || read.gauge() != null)))
                .orElseThrow(() -> BadInputException.of("unit.unknown", CellText.shortened(unit), words(), units()));
    }

    private double value(Matcher parts, String unit, OptionalDouble atmosphere) {
        Label label = labelOf(unit);
        BigDecimal number = NumberText.parse(parts.group(1));
        return label.toBase(number, label.zero(parts.group(1) + unit, atmosphere));
    }
}
