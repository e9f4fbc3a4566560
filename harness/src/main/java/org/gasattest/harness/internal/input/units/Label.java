package org.gasattest.harness.internal.input.units;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.reference.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What a heading, or the text after a number, says of a quantity. Every word must be known: "barometric pressure" or
 * "air temperature" is another quantity, and an unknown unit must not be read as the default one.
 *
 * @param named whether the quantity itself is named, as a heading must
 * @param gauge null where the text says neither gauge nor absolute
 */
record Label(boolean named, @Nullable Unit unit, @Nullable Boolean gauge) {
    private static final Label NAME = new Label(true, null, null);
    private static final Label FILLER = new Label(false, null, null);
    private static final String FILLERS = "in of gas mean average avg line flow operating working value"
            + " газа ср сред средн среднее средняя раб рабочее рабочая значение"
            + " газу середній середня робочий робоча Mittel Mittelwert";

    private static final Vocabulary<Label> PRESSURE = new Vocabulary<Label>()
            .with(FILLER, FILLERS)
            .with(NAME, "p pressure press pres давление давл тиск Druck Gasdruck Betriebsdruck")
            .with(new Label(true, null, false), "pabs рабс Absolutdruck")
            .with(new Label(true, null, true), "pg pgauge ризб ри рнадл Überdruck pü")
            .with(new Label(false, null, false), "a abs absolute абс абсолютное абсолютний absolut")
            .with(
                    new Label(false, null, true),
                    "g gauge gage изб избыт избыточное ман манометрическое надл надлишковий ü")
            .with(of(Unit.MEGAPASCAL), "MPa МПа")
            .with(of(Unit.KILOPASCAL), "kPa кПа")
            .with(of(Unit.HECTOPASCAL), "hPa гПа mbar мбар")
            .with(of(Unit.PASCAL), "Pa Па")
            .with(of(Unit.BAR), "bar бар")
            .with(of(Unit.KILOGRAM_FORCE), "kgf/cm2 kg/cm2 кгс/см2 кг/см2 кгс/кв.см")
            .with(of(Unit.ATMOSPHERE), "atm атм")
            .with(of(Unit.MILLIMETRE_OF_MERCURY), "mmHg мм.рт.ст")
            .with(of(Unit.PSI), "psi")
            .with(new Label(false, Unit.MEGAPASCAL, true), "MPag")
            .with(new Label(false, Unit.KILOPASCAL, true), "kPag")
            .with(new Label(false, Unit.BAR, true), "barg barü")
            .with(new Label(false, Unit.BAR, false), "bara")
            .with(new Label(false, Unit.PSI, true), "psig")
            .with(new Label(false, Unit.PSI, false), "psia")
            .with(new Label(false, Unit.KILOGRAM_FORCE, true), "ати")
            .with(new Label(false, Unit.KILOGRAM_FORCE, false), "ата");

    private static final Vocabulary<Label> TEMPERATURE = new Vocabulary<Label>()
            .with(FILLER, FILLERS + " deg degrees град")
            .with(NAME, "t temp temperature температура темп Temperatur Gastemperatur")
            .with(of(Unit.KELVIN), "K kelvin")
            .with(of(Unit.CELSIUS), "C oC 0C degC celsius цельсия")
            .with(of(Unit.FAHRENHEIT), "F degF fahrenheit");

    private static final Vocabulary<Label> STANDARD_DENSITY = new Vocabulary<Label>()
            .with(NAME, "rho_c ρc ρс ρст standard_density плотность_при_стандартных_условиях")
            .with(NAME, "плотность_при_ст_усл плотность_при_с_у стандартная_плотность")
            .with(of(Unit.KILOGRAM_PER_CUBIC_METRE), "kg/m3 кг/м3");

    private static Label of(Unit unit) {
        return new Label(false, unit, null);
    }

    /** Empty if a word is unknown, or two contradict each other. */
    static Optional<Label> read(String text, Quantity quantity) {
        Vocabulary<Label> vocabulary = switch (quantity) {
            case PRESSURE -> PRESSURE;
            case TEMPERATURE -> TEMPERATURE;
            case STANDARD_DENSITY -> STANDARD_DENSITY;
        };
        return vocabulary.meanings(text).flatMap(Label::joined);
    }

    private static Optional<Label> joined(List<Label> words) {
        List<Unit> units = words.stream()
                .map(Label::unit)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Boolean> gauges = words.stream()
                .map(Label::gauge)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (units.size() > 1 || gauges.size() > 1) {
            return Optional.empty();
        }
        return Optional.of(new Label(
                words.stream().anyMatch(Label::named),
                units.isEmpty() ? null : units.get(0),
                gauges.isEmpty() ? null : gauges.get(0)));
    }

    boolean isGauge() {
        return Objects.equals(gauge, true);
    }

    /** What is added to a value in the base unit: the atmosphere for a gauge pressure, else nothing. */
    BigDecimal zero(String text, OptionalDouble atmosphere) {
        if (!isGauge()) {
            return BigDecimal.ZERO;
        }
        if (atmosphere.isEmpty()) {
            throw BadInputException.of("unit.gauge_needs_atmosphere", CellText.shortened(text));
        }
        return new BigDecimal(Decimals.significant(atmosphere.getAsDouble(), 15));
    }

    double toBase(BigDecimal value, BigDecimal zero) {
        BigDecimal converted = unit == null ? value : unit.toBase(value);
        return NumberText.toDouble(zero.signum() == 0 ? converted : converted.add(zero));
    }
}
