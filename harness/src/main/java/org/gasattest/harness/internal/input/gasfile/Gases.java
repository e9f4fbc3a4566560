package org.gasattest.harness.internal.input.gasfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;

/** The gases that a user gives. Each list has at least one. */
public final class Gases {
    private static final int MOST_BYTES = 32 * InputLimits.MEGABYTE;
    private static final int MOST_SPACED_BYTES = 65_536;
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_COLUMNS = 256;
    private static final int MOST_CHARACTERS = 4_000_000;

    private Gases() {}

    /** The value of {@code --gas}: a file, or amounts as {@code methane=95,ethane=3,nitrogen=2}. */
    public static List<NamedGas> fromArgument(String argument, GasReading reading) {
        try {
            if (!argument.contains("=") || Files.exists(Path.of(argument))) {
                return read(Path.of(argument), reading);
            }
        } catch (InvalidPathException notAPath) {
            if (!argument.contains("=")) {
                throw BadInputException.of("gasfile.neither_file_nor_list");
            }
        }
        return List.of(InlineGas.parse(argument, reading));
    }

    /** A gas of a plan, from the names of its components and their amounts as typed. */
    public static NamedGas of(String name, Map<String, String> amounts, GasReading reading) {
        return InlineGas.of(name, Message.of("gasfile.named_gas", name), List.copyOf(amounts.entrySet()), reading);
    }

    /** A pasted table, or a list as {@code methane=95,ethane=5}. The text is never taken for a path. */
    public static List<NamedGas> fromText(String text, String name, GasReading reading) {
        return InlineGas.isList(text)
                ? List.of(InlineGas.parse(text.strip(), reading))
                : fromBytes(text.getBytes(UTF_8), name, reading);
    }

    /** The content of a file. Its name only names the gas, and the place in messages. */
    public static List<NamedGas> fromBytes(byte[] content, String name, GasReading reading) {
        return read(content, Message.just(name), name, reading, false);
    }

    /** A chromatograph report, a quality passport, or a table with a gas in each row or column. */
    public static List<NamedGas> read(Path file, GasReading reading) {
        return read(contentOf(file), file, reading, false);
    }

    /** As {@link #read}, but a name whose letters depend on a guess at the encoding is refused. */
    public static List<NamedGas> forCertificate(Path file, GasReading reading) {
        return read(contentOf(file), file, reading, true);
    }

