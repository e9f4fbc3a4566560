package org.gasattest.harness.internal.subject.external;

import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.NITROGEN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.QuantityColumn;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/** The gas of each row of a table of points: a composition, or rho_c with nitrogen and carbon dioxide, or both, or its quality. */
final class GasColumns {
    private static final int MOST_NOTES = 20;

    private final ComponentColumns components;
    private final Optional<QuantityColumn> standardDensity;
    private final List<Integer> indexes;
    private final boolean hasComposition;
    private final boolean normalize;
    private final Optional<QualityColumns> quality;
    private final Map<String, Note> notes = new LinkedHashMap<>();
    private @Nullable Row lastRow;
    private Optional<Gas> lastGas = Optional.empty();

    GasColumns(Table table, Set<Integer> taken, boolean normalize, Optional<QualityColumns> quality) {
        this.quality = quality;
        this.normalize = normalize;
        components = new ComponentColumns(table.headings(), table.top(), taken);
        standardDensity = QuantityColumn.find(table, Quantity.STANDARD_DENSITY, OptionalDouble.empty());
        indexes = new ArrayList<>(components.indexes());
        List<Integer> inerts = List.of(components.indexOf(NITROGEN), components.indexOf(CARBON_DIOXIDE));
        hasComposition = quality.isEmpty() && !inerts.containsAll(indexes);
        boolean hasShortForm = standardDensity.isPresent() && !inerts.contains(-1) && indexes.size() == 2;
        standardDensity.ifPresent(column -> indexes.add(column.index()));
        quality.ifPresent(columns -> indexes.addAll(columns.indexes()));
        if (arePresent() && !hasComposition && !hasShortForm && quality.isEmpty()) {
            throw BadInputException.of("points.no_gas", table.name());
        }
    }

    boolean arePresent() {
        return !indexes.isEmpty();
    }

    List<Integer> indexes() {
        return indexes;
    }

    List<Note> notes() {
        return List.copyOf(notes.values());
    }

    Optional<Gas> gasIn(Row row) {
        if (arePresent() && !repeatsLast(row)) {
            try {
                lastGas = Optional.of(read(row));
            } catch (IllegalArgumentException impossible) {
                Message cause = Causes.of(impossible);
                throw new BadInputException(
                        (hasComposition ? cause : cause.then(Message.of("points.if_percent"))).at(row.place()));
            }
            lastRow = row;
        }
        return lastGas;
    }

    private boolean repeatsLast(Row row) {
        for (int index : indexes) {
            if (lastRow == null || !row.text(index).equals(lastRow.text(index))) {
                return false;
            }
        }
        return true;
    }

    private Gas read(Row row) {
        if (quality.isPresent()) {
            return quality.get().gasIn(row);
        }
        if (!hasComposition) {
            return Gas.of(
                    standardDensity.orElseThrow().value(row),
                    components.fraction(row, NITROGEN),
                    components.fraction(row, CARBON_DIOXIDE));
        }
        NamedGas gas = components.gasIn(row, "", normalize);
        for (Note note : gas.notes()) {
            if (notes.size() < MOST_NOTES
                    || notes.values().stream().noneMatch(kept -> kept.code().equals(note.code()))) {
                notes.putIfAbsent(note.text(), note);
            }
        }
        return standardDensity
                .filter(column -> !row.isEmpty(column.index()))
                .map(column -> Gas.of(gas.composition(), column.value(row)))
                .orElseGet(() -> Gas.of(gas.composition()));
    }
}
