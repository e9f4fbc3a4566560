package org.gasattest.harness.internal.input.gasfile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.gasattest.reference.Note;
import org.jspecify.annotations.Nullable;

/** One column of numbers beside a column of component names: its heading, its basis and its gas. */
final class AmountColumn {
    private record Entry(Row row, Meaning meaning, Basis basis) {}

    private final List<Row> rows;
    private final int names;
    private final int index;
    private final @Nullable Row headingRow;
    private final String heading;

    /** The rows from this one on may hold components. */
    private final int body;

    AmountColumn(List<Row> rows, int names, int index) {
        this.rows = rows;
        this.names = names;
        this.index = index;
        int at = IntStream.range(0, rows.size())
                        .filter(i -> ComponentNames.isKnown(rows.get(i).text(names)))
                        .findFirst()
                        .orElseThrow()
                - 1;
        while (at >= 0 && !holdsHeading(rows.get(at))) {
            at--;
        }
        body = at + 1;
        headingRow = at < 0 ? null : rows.get(at);
        heading = at < 0 ? "" : headingEndingAt(at);
    }

    private boolean holdsHeading(Row row) {
        String text = row.text(index);
        if (text.length() <= 1 && !text.matches("[\\p{L}%№#]")) {
            return false;
        }
        return Analysis.amountIn(text).isEmpty() && !HeadingWords.isNotFound(text);
    }

    /** A heading may have its unit in the row below, and a word such as "fraction" in the row above. */
    private String headingEndingAt(int at) {
        Row row = rows.get(at);
        if (at == 0 || !(row.isEmpty(names) || UnitsRow.is(row.cells()))) {
            return row.text(index);
        }
        Row above = rows.get(at - 1);
        int over = index;
        while (over > names + 1 && above.isEmpty(over)) {
            over--;
        }
        return above.isEmpty(over) ? row.text(index) : above.text(over) + ", " + row.text(index);
    }

    int index() {
        return index;
    }

    Optional<Row> headingRow() {
        return Optional.ofNullable(headingRow);
    }

    String heading() {
        return heading;
    }

    /** By the heading, or else by a heading over several columns. */
    Basis basis() {
        Basis basis = Basis.in(heading);
        for (int over = index; body > 1 && over > names && basis == Basis.UNSTATED; over--) {
            basis = Basis.inTitle(List.of(rows.get(body - 2).text(over)));
        }
        return basis;
    }

    NamedGas gas(String name, String place, boolean normalize) {
        Analysis analysis = new Analysis();
        List<Entry> entries = entries(analysis);
        Basis basis = mainBasis(entries);
        for (Entry entry : entries) {
            Row row = entry.row();
            if (entry.basis().or(basis) == basis || (basis == Basis.UNSTATED && entry.basis() == Basis.MOLE)) {
                add(entry, analysis);
            } else if (entries.stream()
                    .noneMatch(
                            other -> other.basis() == basis && other.meaning().equals(entry.meaning()))) {
                throw row.refusal(index, "this component is on another basis than the rest. Give all on one.");
            }
        }
        return analysis.finish(name, place, basis, normalize);
    }

    /** A report may list the gas once on each basis, or repeat a component or two on another. */
    private static Basis mainBasis(List<Entry> entries) {
        return entries.stream()
                .map(Entry::basis)
                .distinct()
                .min(Comparator.comparing((Basis basis) -> -entries.stream()
                                .filter(entry -> entry.basis() == basis)
                                .count())
                        .thenComparing(Comparator.naturalOrder()))
                .orElse(Basis.UNSTATED);
    }

    private void add(Entry entry, Analysis analysis) {
        Row row = entry.row();
        boolean inPartsPerMillion = row.cells().stream().anyMatch(HeadingWords::isPartsPerMillion);
        try {
            analysis.add(row.text(names), entry.meaning(), row.text(index), inPartsPerMillion);
        } catch (BadInputException refused) {
            throw row.refusal(index, refused.getMessage());
        }
    }

    private List<Entry> entries(Analysis analysis) {
        List<Entry> entries = new ArrayList<>();
        List<Note> skipped = new ArrayList<>();
        Basis stated = basis();
        Basis section = Basis.UNSTATED;
        boolean pastTotal = false;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Optional<Meaning> meaning = ComponentNames.find(row.text(names));
            if (meaning.isPresent() && isInOtherUnit(row)) {
                analysis.note(row.leftAside());
            } else if (meaning.isPresent()) {
                entries.add(
                        new Entry(row, meaning.get(), basisOf(row).or(stated).or(section)));
                // Among the components, even a row that looks like something else is worth a word.
                skipped.forEach(analysis::note);
                skipped.clear();
                pastTotal = false;
            } else if (i < body || !holdsAmount(row)) {
                section = (i == body - 1 ? Basis.in(row.text(names)) : Basis.inTitle(row.cells())).or(section);
            } else if (row.isTotal()) {
                pastTotal = takeTotal(row, analysis);
            } else {
                requireOtherQuantity(row, pastTotal);
                skipped.add(row.leftAside());
            }
        }
        return entries;
    }

    /** Whether it is the total of the whole gas. A subtotal is noted: it may be all that is said of the hexanes. */
    private boolean takeTotal(Row row, Analysis analysis) {
        boolean ofAll =
                Analysis.amountIn(row.text(index)).filter(Sums::isPlausible).isPresent();
        if (!ofAll) {
            analysis.note(row.leftAside());
        }
        return ofAll;
    }

    private void requireOtherQuantity(Row row, boolean pastTotal) {
        if (!pastTotal && !isInOtherUnit(row) && !HeadingWords.isOtherQuantity(row.text(names))) {
            throw row.refusal(names, ComponentNames.unknown(row.text(names)));
        }
    }

    private static boolean isInOtherUnit(Row row) {
        return row.cells().stream().anyMatch(HeadingWords::isOtherUnit);
    }

    private boolean holdsAmount(Row row) {
        String text = row.text(index);
        return text.chars().anyMatch(Character::isDigit) && !HeadingWords.isNotFound(text) && !row.isDate(index);
    }

    /** The row's name, or a cell that holds only a unit, may state the basis. */
    private Basis basisOf(Row row) {
        return row.cells().stream()
                .filter(UnitsRow::isUnit)
                .map(Basis::in)
                .reduce(Basis.in(row.text(names)), Basis::or);
    }
}
