package org.gasattest.harness.internal.subject.external;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.reference.Property;

/**
 * A heading that names a property, and then has something that is no unit of it. To leave such a column aside would let
 * a run pass without the property.
 *
 * @param isCertain whether that is plainly meant as a unit, as in "density, lb/gal". If not, as in "density_error", the
 *     column may be left aside where another gives the property
 */
record UnknownUnit(String heading, Property property, String unit, boolean isCertain) {
    private static final int LONGEST_NAME = 200;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern SET_APART = Pattern.compile("[,;:(\\[].*|.*/.*");

    /** Further words before the unit name another quantity: "density of air, kg/m3". */
    private static final Pattern LONGER_NAME = Pattern.compile("[^/,(\\[]+[,(\\[].*");

    /** The longest name counts, so "z_c" is not z in the unit c. */
    static Optional<UnknownUnit> in(String heading) {
        Optional<UnknownUnit> found = Optional.empty();
        Matcher word = WORD.matcher(heading);
        while (word.find() && word.end() <= LONGEST_NAME) {
            String name = heading.substring(0, word.end());
            Optional<PropertyHeading> named =
                    PropertyHeading.read(name, true).or(() -> PropertyHeading.read(name, false));
            if (named.isPresent()) {
                found = of(
                        heading,
                        named.get().property(),
                        heading.substring(word.end()).replaceFirst("^[ _.)\\]]+", ""));
            }
        }
        return found;
    }

    private static Optional<UnknownUnit> of(String heading, Property property, String rest) {
        String unit = rest.replaceFirst("^[,;:/ ]+", "").replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
        boolean mayBeUnit = !property.unit().isEmpty() || Unit.isKnown(unit);
        boolean setApart = SET_APART.matcher(rest).matches();
        return unit.isEmpty() || LONGER_NAME.matcher(rest).matches() || !(mayBeUnit || setApart)
                ? Optional.empty()
                : Optional.of(new UnknownUnit(heading, property, unit, mayBeUnit && setApart));
    }

    BadInputException refusal() {
        String column = CellText.shortened(heading);
        return property.unit().isEmpty()
                ? BadInputException.of("heading.pure_number", column, property, CellText.shortened(unit))
                : BadInputException.of(
                        "heading.unknown_unit",
                        column,
                        property,
                        CellText.shortened(unit),
                        Unit.symbolsFor(property.unit()));
    }
}
