package org.gasattest.harness.internal.calculator.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.ColumnName;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.QuantityColumn;

/** The columns that the user names, each as {@code NAME=COLUMN}, where NAME is a heading that is known. */
final class NamedColumns {
    enum Role {
        TIME(name -> name.equalsIgnoreCase("time")),
        LINE(name -> name.equalsIgnoreCase("line")),
        VOLUME(name -> VolumeHeading.of(name).isVolume()),
        PRESSURE(name -> QuantityColumn.names(name, Quantity.PRESSURE)),
        TEMPERATURE(name -> QuantityColumn.names(name, Quantity.TEMPERATURE));

        @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
        private final Predicate<String> isNamedBy;

        Role(Predicate<String> isNamedBy) {
            this.isNamedBy = isNamedBy;
        }
    }

    record Named(Role role, String name, String column) {
        int indexIn(Table table) {
            return ColumnName.require(column, table.headings(), table.name());
        }

        BadInputException lacksUnit(String example) {
            return BadInputException.of("volume.column.no_unit", CellText.shortened(column), example, column);
        }
    }

    private final List<Named> named = new ArrayList<>();

    NamedColumns(List<String> typed) {
        for (String each : typed) {
            String[] halves = each.split("=", 2);
            String name = halves[0].strip();
            Role role = Arrays.stream(Role.values())
                    .filter(candidate -> halves.length == 2 && !halves[1].isBlank() && candidate.isNamedBy.test(name))
                    .findFirst()
                    .orElseThrow(() -> BadInputException.of("volume.column.malformed", CellText.shortened(each)));
            if (role != Role.TIME && one(role).isPresent()) {
                throw BadInputException.of("volume.column.twice", CellText.shortened(each));
            }
            named.add(new Named(role, name, halves[1].strip()));
        }
    }

    List<Named> all(Role role) {
        return named.stream().filter(each -> each.role() == role).toList();
    }

    Optional<Named> one(Role role) {
        return all(role).stream().findFirst();
    }

    /** Whether the cells head a column of pressure and one of temperature. */
    boolean areHeadings(List<String> cells) {
        return heads(Role.PRESSURE, cells) && heads(Role.TEMPERATURE, cells);
    }

    private boolean heads(Role role, List<String> cells) {
        return one(role)
                .map(each -> cells.stream()
                                .anyMatch(
                                        cell -> !cell.isEmpty() && each.column().startsWith(cell + ","))
                        || ColumnName.matching(each.column(), cells).stream()
                                .map(cells::get)
                                .anyMatch(cell ->
                                        !cell.isEmpty() && NumberText.read(cell).isEmpty()))
                .orElseGet(() -> cells.stream()
                        .anyMatch(cell -> role.isNamedBy.test(Heading.of(cell).words())));
    }
}
