package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;

/** The columns of a table that has a gas in each row. */
public final class ComponentColumns {
    private record Column(int index, Meaning meaning, Basis basis, boolean inPartsPerMillion) {}

    private final List<String> headings;
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> unknown = new ArrayList<>();
    private final Basis basis;

    /**
     * Finds the components among the headings.
     *
     * @param top the rows down to the headings, which may state the basis
     * @param taken columns that are known to hold something else
     */
    public ComponentColumns(List<String> headings, List<Row> top, Set<Integer> taken) {
        this.headings = headings;
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            Optional<Meaning> meaning = taken.contains(i) || HeadingWords.isOtherUnit(heading)
                    ? Optional.empty()
                    : ComponentNames.find(heading);
            if (meaning.isPresent()) {
                Basis stated = Basis.in(heading).or(basisAbove(top, i));
                columns.add(new Column(i, meaning.get(), stated, HeadingWords.isPartsPerMillion(heading)));
            } else if (!taken.contains(i) && !heading.isEmpty() && !HeadingWords.isOtherQuantity(heading)) {
                unknown.add(i);
            }
        }
        basis = columns.stream()
                .map(Column::basis)
                .min(Comparator.naturalOrder())
                .orElse(Basis.UNSTATED);
        columns.removeIf(column -> column.basis() != basis && isRepeated(column));
        for (Column column : columns) {
            if (column.basis().or(basis) != basis) {
                throw top.get(top.size() - 1)
                        .refusal(column.index(), "this component is on another basis than the rest. Give all on one.");
            }
        }
    }

    /** A heading over several columns stands in the first of them; a title may stand anywhere. */
    private static Basis basisAbove(List<Row> top, int column) {
        for (int row = top.size() - 2; row >= 0; row--) {
            for (int left = column; left >= 0; left--) {
                Basis stated = Basis.inTitle(List.of(top.get(row).text(left)));
                if (stated != Basis.UNSTATED) {
                    return stated;
                }
            }
        }
        return top.stream()
                .map(row -> Basis.inTitle(row.cells().stream()
                        .filter(cell -> !ComponentNames.isKnown(cell))
                        .toList()))
                .reduce(Basis.UNSTATED, (above, below) -> below.or(above));
    }

    private boolean isRepeated(Column column) {
        return columns.stream()
                .anyMatch(other -> other.basis() == basis && other.meaning().equals(column.meaning()));
    }

    public List<Integer> indexes() {
        return columns.stream().map(Column::index).toList();
    }

    /** The component's column; -1 if there is none. */
    public int indexOf(Component component) {
        return columns.stream()
                .filter(column -> column.meaning().component() == component)
                .mapToInt(Column::index)
                .findFirst()
                .orElse(-1);
    }

    /** One mole fraction, where no sum tells percent from fractions: it is percent only if the table says so. */
    public double fraction(Row row, Component component) {
        int index = indexOf(component);
        if (basis == Basis.MASS || HeadingWords.isPartsPerMillion(headings.get(index))) {
            throw row.refusal(index, "give " + component.id() + " as a mole fraction or in mol %");
        }
        BigDecimal amount = Analysis.amountIn(row.text(index)).orElseThrow(() -> row.notANumber(index));
        boolean percent =
                HeadingWords.isPercent(headings.get(index)) || row.text(index).contains("%");
        return NumberText.toDouble(percent ? amount.movePointLeft(2) : amount);
    }

    public NamedGas gasIn(Row row, String name, boolean normalize) {
        Analysis analysis = new Analysis();
        for (Column column : columns) {
            try {
                analysis.add(
                        headings.get(column.index()),
                        column.meaning(),
                        row.text(column.index()),
                        column.inPartsPerMillion());
            } catch (BadInputException refused) {
                throw row.refusal(column.index(), refused.getMessage());
            }
        }
        for (int index : unknown) {
            Analysis.amountIn(row.text(index)).ifPresent(amount -> leaveAside(row, index, amount, analysis));
        }
        return analysis.finish(name, row.place(), basis, normalize);
    }

    private void leaveAside(Row row, int index, BigDecimal amount, Analysis analysis) {
        if (Sums.isHelpedBy(analysis.sum(), amount)) {
            throw row.refusal(index, ComponentNames.unknown(headings.get(index)));
        }
        analysis.note(columnLeftAside(headings.get(index)));
    }

    public static Note columnLeftAside(String heading) {
        return Note.of("table.column_left_aside", "The column '{0}' was left aside.", CellText.shortened(heading));
    }
}
