package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;

/** The columns of a table that has a gas in each row. */
public final class ComponentColumns {
    private record Column(int index, Meaning meaning, Basis basis, boolean inPartsPerMillion) {}

    private final List<String> headings;
    private final List<Column> columns = new ArrayList<>();
    private final List<Integer> unknown = new ArrayList<>();

    /** Unknown columns that some row shows to be no part of the gas. */
    private final Set<Integer> unrelated = new HashSet<>();

    private final Basis basis;
    private final Optional<Note> doubt;
    private boolean inPercent;

    /** For a table of points, whose basis only the table itself can state. */
    public ComponentColumns(List<String> headings, List<Row> top, Set<Integer> taken) {
        this(headings, top, taken, Basis.UNSTATED);
    }

    /**
     * Finds the components among the headings.
     *
     * @param top the rows down to the headings, which may state the basis
     * @param taken columns that are known to hold something else
     * @param given the basis that the user states
     */
    ComponentColumns(List<String> headings, List<Row> top, Set<Integer> taken, Basis given) {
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
            } else if (!taken.contains(i) && ComponentNames.isKnown(heading.split("[,(\\[]| (?=\\S*/)", 2)[0])) {
                // A component in g/m3 is worth a note, unlike a density.
                unknown.add(i);
                unrelated.add(i);
            }
        }
        List<Column> outdone = columns.stream().filter(this::isOutdone).toList();
        columns.removeAll(outdone);
        outdone.forEach(column -> unknown.add(column.index()));
        basis = columns.stream().map(Column::basis).min(Basis.preferring(given)).orElse(Basis.UNSTATED);
        columns.removeAll(columns.stream()
                .filter(column -> column.basis() != basis && isRepeated(column))
                .toList());
        Row headingRow = top.get(top.size() - 1);
        for (Column column : columns) {
            if (column.basis().or(basis) != basis) {
                throw headingRow.refusal(column.index(), Message.of("gasfile.mixed_bases"));
            }
        }
        boolean assumed = basis.or(given) == Basis.UNSTATED;
        if (assumed) {
            requireNoSharedWord(headingRow);
        }
        doubt = NeutralWords.doubtAbout(top.stream()
                .limit(assumed ? top.size() - 1 : 0)
                .flatMap(row -> row.cells().stream())
                .toList());
    }

    /** Beside a column "CO2", the column "CO2 sensor" is something else. */
    private boolean isOutdone(Column column) {
        return column.meaning().byFormula()
                && columns.stream()
                        .anyMatch(other ->
                                !other.meaning().byFormula() && other.meaning().isSameAs(column.meaning()));
    }

    /** An unknown word that stands beside two formulas is not their name. It may be their basis. */
    private void requireNoSharedWord(Row headingRow) {
        Map<String, Integer> uses = new HashMap<>();
        for (Column column : columns) {
            String heading = headings.get(column.index());
            String foreign = column.meaning().byFormula() ? ForeignNames.wordsIn(heading) : "";
            if (!foreign.isEmpty() && uses.merge(foreign, 1, Integer::sum) > 1 && !NeutralWords.areAllOf(foreign)) {
                throw headingRow.refusal(column.index(), NeutralWords.whyRefused(heading));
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
                .anyMatch(other -> other.basis() == basis && other.meaning().isSameAs(column.meaning()));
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
            throw row.refusal(index, Message.of("gasfile.mole_fraction_wanted", component));
        }
        BigDecimal amount = Analysis.amountIn(row.text(index)).orElseThrow(() -> row.notANumber(index));
        boolean percent =
                HeadingWords.isPercent(headings.get(index)) || row.text(index).contains("%");
        return NumberText.toDouble(percent ? amount.movePointLeft(2) : amount);
    }

    Basis basis() {
        return basis;
    }

    /** The sum of the row's amounts, without those in ppm. */
    BigDecimal sumIn(Row row) {
        return columns.stream()
                .filter(column -> !column.inPartsPerMillion())
                .flatMap(column -> Analysis.amountIn(row.text(column.index())).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A column that a whole gas does without is not to blame where another gas is short. */
    void learnFrom(Row row) {
        BigDecimal sum = sumIn(row);
        inPercent |= Sums.isPercent(sum);
        for (int index : unknown) {
            if (Sums.isWhole(sum)
                    && Analysis.amountIn(row.text(index))
                            .filter(amount -> !Sums.isWhole(sum.add(amount)))
                            .isPresent()) {
                unrelated.add(index);
            }
        }
    }

    public NamedGas gasIn(Row row, String name, boolean normalize) {
        return gasIn(row, name, basis, new GasReading(normalize, Basis.UNSTATED, ""));
    }

    NamedGas gasIn(Row row, String name, Basis ofRow, GasReading reading) {
        Analysis analysis = new Analysis();
        doubt.filter(note -> ofRow == Basis.UNSTATED).ifPresent(analysis::note);
        for (Column column : columns) {
            try {
                analysis.add(
                        headings.get(column.index()),
                        column.meaning(),
                        row.text(column.index()),
                        column.inPartsPerMillion());
            } catch (BadInputException refused) {
                throw row.refusal(column.index(), refused.message());
            }
        }
        int methane = indexOf(Component.METHANE);
        // Among gases in percent, the rest of a row may sum to 1 by chance.
        boolean whole = Sums.isWhole(analysis.sum()) && (!inPercent || Sums.isPercent(analysis.sum()));
        if (methane >= 0 && Analysis.amountIn(row.text(methane)).isEmpty() && !whole) {
            throw row.refusal(methane, Message.of("gasfile.no_methane"));
        }
        leaveAside(row, analysis);
        return analysis.finish(name, row.place(), ofRow, reading);
    }

    /** An unknown column is blamed only if the sum needs it, alone or with the other unknown ones. */
    private void leaveAside(Row row, Analysis analysis) {
        Map<Integer, BigDecimal> suspects = new LinkedHashMap<>();
        for (int index : unknown) {
            Analysis.amountIn(row.text(index)).ifPresent(amount -> {
                analysis.note(columnLeftAside(headings.get(index)));
                if (amount.signum() > 0 && amount.compareTo(Sums.HUNDRED) <= 0 && !unrelated.contains(index)) {
                    suspects.put(index, amount);
                }
            });
        }
        BigDecimal all = suspects.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        List<Integer> needed = suspects.keySet().stream()
                .filter(index -> Sums.isHelpedBy(analysis.sum(), suspects.getOrDefault(index, all)))
                .toList();
        if (!needed.isEmpty() || Sums.isHelpedBy(analysis.sum(), all)) {
            int blamed =
                    (needed.isEmpty() ? suspects.keySet() : needed).iterator().next();
            throw row.refusal(blamed, ComponentNames.unknown(headings.get(blamed)));
        }
    }

    public static Note columnLeftAside(String heading) {
        return Notes.of("table.column_left_aside", CellText.shortened(heading));
    }
}
