package org.gasattest.reference;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** Independent values that are kept beside the repository. A test that needs them is skipped where they are absent. */
public final class ExternalData {
    private ExternalData() {}

    public static List<Row> rows(String file) {
        Path path = Path.of(System.getProperty("gasattest.root", "."), "..", "shared", "data", "expected", file);
        assumeTrue(Files.exists(path), "the independent values are not at " + path);
        try {
            List<List<String>> lines = Files.readAllLines(path).stream()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> new Row(lines.get(0), cells))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Map<String, Composition> gases(String file) {
        Map<String, Composition> gases = new LinkedHashMap<>();
        rows(file).forEach(row -> gases.put(row.text("gas"), composition(row)));
        return gases;
    }

    public static Composition composition(Row row) {
        Map<Component, Double> amounts = new EnumMap<>(Component.class);
        for (String heading : row.headings()) {
            Component.byId(heading).ifPresent(component -> amounts.put(component, row.number(heading)));
        }
        return Composition.normalized(amounts);
    }
}
