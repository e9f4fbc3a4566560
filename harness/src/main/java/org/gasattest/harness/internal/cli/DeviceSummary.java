package org.gasattest.harness.internal.cli;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.harness.internal.subject.modbus.CheckedState;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Printable;

/** Shows what was written to a device and read from it, beside what was expected. */
record DeviceSummary(Terminal terminal) {
    void print(CheckedState state) {
        state.firmware().forEach(each -> line("Firmware " + each.name() + ": " + each.value()));
        table(
                List.of("input", "register", "unit", "before", "written", "words", "read back"),
                state.inputs().stream()
                        .map(each ->
                                row(each.signal(), each.before(), each.written(), hex(each.words()), each.readBack())));
        table(
                List.of("output", "register", "unit", "read", "words", "expected", "deviation, %", "allowed, %"),
                state.outputs().stream()
                        .map(each -> row(
                                each.signal(),
                                each.read(),
                                hex(each.words()),
                                each.expected(),
                                Double.isFinite(each.deviation())
                                        ? Numbers.exact(Double.parseDouble(Decimals.significant(each.deviation(), 2)))
                                        : "",
                                Decimals.plain(each.tolerance()))));
        line("");
        state.faults().forEach(fault -> line(fault.text()));
        state.hints().forEach(this::line);
        line(
                state.isSound()
                        ? "The device answers this state as expected."
                        : "The device does not answer this state as expected. Compare the interface file with its manual, and name its method with --reference.");
    }

    private static List<String> row(Signal signal, String... cells) {
        return Stream.concat(
                        Stream.of(signal.key(), signal.place().toString(), signal.unitOfNumber()), Stream.of(cells))
                .map(cell -> cell.isEmpty() ? "-" : cell)
                .toList();
    }

    private static String hex(List<Integer> words) {
        return words.stream()
                .map(word -> HexFormat.of().withUpperCase().toHexDigits(word.shortValue()))
                .collect(Collectors.joining(" "));
    }

    private void table(List<String> headings, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(headings), body).toList();
        line("");
        for (List<String> row : rows) {
            line(IntStream.range(0, row.size())
                    .mapToObj(i -> row.get(i)
                            + " "
                                    .repeat(rows.stream()
                                                    .mapToInt(
                                                            each -> each.get(i).length())
                                                    .max()
                                                    .orElseThrow()
                                            - row.get(i).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    private void line(String text) {
        terminal.out().println(Printable.inTerminal(text));
    }
}
