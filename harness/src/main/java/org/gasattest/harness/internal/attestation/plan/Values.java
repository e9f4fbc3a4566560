package org.gasattest.harness.internal.attestation.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Causes;

/** Reads the single values of a plan, from a file or a flag alike. The caller adds the place to a complaint. */
final class Values {
    private static final int MOST_DIGITS = 15;

    private Values() {}

    static long whole(String text, long min, long max) {
        BigDecimal number = NumberText.parse(text);
        if (number.compareTo(BigDecimal.valueOf(min)) < 0
                || number.compareTo(BigDecimal.valueOf(max)) > 0
                || number.stripTrailingZeros().scale() > 0) {
            throw BadInputException.of("plan.not_whole", text, min, max);
        }
        return number.longValueExact();
    }

    static int testSet(String text) {
        return (int) whole(text, 1, Revision.NEWEST.number());
    }

    static long seed(String text) {
        return whole(text, -PlanLimits.LARGEST_SEED, PlanLimits.LARGEST_SEED);
    }

    static double percent(String text) {
        double percent =
                NumberText.parse(Entry.strip(text.replaceFirst("%$", ""))).doubleValue();
        if (!(percent > 0 && percent <= PlanLimits.LARGEST_PERCENT)) {
            throw BadInputException.of("plan.not_a_percentage", text, PlanLimits.LARGEST_PERCENT);
        }
        return percent;
    }

    /** {@code PROPERTY=VALUE}, or several with commas between them. */
    static <T> Map<Property, T> byProperty(String text, Function<String, T> parser) {
        Map<Property, T> values = new EnumMap<>(Property.class);
        for (String assignment : text.split(",(?=\\s*\\p{L})", -1)) {
            String[] sides = assignment.split("=", -1);
            if (sides.length != 2) {
                throw BadInputException.of("plan.not_an_assignment", assignment);
            }
            Property property = property(sides[0]);
            if (values.containsKey(property)) {
                throw BadInputException.of("plan.limit_twice", property.id());
            }
            values.put(property, parser.apply(sides[1]));
        }
        return values;
    }

    static int decimals(String text) {
        return (int) whole(text, 0, MOST_DIGITS);
    }

    static int digits(String text) {
        return (int) whole(text, 1, MOST_DIGITS);
    }

    /** In the order p, T. */
    static List<String> asRead(List<String> names) {
        List<String> known = List.of("p", "T");
        for (String name : names) {
            if (known.stream().noneMatch(Entry.strip(name)::equalsIgnoreCase)) {
                throw BadInputException.of("plan.not_measured", name);
            }
        }
        return known.stream()
                .filter(input -> names.stream().map(Entry::strip).anyMatch(input::equalsIgnoreCase))
                .toList();
    }

    static boolean yesOrNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "да" -> true;
            case "false", "no", "off", "нет" -> false;
            default -> throw BadInputException.of("plan.not_true_or_false", text);
        };
    }

    static Property property(String text) {
        List<String> known = Arrays.stream(Property.values()).map(Property::id).toList();
        return Property.byId(Entry.strip(text).replace('-', '_'))
                .orElseThrow(() -> BadInputException.of("plan.unknown_property", text, Hint.of(text, known)));
    }

    static List<String> items(String text) {
        return List.of(text.split(",", -1));
    }

    /** An empty list is refused, as an empty name is. */
    static Set<Property> properties(List<String> names) {
        Set<Property> properties = EnumSet.noneOf(Property.class);
        items(String.join(",", names)).forEach(name -> properties.add(property(name)));
        return properties;
    }

    static Set<Component> components(List<String> names) {
        Set<Component> components = EnumSet.noneOf(Component.class);
        names.forEach(name -> components.add(ComponentNames.require(Entry.strip(name))));
        if (!components.contains(Component.METHANE)) {
            throw BadInputException.of("plan.methane_needed");
        }
        return components;
    }

    static String conditions(String text) {
        try {
            return ReferenceConditions.parse(text).toString();
        } catch (IllegalArgumentException malformed) {
            throw new BadInputException(Causes.of(malformed));
        }
    }

    static String interfaceText(String text) {
        InterfaceFile.of(text);
        return text;
    }

    static Plan.PhaseRule phase(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "gas" -> Plan.PhaseRule.GAS;
            case "any" -> Plan.PhaseRule.ANY;
            default -> throw BadInputException.of("plan.not_a_phase", text);
        };
    }

    static Paperwork.Party party(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "laboratory" -> Paperwork.Party.LABORATORY;
            case "customer" -> Paperwork.Party.CUSTOMER;
            default -> throw BadInputException.of("plan.not_a_party", text);
        };
    }

    static Method.Input input(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceAll("[- ]", "_")) {
            case "composition" -> Method.Input.COMPOSITION;
            case "standard_density" -> Method.Input.STANDARD_DENSITY;
            case "heating_value" -> Method.Input.HEATING_VALUE;
            case "relative_density" -> Method.Input.RELATIVE_DENSITY;
            default -> throw BadInputException.of("plan.not_an_input", text);
        };
    }

    /** An end that looks as if it were in another unit is refused, not cut down to the scope in silence. */
    static Range range(Quantity quantity, String text) {
        Range range = quantity.range(text);
        for (double end : new double[] {range.max(), range.min()}) {
            boolean isCovered = quantity == Quantity.PRESSURE
                    && ReferenceMethods.gerg2008().scope(Property.Z).pressure().contains(end);
            if (end != 0 && !isCovered && !quantity.hint(end).equals(Message.NONE)) {
                throw BadInputException.of("plan.far_outside", end, quantity.hint(end));
            }
        }
        return range;
    }

    static Range densityRange(String text) {
        Range range = range(Quantity.STANDARD_DENSITY, text);
        if (range.max() - range.min() < PlanLimits.NARROWEST_DENSITY_RANGE - 1e-12) {
            throw BadInputException.of("plan.density_range_narrow", PlanLimits.NARROWEST_DENSITY_RANGE);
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
            throw BadInputException.of("plan.not_mole_percent", text);
        }
        return Range.of(min, max);
    }
}
