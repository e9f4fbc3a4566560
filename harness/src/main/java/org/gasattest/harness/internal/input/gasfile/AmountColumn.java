package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** One column of numbers beside a column of component names: its heading, its basis and its gas. */
final class AmountColumn {
    private record Entry(Row row, Meaning meaning, Basis basis, boolean inPartsPerMillion) {}

    private static final Pattern AMOUNT = Pattern.compile("(?<![мm])\\d");

    private final List<Row> rows;
    private final int names;
    private final int index;
    private final @Nullable Row headingRow;
    private final String heading;
    private final int stage;

    /** The rows from this one on may hold components. */
    private final int body;

    private @Nullable Amounts amounts;

    AmountColumn(List<Row> rows, int names, int index) {
        this.rows = rows;
        this.names = names;
        this.index = index;
        int at = IntStream.range(0, rows.size())
                        .filter(i -> namesAComponent(rows.get(i), names))
                        .findFirst()
                        .orElseThrow()
                - 1;
        while (at >= 0 && !holdsHeading(rows.get(at))) {
            at--;
        }
        body = at + 1;
        headingRow = at < 0 ? null : rows.get(at);
        heading = at < 0 ? "" : headingEndingAt(at);
        stage = HeadingWords.isRaw(heading) ? -1 : HeadingWords.isNormalised(heading) ? 1 : 0;
    }

    /** A formula among unknown words, with no amount beside it, is a title. */
    static boolean namesAComponent(Row row, int names) {
        return ComponentNames.find(row.text(names))
                .filter(meaning -> !meaning.byFormula()
                        || row.cells().stream()
                                .anyMatch(cell -> Analysis.amountIn(cell).isPresent() || HeadingWords.isNotFound(cell)))
                .isPresent();
    }

    private boolean holdsHeading(Row row) {
        String text = row.text(index);
        if (text.length() <= 1 && !text.matches("[\\p{L}%№#]")) {
            return false;
        }
        return Analysis.amountIn(text).isEmpty() && !HeadingWords.isNotFound(text) && !text.matches("[-:=]+");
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

    /** With what the sections and the rows of the table state. */
    Basis basisOfRows() {
        return mainBasis(entries(new Analysis(), false));
    }

    /** By the heading: -1 for raw amounts, 1 for normalised ones, and else 0. */
    int stage() {
        return stage;
    }

    /** The cells above the column, from the top. */
    List<String> labels() {
        return rows.stream().limit(body).map(row -> row.text(index)).toList();
    }

    /** The numbers beside the components, in the order of the rows; 0 where there is none. */
    Amounts amounts() {
        if (amounts == null) {
            amounts = new Amounts(rows.stream()
                    .filter(row -> namesAComponent(row, names) && !isInOtherUnit(row) && !isInPartsPerMillion(row))
                    .map(row -> new Amounts.Entry(
                            ComponentNames.find(row.text(names)).orElseThrow(),
                            Analysis.amountIn(row.text(index)).orElse(BigDecimal.ZERO)))
                    .toList());
        }
        return amounts;
    }

    /**
     * The gas of this column.
     *
     * @param amongSeveral whether other columns hold gases too, so that a heading of unknown words may be a name
     * @param traces the column that gives in ppm what this one leaves empty; -1 if there is none
     */
    NamedGas gas(String name, Message place, GasReading reading, boolean amongSeveral, int traces) {
        Analysis analysis = new Analysis();
        List<Entry> entries = entries(analysis, true);
        Basis basis = mainBasis(entries);
        if (reading.basis() == Basis.UNSTATED) {
            requireKnownWords(entries, basis, amongSeveral, analysis);
        }
        for (Entry entry : entries) {
            Row row = entry.row();
            if (entry.basis().or(basis) == basis || (basis == Basis.UNSTATED && entry.basis() == Basis.MOLE)) {
                add(entry, analysis, traces);
            } else if (entries.stream()
                    .noneMatch(
                            other -> other.basis() == basis && other.meaning().isSameAs(entry.meaning()))) {
                throw row.refusal(index, Message.of("gasfile.mixed_bases"));
            }
        }
        return analysis.finish(name, place, basis, reading);
    }

    /** Mole fractions are the default only where the file says nothing. */
    private void requireKnownWords(List<Entry> entries, Basis basis, boolean amongSeveral, Analysis analysis) {
        boolean known = NeutralWords.areAllOf(heading) || Basis.in(heading) != Basis.UNSTATED;
        boolean mayBeAName = NeutralWords.namesASample(heading)
                || (!HeadingWords.isPercent(heading) && amongSeveral)
                || basis != Basis.UNSTATED;
        if (!known && !mayBeAName && headingRow != null) {
            throw headingRow.refusal(index, NeutralWords.whyRefused(heading));
        }
        if (basis == Basis.UNSTATED && !entries.isEmpty()) {
            entries.forEach(entry -> requireKnownUnit(entry.row()));
            List<Row> below =
                    rows.subList(rows.indexOf(entries.get(entries.size() - 1).row()) + 1, rows.size());
            below.forEach(Basis::requireNoneIn);
            Stream<String> above = rows.stream()
                    .limit(rows.indexOf(entries.get(0).row()))
                    .flatMap(row -> row.equals(headingRow) ? Stream.of(row.text(names)) : row.cells().stream());
            Stream<String> footnotes = below.stream()
                    .filter(row -> row.isEmpty(index))
                    .map(Row::summary)
                    .filter(HeadingWords::isPercent);
            NeutralWords.doubtAbout(known ? Stream.concat(above, footnotes).toList() : List.of(heading))
                    .ifPresent(analysis::note);
        } else if (!known && !amongSeveral) {
            analysis.note(Notes.of("gas.column_taken", CellText.shortened(heading)));
        }
    }

    private static void requireKnownUnit(Row row) {
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = row.text(column);
            boolean isUnit = HeadingWords.isPercent(cell) && cell.chars().noneMatch(Character::isDigit);
            if (isUnit
                    && !NeutralWords.areAllOf(cell)
                    && Basis.in(cell) == Basis.UNSTATED
                    && !ComponentNames.isKnown(cell)) {
                throw row.refusal(column, NeutralWords.whyRefused(cell));
            }
        }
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

    private void add(Entry entry, Analysis analysis, int traces) {
        Row row = entry.row();
        boolean isTrace = row.text(index).matches("[-–—]?") && !row.isEmpty(traces);
        int column = isTrace ? traces : index;
        try {
            analysis.add(row.text(names), entry.meaning(), row.text(column), isTrace || entry.inPartsPerMillion());
        } catch (BadInputException refused) {
            throw row.refusal(column, refused.message());
        }
    }

    /** Unless strict, rows of unknown names are passed over. */
    private List<Entry> entries(Analysis analysis, boolean strict) {
        List<Entry> entries = new ArrayList<>();
        List<Note> skipped = new ArrayList<>();
        Section section = new Section(basis(), Basis.UNSTATED, heading);
        boolean pastTotal = false;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (namesAComponent(row, names) && (isInOtherUnit(row) || section.isInOtherUnit(row))) {
                analysis.note(row.leftAside());
            } else if (namesAComponent(row, names)) {
                entries.add(entry(row, section));
                // Among the components, even a row that looks like something else is worth a word.
                skipped.forEach(analysis::note);
                skipped.clear();
                pastTotal = false;
            } else if (i < body || !holdsAmount(row)) {
                section = i < body ? section.under(titleBasis(i)) : section.after(row, names, index, entries.isEmpty());
            } else if (isTotal(row)) {
                pastTotal = takeTotal(row, analysis);
            } else if (pastTotal || isOtherQuantity(row) || section.isInOtherUnit(row)) {
                skipped.add(row.leftAside());
            } else if (strict) {
                takeUnknown(row, analysis);
            }
        }
        return entries;
    }

