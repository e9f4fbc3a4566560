package org.gasattest.harness.internal.input.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.text.Decimals;

/**
 * The table of units, for flags, plans, headings and interface files. A value in our unit is (value + offset) * factor
 * / divisor. Decimal arithmetic keeps limits exact.
 *
 * @param ours the unit in which gasattest gives the same quantity
 * @param otherSpellings as phrases of a {@link Vocabulary}
 */
public record Unit(
        String ours, String symbol, String otherSpellings, BigDecimal offset, BigDecimal factor, BigDecimal divisor) {
    /** What a mole fraction has for a unit here. */
    public static final String FRACTION = "fraction";

    /** Stored results depend on every digit. */
    private static final List<Unit> OF_INPUTS = List.of(
            row("MPa", "MPa", "МПа", "1"),
            row("MPa", "kPa", "кПа", "0.001"),
            row("MPa", "hPa", "гПа mbar мбар", "0.0001"),
            row("MPa", "Pa", "Па", "0.000001"),
            row("MPa", "bar", "бар", "0.1"),
            row("MPa", "kgf/cm2", "kg/cm2 кгс/см2 кг/см2 кгс/кв.см", "0.0980665"),
            row("MPa", "atm", "атм", "0.101325"),
            row("MPa", "mmHg", "мм.рт.ст", "0.000133322387415"),
            row("MPa", "psi", "", "0", "0.0044482216152605", "0.64516"),
            row("K", "K", "kelvin", "1"),
            row("K", "C", "oC 0C degC celsius цельсия", Decimals.plain(StandardConditions.ZERO_CELSIUS), "1", "1"),
            row("K", "F", "degF fahrenheit", "459.67", "1", "1.8"),
            row(FRACTION, FRACTION, "", "1"),
            row(FRACTION, "%", "", "0.01"),
            row(FRACTION, "mol%", "", "0.01"),
            row(FRACTION, "ppm", "", "1e-6"),
            row("kg/m3", "kg/m3", "кг/м3", "1"),
            row("kg/m3", "g/cm3", "г/см3", "1000"),
            row("kg/m3", "lb/ft3", "", "16.01846337396014"));

    static final List<Unit> ALL =
            Stream.concat(OF_INPUTS.stream(), PropertyTerms.units().stream()).toList();

    static Unit row(String ours, String symbol, String otherSpellings, String factor) {
        return row(ours, symbol, otherSpellings, "0", factor, "1");
    }

    static Unit row(String ours, String symbol, String otherSpellings, String offset, String factor, String divisor) {
        return new Unit(
                ours, symbol, otherSpellings, new BigDecimal(offset), new BigDecimal(factor), new BigDecimal(divisor));
    }

    /** The units of what we give in {@code ours}: that one alone if the table lacks it, and none for a pure number. */
    public static List<Unit> allFor(String ours) {
        List<Unit> units = ALL.stream().filter(unit -> unit.ours.equals(ours)).toList();
        return units.isEmpty() && !ours.isEmpty() ? List.of(row(ours, ours, "", "1")) : units;
    }

    public static List<String> symbolsFor(String ours) {
        return allFor(ours).stream().map(Unit::symbol).toList();
    }

    /** Every spelling of those units, to which a reader of headings adds its other words. */
    public static <T> Vocabulary<T> vocabulary(String ours, Function<Unit, T> meaning) {
        Vocabulary<T> vocabulary = new Vocabulary<>();
        allFor(ours).forEach(unit -> vocabulary.with(meaning.apply(unit), unit.spellings()));
        return vocabulary;
    }

    /** Empty unless the whole text is one of those units. */
    public static Optional<Unit> find(String ours, String text) {
        return vocabulary(ours, unit -> unit)
                .meanings(text)
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    /** Whether the text is a unit of any quantity. */
    public static boolean isKnown(String text) {
        return ALL.stream()
                .map(Unit::ours)
                .distinct()
                .anyMatch(ours -> find(ours, text).isPresent());
    }

    String spellings() {
        return symbol.replace(' ', '.') + " " + otherSpellings;
    }

    public BigDecimal toOurs(BigDecimal value) {
        BigDecimal scaled = value.add(offset).multiply(factor);
        return divisor.compareTo(BigDecimal.ONE) == 0 ? scaled : scaled.divide(divisor, MathContext.DECIMAL128);
    }
}
