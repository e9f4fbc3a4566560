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

    private static final Vocabulary<Label> PRESSURE = unitsOf(Quantity.PRESSURE)
            .with(FILLER, FILLERS)
            .with(NAME, "p pressure press pres давление давл тиск Druck Gasdruck Betriebsdruck")
            .with(new Label(true, null, false), "pabs рабс Absolutdruck")
            .with(new Label(true, null, true), "pg pgauge ризб ри рнадл Überdruck pü")
            .with(new Label(false, null, false), "a abs absolute абс абсолютное абсолютний absolut")
            .with(
                    new Label(false, null, true),
                    "g gauge gage изб избыт избыточное ман манометрическое надл надлишковий ü")
            .with(pressure("MPa", true), "MPag")
            .with(pressure("kPa", true), "kPag")
            .with(pressure("bar", true), "barg barü")
            .with(pressure("bar", false), "bara")
            .with(pressure("psi", true), "psig")
            .with(pressure("psi", false), "psia")
            .with(pressure("kgf/cm2", true), "ати")
            .with(pressure("kgf/cm2", false), "ата");

    private static final Vocabulary<Label> TEMPERATURE = unitsOf(Quantity.TEMPERATURE)
            .with(FILLER, FILLERS + " deg degrees град")
            .with(NAME, "t temp temperature температура темп Temperatur Gastemperatur");

    private static final Vocabulary<Label> STANDARD_DENSITY = unitsOf(Quantity.STANDARD_DENSITY)
            .with(NAME, "rho_c ρc ρс ρст standard_density плотность_при_стандартных_условиях")
            .with(NAME, "плотность_при_ст_усл плотность_при_с_у стандартная_плотность");

    private static Vocabulary<Label> unitsOf(Quantity quantity) {
        return Unit.vocabulary(quantity.unit(), unit -> new Label(false, unit, null));
    }

    private static Label pressure(String symbol, boolean gauge) {
        return new Label(
                false,
                Unit.allFor(Quantity.PRESSURE.unit()).stream()
                        .filter(unit -> unit.symbol().equals(symbol))
                        .findFirst()
                        .orElseThrow(),
                gauge);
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
        List<Unit> units =
                words.stream().map(Label::unit).filter(Objects::nonNull).toList();
        List<Boolean> gauges = words.stream()
                .map(Label::gauge)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (units.stream().map(Unit::symbol).distinct().count() > 1 || gauges.size() > 1) {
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
        BigDecimal converted = unit == null ? value : unit.toOurs(value);
        return NumberText.toDouble(zero.signum() == 0 ? converted : converted.add(zero));
    }
}
