package org.gasattest.harness.internal.calculator.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;

/** The value of {@code --p} or {@code --T}: numbers and ranges, such as {@code 1,2.5,10..50:10bar}. */
public final class ValueList {
    public static final int MOST_STATES = 1_000_000;

    private static final int LONGEST_ITEM = 100;
    private static final BigDecimal DEFAULT_STEPS = BigDecimal.TEN;
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("\\h*+([-+−–]?[\\d.,]++(?:[eE][-+]?\\d++)?)\\h*+(.*?)\\h*+");
    private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^.:][^:]*)(?::(.+))?");
    private static final Pattern LIKE_A_DECIMAL = Pattern.compile("[-+]?\\d+,\\d+[^\\d.,;:]*");
    private static final Pattern FRACTION_WITH_LEADING_ZERO = Pattern.compile("[-+]?\\d+,0\\d.*");
    private static final Pattern FROM_VACUUM = Pattern.compile("(?iu)0,\\d+\\h*(MPa|МПа|bar|бар)?");

    private record Typed(BigDecimal number, String unit) {}

    /** Numbers in one unit, which may be empty. */
    private record Item(List<BigDecimal> numbers, String unit) {}

    private ValueList() {}

    /**
     * In MPa or K. Commas separate the items, unless there is a semicolon: then that does, and commas are decimal. The
     * last item's unit counts for those that have none.
     */
    public static List<Double> parse(String text, Quantity quantity, OptionalDouble atmosphere) {
        List<Item> items = new ArrayList<>();
        int count = 0;
        for (String part : parts(text, quantity)) {
            Item item = item(part, MOST_STATES - count);
            count += item.numbers().size();
            items.add(item);
        }
        String lastUnit = items.get(items.size() - 1).unit();
        if (lastUnit.isEmpty() && items.stream().anyMatch(item -> !item.unit().isEmpty())) {
            throw BadInputException.of("calc.values.some_units", CellText.shortened(text));
        }
        List<Double> values = new ArrayList<>();
        for (Item item : items) {
            String unit = item.unit().isEmpty() ? lastUnit : item.unit();
            item.numbers().forEach(number -> values.add(quantity.parse(number + " " + unit, atmosphere)));
        }
        return values;
    }

    private static String[] parts(String text, Quantity quantity) {
        if (text.contains(";")) {
            return text.replaceFirst(";\\h*$", "").split(";", -1);
        }
        return isOneNumber(text, quantity) ? new String[] {text.replace(',', '.')} : text.split(",", -1);
    }

    /** Nobody writes a list with a value such as 001, or one of pressures that starts at a vacuum. */
    private static boolean isOneNumber(String text, Quantity quantity) {
        return LIKE_A_DECIMAL.matcher(text).matches()
                && (FRACTION_WITH_LEADING_ZERO.matcher(text).matches()
                        || (quantity == Quantity.PRESSURE
                                && FROM_VACUUM.matcher(text).matches()));
    }

    /** Whether the text is read as two values, though with a decimal comma it would be one, as {@code 5,5} is. */
    public static boolean mayBeOneNumber(String text, Quantity quantity) {
        return LIKE_A_DECIMAL.matcher(text).matches() && !isOneNumber(text, quantity);
    }

    /** Whether a list of pressures that can be read with an atmosphere cannot be read without one. */
    public static boolean hasGaugePressure(String text) {
        try {
            parse(text, Quantity.PRESSURE, OptionalDouble.empty());
            return false;
        } catch (BadInputException needsAtmosphere) {
            return true;
        }
    }

    private static Item item(String text, int room) {
        if (text.length() > LONGEST_ITEM) {
            throw BadInputException.of("calc.values.too_long", CellText.shortened(text));
        }
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            Typed single = typed(text);
            return new Item(List.of(single.number()), single.unit());
        }
        Typed low = typed(range.group(1));
        Typed high = typed(range.group(2));
        BigDecimal width = high.number().subtract(low.number());
        Typed step = range.group(3) == null ? new Typed(width.divide(DEFAULT_STEPS), "") : typed(range.group(3));
        List<String> units = List.of(low.unit(), high.unit(), step.unit()).stream()
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw BadInputException.of("calc.values.mixed_units", CellText.shortened(text));
        }
        if (width.signum() <= 0 || step.number().signum() <= 0) {
            throw BadInputException.of("calc.values.reversed", CellText.shortened(text));
        }
        BigDecimal steps = width.divide(step.number(), 0, RoundingMode.FLOOR);
        if (steps.compareTo(BigDecimal.valueOf(room)) >= 0) {
            throw BadInputException.of("calc.values.too_many", CellText.shortened(text), MOST_STATES);
        }
        List<BigDecimal> numbers = new ArrayList<>();
        for (int i = 0; i <= steps.intValue(); i++) {
            numbers.add(low.number().add(step.number().multiply(BigDecimal.valueOf(i))));
        }
        return new Item(numbers, units.isEmpty() ? "" : units.get(0));
    }

    private static Typed typed(String text) {
        Matcher parts = NUMBER_AND_UNIT.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(NumberText.whyNot(text));
        }
        return new Typed(NumberText.parse(parts.group(1)), parts.group(2));
    }
}
