package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Numbers;

/** A unit that an interface file names, with its conversion to the unit of a request or a response. */
public final class VendorUnit {
    /** What a mole fraction has for a unit here. */
    static final String FRACTION = "fraction";

    private static final String POUNDS_A_CUBIC_FOOT = "16.01846337396014";
    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);

    /** More digits than these are the noise of the conversion. */
    private static final int DIGITS = 13;

    /** For each of our units, the others with their size in it. The calorie and the Btu are the International Table's. */
    private static final Map<String, List<String>> SIZES = Map.of(
            FRACTION,
            List.of("fraction=1", "%=0.01", "mol%=0.01", "ppm=1e-6"),
            "kg/m3",
            List.of("kg/m3=1", "g/cm3=1000", "lb/ft3=" + POUNDS_A_CUBIC_FOOT),
            "m/s",
            List.of("m/s=1", "km/s=1000", "ft/s=0.3048"),
            "uPa s",
            List.of("uPa s=1", "mPa s=1000", "Pa s=1e6", "cP=1000", "uP=0.1", "lb/(ft s)=1488163.943569554"),
            "kg/kmol",
            List.of("kg/kmol=1", "g/mol=1", "kg/mol=1000"),
            "MJ/m3",
            List.of("MJ/m3=1", "kJ/m3=0.001", "kWh/m3=3.6", "kcal/m3=0.0041868", "Btu/ft3=0.03725894580783128"));

    private static final Map<String, String> RUSSIAN = Map.of(
            "кг/м3", "kg/m3", "г/см3", "g/cm3", "м/с", "m/s", "мкПас", "uPas", "мПас", "mPas", "Пас", "Pas", "сП", "cP",
            "МДж/м3", "MJ/m3", "кДж/м3", "kJ/m3", "ккал/м3", "kcal/m3");

    private final String name;
    private final ToDoubleFunction<BigDecimal> toOurs;
    private final double zero;
    private final double size;

    private VendorUnit(String name, ToDoubleFunction<BigDecimal> toOurs) {
        this.name = name;
        this.toOurs = toOurs;
        this.zero = toOurs.applyAsDouble(BigDecimal.ZERO);
        this.size = (toOurs.applyAsDouble(MILLION) - zero) / MILLION.doubleValue();
    }

    /** The unit of a request or a response itself. */
    static VendorUnit ours(String name) {
        return new VendorUnit(name.equals(FRACTION) ? "" : name, NumberText::toDouble);
    }

    /** A unit of pressure or temperature, in any spelling that flags take. The atmosphere is in MPa. */
    static VendorUnit of(Quantity quantity, String name, OptionalDouble atmosphere) {
        if (name.length() > 40 || !name.matches("[\\p{L}°℃℉].*")) {
            throw new BadInputException(
                    Message.todo(CellText.quoted(name) + " is not a unit. A factor goes under 'scale'"));
        }
        return new VendorUnit(
                name, number -> quantity.parse(number.round(MathContext.DECIMAL128) + " " + name, atmosphere));
    }

    /** Another unit of what we give in {@code ours}. */
    static VendorUnit of(String ours, String name) {
        List<String> sizes = SIZES.getOrDefault(ours, List.of());
        if (sizes.isEmpty()) {
            throw new BadInputException(
                    Message.todo("this is a pure number, and has no unit. A factor goes under 'scale'"));
        }
        String typed = bare(name);
        for (String each : sizes) {
            String[] sides = each.split("=", -1);
            if (bare(sides[0]).equalsIgnoreCase(RUSSIAN.getOrDefault(typed, typed))) {
                BigDecimal size = new BigDecimal(sides[1]);
                return new VendorUnit(name, number -> NumberText.toDouble(number.multiply(size)));
            }
        }
        throw new BadInputException(Message.todo(CellText.quoted(name)
                + " is not a unit of this quantity. The units are: " + String.join(", ", namesFor(ours))));
    }

    /** The usual units of an input or an output, each once. A gauge pressure is over the standard atmosphere. */
    static List<VendorUnit> usualFor(String key) {
        if (key.equals(InterfaceFile.PRESSURE)) {
            return Stream.of("", " gauge")
                    .flatMap(kind -> Stream.of("MPa", "kPa", "bar", "kgf/cm2", "psi", "Pa")
                            .map(name -> name + kind))
                    .map(name -> of(Quantity.PRESSURE, name, OptionalDouble.of(StandardConditions.PRESSURE)))
                    .toList();
        }
        if (key.equals(InterfaceFile.TEMPERATURE)) {
            return Stream.of("K", "C", "F")
                    .map(name -> of(Quantity.TEMPERATURE, name, OptionalDouble.empty()))
                    .toList();
        }
        String ours = Property.byId(key).map(Property::unit).orElseGet(() -> InterfaceFile.unitOfInput(key));
        Set<Double> sizes = new HashSet<>();
        return namesFor(ours).stream()
                .map(name -> of(ours, name))
                .filter(unit -> sizes.add(unit.size))
                .toList();
    }

    private static List<String> namesFor(String ours) {
        return SIZES.getOrDefault(ours, List.of()).stream()
                .map(each -> each.substring(0, each.indexOf('=')))
                .toList();
    }

    private static String bare(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replace('μ', 'u')
                .replaceAll("[\\h·*.^()]", "");
    }

    /** As the file spells it; empty for a pure number. */
    public String name() {
        return name;
    }

    public double toOurs(BigDecimal number) {
        return toOurs.applyAsDouble(number);
    }

    public BigDecimal fromOurs(double value) {
        double number = (value - zero) / size;
        BigDecimal largest = Numbers.decimal(Math.max(Math.abs(number), Math.abs(zero / size)));
        int decimals = DIGITS - (largest.precision() - largest.scale());
        return Numbers.decimal(number)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }

    /** The size of one such unit in ours. */
    double size() {
        return size;
    }
}
