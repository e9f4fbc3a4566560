package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reports.internal.text.Numbers;

/** A unit that an interface file names, with its conversion to the unit of a request or a response. */
public final class VendorUnit {
    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);

    /** More digits than these are the noise of the conversion. */
    private static final int DIGITS = 13;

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
        return new VendorUnit(name.equals(Unit.FRACTION) ? "" : name, NumberText::toDouble);
    }

    /** A unit of pressure or temperature, in any spelling that flags take. The atmosphere is in MPa. */
    static VendorUnit of(Quantity quantity, String name, OptionalDouble atmosphere) {
        if (name.length() > 40 || !name.matches("[\\p{L}°℃℉].*")) {
            throw BadInputException.of("interface.not_a_unit", CellText.shortened(name));
        }
        ToDoubleFunction<String> toOurs = quantity.inUnit(name, atmosphere);
        return new VendorUnit(
                name,
                number -> toOurs.applyAsDouble(
                        number.round(MathContext.DECIMAL128).toString()));
    }

    /** Another unit of what we give in {@code ours}. */
    static VendorUnit of(String ours, String name) {
        if (ours.isEmpty()) {
            throw BadInputException.of("interface.pure_number");
        }
        Unit unit = Unit.find(ours, name)
                .orElseThrow(() -> BadInputException.of(
                        "interface.unknown_unit", CellText.shortened(name), Unit.symbolsFor(ours)));
        return new VendorUnit(name, number -> NumberText.toDouble(unit.toOurs(number)));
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
            return Unit.symbolsFor(Quantity.TEMPERATURE.unit()).stream()
                    .map(name -> of(Quantity.TEMPERATURE, name, OptionalDouble.empty()))
                    .toList();
        }
        String ours = Property.byId(key).map(Property::unit).orElseGet(() -> InterfaceFile.unitOfInput(key));
        Set<Double> sizes = new HashSet<>();
        return Unit.symbolsFor(ours).stream()
                .map(name -> of(ours, name))
                .filter(unit -> sizes.add(unit.size))
                .toList();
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
