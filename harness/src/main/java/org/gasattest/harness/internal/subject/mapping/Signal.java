package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One input or output as the vendor's software has it. Its number there, times the scale, plus the offset, is the
 * quantity in the unit. A "value" is that quantity in the unit of a request or a response.
 *
 * @param key {@code p}, {@code T}, {@code rho_c}, or the id of a component, a further input or a property
 * @param heading of its column
 * @param position of its column, from 1, in an output without headings; 0 for an input
 * @param decimals the most that its number may have; null for any
 * @param readBack where a device shows this input, if not in its register
 */
public record Signal(
        String key,
        String heading,
        int position,
        VendorUnit unit,
        BigDecimal scale,
        BigDecimal offset,
        @Nullable Integer decimals,
        @Nullable Register register,
        @Nullable Register readBack) {
    /** Two units in the last place of a float32: what a device may lose in converting a number and back. */
    public static final double FLOAT_NOISE = 0x1p-22;

    private static final int COARSEST = -9;
    private static final int FINEST = 12;

    /** The register of a signal of a device. */
    public Register place() {
        return Objects.requireNonNull(register);
    }

    /** The same in another register. */
    public Signal at(Register other) {
        return new Signal(key, heading, position, unit, scale, offset, decimals, other, readBack);
    }

    /** The same in the register from which it is read. */
    public Signal asShown() {
        return readBack == null ? this : at(place().at(readBack.bank(), readBack.address()));
    }

    /** The same in each other unit that software is likely to have. */
    public List<Signal> inOtherUnits() {
        return VendorUnit.usualFor(key).stream()
                .filter(other -> other.toOurs(BigDecimal.TEN) != unit.toOurs(BigDecimal.TEN))
                .map(other -> new Signal(key, heading, position, other, scale, offset, decimals, register, readBack))
                .toList();
    }

    /** The number that stands for a value. */
    public BigDecimal number(double value) {
        BigDecimal number = unrounded(value);
        if (decimals != null) {
            return number.setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
        }
        return isFloat32() ? Register.shortestOf((float) NumberText.toDouble(number)) : number;
    }

    private BigDecimal unrounded(double value) {
        return unit.fromOurs(value)
                .subtract(offset)
                .divide(scale, MathContext.DECIMAL64)
                .stripTrailingZeros();
    }

    /** The value that a number stands for. */
    public double value(BigDecimal number) {
        return unit.toOurs(quantity(number));
    }

    /** As {@link #value(BigDecimal)}, and NaN for what is no number, or far too large for any quantity. */
    public double value(double number) {
        return Math.abs(number) < 1e100 ? value(Numbers.decimal(number)) : Double.NaN;
    }

    private BigDecimal quantity(BigDecimal number) {
        return number.multiply(scale).add(offset).stripTrailingZeros();
    }

    /** What stands in a table for a value. A register's scale is no part of that. */
    public BigDecimal cell(double value) {
        return register == null ? number(value) : quantity(number(value));
    }

    public double valueOfCell(BigDecimal cell) {
        return register == null ? value(cell) : unit.toOurs(cell);
    }

    /** The unit of a cell, such as {@code kPa} or {@code 0.01 C}. */
    public String unitOfCell() {
        return register == null ? unitOfNumber() : unit.name();
    }

    public String unitOfNumber() {
        if (scale.compareTo(BigDecimal.ONE) == 0 && offset.signum() == 0) {
            return unit.name();
        }
        String from = offset.signum() == 0 ? "" : " (0 = " + offset.toPlainString() + ")";
        return (scale.toPlainString() + " " + unit.name()).strip() + from;
    }

    /** The distance between two values that it can hold; 0 where there is no fixed one. */
    public double step() {
        return decimals == null ? 0 : NumberText.toDouble(scale.movePointLeft(decimals)) * unit.size();
    }

    /** The value as the software holds it after the number was given. */
    private double held(BigDecimal number) {
        return isFloat32() ? value((double) (float) NumberText.toDouble(number)) : value(number);
    }

    private boolean isFloat32() {
        return register != null && register.type() == Register.Type.FLOAT32;
    }

    /** Refuses a value that would reach the software as another, since the reference is evaluated at this one. */
    public void requireHolds(double value) {
        BigDecimal number = number(value);
        if (register != null && !register.fits(number)) {
            throw BadInputException.of("interface.does_not_fit", number, key, register.toString());
        }
        if (decimals != null && Math.abs(value(number) - value) > FLOAT_NOISE * Math.abs(value)) {
            throw BadInputException.of("interface.needs_decimals", unrounded(value), key, number);
        }
    }

    /**
     * The held value whose number is the shortest within the slack, or else the nearest that is in the range. Empty if
     * the range has none.
     */
    Optional<Double> shortest(double wanted, double slack, Range within) {
        BigDecimal exact = unrounded(wanted);
        int finest = decimals == null ? FINEST : decimals;
        double reach = slack + (isFloat32() ? FLOAT_NOISE : 1e-12) * Math.abs(wanted);
        Supplier<Stream<Double>> candidates = () -> IntStream.rangeClosed(COARSEST, finest)
                .boxed()
                .flatMap(places -> around(exact, places))
                .filter(within::contains);
        return candidates
                .get()
                .filter(value -> Math.abs(value - wanted) <= reach)
                .findFirst()
                .or(() -> candidates.get().min(Comparator.comparingDouble(value -> Math.abs(value - wanted))));
    }

    /** The nearest number with so many places, and its neighbours: a float may hold the nearest just outside a range. */
    private Stream<Double> around(BigDecimal exact, int places) {
        BigDecimal nearest = exact.setScale(places, RoundingMode.HALF_EVEN);
        return Stream.of(nearest, nearest.subtract(nearest.ulp()), nearest.add(nearest.ulp()))
                .map(this::held);
    }
}
