package org.gasattest.harness.internal.attestation.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;

/** Reads the single values of a plan, from a file or a flag alike. The caller adds the place to a complaint. */
final class Values {
    private Values() {}

    static long whole(String text, long min, long max) {
        BigDecimal number = NumberText.parse(text);
        if (number.compareTo(BigDecimal.valueOf(min)) < 0
                || number.compareTo(BigDecimal.valueOf(max)) > 0
                || number.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(
                    Message.todo("'" + text + "' is not a whole number from " + min + " to " + max));
        }
        return number.longValueExact();
    }

    static double percent(String text) {
        double percent =
                NumberText.parse(Entry.strip(text.replaceFirst("%$", ""))).doubleValue();
        if (!(percent > 0 && percent <= PlanLimits.LARGEST_PERCENT)) {
            throw new BadInputException(Message.todo("'" + text + "' is not a percentage above 0 and up to "
                    + Decimals.plain(PlanLimits.LARGEST_PERCENT)));
        }
        return percent;
    }

    static boolean yesOrNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "да" -> true;
            case "false", "no", "off", "нет" -> false;
            default -> throw new BadInputException(Message.todo("'" + text + "' is neither true nor false"));
        };
    }

    static Property property(String text) {
        List<String> known = Arrays.stream(Property.values()).map(Property::id).toList();
        return Property.byId(Entry.strip(text).replace('-', '_'))
                .orElseThrow(() -> new BadInputException(
                        Message.todo("unknown property '" + text + "'. " + Hint.of(text, known))));
    }

    static Plan.PhaseRule phase(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "gas" -> Plan.PhaseRule.GAS;
            case "any" -> Plan.PhaseRule.ANY;
            default -> throw new BadInputException(Message.todo("'" + text + "' is neither gas nor any"));
        };
    }

    static Method.Input input(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceAll("[- ]", "_")) {
            case "composition" -> Method.Input.COMPOSITION;
            case "standard_density" -> Method.Input.STANDARD_DENSITY;
            case "heating_value" -> Method.Input.HEATING_VALUE;
            case "relative_density" -> Method.Input.RELATIVE_DENSITY;
            default ->
                throw new BadInputException(Message.todo("'" + text
                        + "' is not one of composition, standard_density, heating_value and relative_density"));
        };
    }

    /** An end that looks as if it were in another unit is refused, not cut down to the scope in silence. */
    static Range range(Quantity quantity, String text) {
        Range range = quantity.range(text);
        for (double end : new double[] {range.max(), range.min()}) {
            boolean isCovered = quantity == Quantity.PRESSURE
                    && ReferenceMethods.gerg2008().scope(Property.Z).pressure().contains(end);
            if (end != 0 && !isCovered && !quantity.hint(end).equals(Message.NONE)) {
                throw new BadInputException(Message.todo(
                        Decimals.plain(end) + " is far outside what any method covers." + quantity.hint(end)));
            }
        }
        return range;
    }

    /** A range of mole percent, or its upper end alone, as mole fractions. */
    static Range fractions(String text) {
        String[] ends = Entry.strip(text.replace("%", "")).split("\\s*\\.\\.\\s*", -1);
        double min =
                ends.length == 2 ? NumberText.parse(ends[0]).movePointLeft(2).doubleValue() : 0;
        double max = NumberText.parse(ends[ends.length - 1]).movePointLeft(2).doubleValue();
        if (ends.length > 2 || !(0 <= min && min <= max && max <= 1)) {
            throw new BadInputException(Message.todo("'" + text + "' is not a range of mole percent, such as 0..15"));
        }
        return Range.of(min, max);
    }
}