    /** A pipe can be read only once, and a report may have to be read twice. */
    private static byte[] contentOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MOST_BYTES + 1);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), failure);
        }
    }

    private static List<NamedGas> read(byte[] content, Path file, GasReading reading, boolean sureNames) {
        return read(content, Message.just(file), String.valueOf(file.getFileName()), reading, sureNames);
    }

    private static List<NamedGas> read(
            byte[] content, Message place, String fileName, GasReading reading, boolean sureNames) {
        if (content.length > MOST_BYTES) {
            throw BadInputException.of("gasfile.too_large", place, MOST_BYTES / InputLimits.MEGABYTE);
        }
        String name = fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
        List<NamedGas> gases;
        try {
            gases = gasesIn(content, place, name, reading);
        } catch (BadInputException refused) {
            gases = gasesIn(withTabs(content, place).orElseThrow(() -> refused), place, name, reading);
        }
        if (sureNames) {
            gases.stream()
                    .map(NamedGas::name)
                    .filter(typed -> !typed.startsWith(name))
                    .filter(typed -> typed.chars().anyMatch(each -> each > 127))
                    .findFirst()
                    .ifPresent(typed -> TextFile.requireSureLetters(
                            content, Message.of("gasfile.name_in_file", place, CellText.shortened(typed))));
        }
        return gases;
    }

    /** Empty unless the content is a text whose columns are separated by spaces. A long one is refused. */
    private static Optional<byte[]> withTabs(byte[] content, Message place) {
        try {
            SpacedReport report = new SpacedReport(
                    TextFile.decode(Arrays.copyOf(content, Math.min(content.length, MOST_SPACED_BYTES))), place);
            if (content.length > MOST_SPACED_BYTES && report.fits()) {
                throw BadInputException.of("gasfile.spaced_too_large", place, MOST_SPACED_BYTES / 1024);
            }
            return report.fits() ? Optional.of(report.withTabs().getBytes(UTF_8)) : Optional.empty();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", place), failure);
        }
    }

    private static boolean namesAComponent(List<String> cells) {
        return cells.stream().anyMatch(ComponentNames::isKnown);
    }

    private static List<NamedGas> gasesIn(byte[] content, Message place, String name, GasReading reading) {
        try (Table table = Table.open(
                new ByteArrayInputStream(content), place, Gases::namesAComponent, Message.of("gasfile.wanted"))) {
            List<NamedGas> gases = inEitherLayout(table, allRows(table), name, reading);
            if (gases.isEmpty()) {
                throw BadInputException.of("gasfile.no_row_of_amounts", place);
            }
            List<Note> notes = table.notes();
            return gases.stream().map(gas -> gas.withNotes(notes)).toList();
        }
    }

    private static List<Row> allRows(Table table) {
        List<Row> rows = new ArrayList<>();
        long characters = 0;
        for (Row row : (Iterable<Row>) Stream.concat(table.top().stream(), table.rest())::iterator) {
            // No gas reads 1, 2, 3.
            if (!row.numbersTheColumns(2)) {
                rows.add(row);
            }
            characters +=
                    row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
            boolean wide = row.cells().stream().skip(MOST_COLUMNS).anyMatch(cell -> !cell.isEmpty());
            if (rows.size() > MOST_ROWS || wide || characters > MOST_CHARACTERS) {
                throw BadInputException.of("gasfile.limits", row.place(), MOST_ROWS, MOST_COLUMNS, MOST_CHARACTERS);
            }
        }
        return rows;
    }

    /** The components stand along a row or down a column. Where both name some, the sums decide. */
    private static List<NamedGas> inEitherLayout(Table table, List<Row> rows, String fileName, GasReading reading) {
        int[] inColumn = new int[MOST_COLUMNS];
        int[] inRow = new int[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = rows.get(row).cells();
            List<ComponentNames.Meaning> seen = new ArrayList<>();
            for (int column = 0; column < Math.min(cells.size(), MOST_COLUMNS); column++) {
                ComponentNames.Meaning meaning =
                        ComponentNames.find(cells.get(column)).orElse(null);
                inColumn[column] += meaning == null ? 0 : 1;
                if (meaning != null && !seen.contains(meaning)) {
                    seen.add(meaning);
                }
            }
            inRow[row] = seen.size();
        }
        int names = indexOfLargest(inColumn);
        int headings = indexOfLargest(inRow);
        boolean hasAmounts = rows.get(headings).cells().stream()
                .anyMatch(cell -> Analysis.amountIn(cell).isPresent());
        if (inRow[headings] > 1 && hasAmounts) {
            throw BadInputException.of(
                    "gasfile.components_in_one_row", rows.get(headings).place());
        }
        boolean alongARow = !hasAmounts
                && inRow[headings] >= Math.min(inColumn[names], 2)
                && !new Crossing(rows.get(headings), names, rows.subList(headings + 1, rows.size()))
                        .hasGasesInColumns();
        return alongARow
                ? GasPerRow.read(
                        table,
                        rows.subList(0, headings + 1),
                        rows.subList(headings + 1, rows.size()),
                        fileName,
                        reading)
                : ReportTables.read(table, rows, names, fileName, reading);
    }

    private static int indexOfLargest(int[] counts) {
        return IntStream.range(0, counts.length)
                .boxed()
                .min(Comparator.comparingInt(i -> -counts[i]))
                .orElseThrow();
    }
}