    private Basis titleBasis(int at) {
        return at == body - 1
                ? Basis.in(rows.get(at).text(names))
                : Basis.inTitle(rows.get(at).cells());
    }

    private Entry entry(Row row, Section section) {
        return new Entry(
                row,
                ComponentNames.find(row.text(names)).orElseThrow(),
                basisOf(row).or(section.basis()),
                isInPartsPerMillion(row) || section.isInPartsPerMillion(row));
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

    private void takeUnknown(Row row, Analysis analysis) {
        if (!Analysis.isNone(row.text(index))) {
            throw row.refusal(names, ComponentNames.unknown(labelOf(row)));
        }
        analysis.addUnknownAtZero(labelOf(row));
    }

    private boolean isTotal(Row row) {
        return row.isTotal() || (row.isEmpty(names) && HeadingWords.isTotal(labelOf(row)));
    }

    private boolean isOtherQuantity(Row row) {
        return isInOtherUnit(row) || HeadingWords.isOtherQuantity(labelOf(row));
    }

    /** Where the components are known by their formulas, other rows have their names in another column. */
    private String labelOf(Row row) {
        return row.isEmpty(names)
                ? row.cells().stream()
                        .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                        .collect(Collectors.joining(" "))
                : row.text(names);
    }

    private boolean isInOtherUnit(Row row) {
        return unitCells(row).anyMatch(HeadingWords::isOtherUnit);
    }

    private boolean isInPartsPerMillion(Row row) {
        return unitCells(row).anyMatch(HeadingWords::isPartsPerMillion);
    }

    /** Not a norm such as "max 5 ppm", whose unit may differ from that of the result, unless it is the only unit. */
    private Stream<String> unitCells(Row row) {
        boolean inPercent = row.text(index).contains("%")
                || row.cells().stream().anyMatch(cell -> cell.contains("%") && UnitsRow.isUnit(cell));
        return inPercent ? Stream.of(row.text(names), row.text(index)) : row.cells().stream();
    }

    /** A digit alone does not make an amount: mg/m3 has one. */
    private boolean holdsAmount(Row row) {
        String text = row.text(index);
        return AMOUNT.matcher(text).find() && !HeadingWords.isNotFound(text) && !row.isDate(index);
    }

    /** The row's name, or a cell that holds a unit, may state the basis. */
    private Basis basisOf(Row row) {
        return Basis.in(row.text(names))
                .or(Basis.inCells(row.cells().stream()
                        .filter(cell -> UnitsRow.isUnit(cell) || cell.chars().noneMatch(Character::isDigit))
                        .toList()));
    }
}
