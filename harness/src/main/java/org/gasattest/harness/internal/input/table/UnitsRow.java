package org.gasattest.harness.internal.input.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of units below the headings, which belongs to them. */
public final class UnitsRow {
    private static final Vocabulary<Boolean> UNITS = new Vocabulary<Boolean>()
            .with(true, "Pa kPa MPa hPa bar mbar barg bara psi psia psig atm kgf/cm2 kg/cm2 mmHg abs gauge")
            .with(true, "Па кПа МПа гПа бар мбар атм ати ата кгс/см2 кг/см2 мм.рт.ст абс изб")
            .with(true, "K C F degC degF oC град kg g m m3 cm3 s h кг г м м3 см3 ч тыс uPa μPa мкПа cP сП")
            .with(true, "km ft ft3 lb kmol uP μP MJ kJ kWh kcal Btu км кмоль мкП МДж кДж кВт ккал")
            .with(true, "kelvin celsius fahrenheit цельсия 0C кгс/кв.см")
            .with(
                    true,
                    "% ppm mol mole vol mass wt fraction мол моль об масс мас доля доли ед Gew Nm3 Sm3 нм3 год частка");
    private static final Pattern NO_UNIT = Pattern.compile("[-–—:]*");
    private static final Pattern BRACKETED = Pattern.compile("\\[.*]|\\(.*\\)");

    private static final Pattern QUOTIENT = Pattern.compile("(\\p{L}{1,4})/(.{1,15})");

    private UnitsRow() {}

    /** Units or dashes, perhaps with a label, and no number, id or date. */
    public static boolean is(List<String> cells) {
        return (cells.stream().anyMatch(UnitsRow::mayBeUnit) || cells.stream().allMatch(UnitsRow::isNoUnit))
                && cells.stream().allMatch(cell -> isUnit(cell) || cell.chars().noneMatch(Character::isDigit));
    }

    private static boolean isNoUnit(String cell) {
        return NO_UNIT.matcher(cell).matches();
    }

    public static boolean isUnit(String cell) {
        return UNITS.knows(cell) || BRACKETED.matcher(cell).matches();
    }

    /** Also a quotient of which one side is known, as J/(mol K). If that were left aside, its column would be read in our unit. */
    public static boolean mayBeUnit(String cell) {
        Matcher sides = QUOTIENT.matcher(cell);
        return isUnit(cell) || (sides.matches() && (UNITS.knows(sides.group(1)) || UNITS.knows(sides.group(2))));
    }

    /** An unknown unit is joined too, so that its column is refused and not read in the default unit. */
    public static List<String> join(List<String> headings, Row units) {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> isNoUnit(units.text(i)) ? headings.get(i) : headings.get(i) + ", " + units.text(i))
                .toList();
    }
}
