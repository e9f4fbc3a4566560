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
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Printable;

/** Shows what was written to a device and read from it, beside what was expected. */
record DeviceSummary(Terminal terminal) {
    void print(CheckedState state) {
        state.firmware().forEach(each -> terminal.println(Message.of("modbus.firmware", each.name(), each.value())));
        table(
                List.of(
                        Message.of("modbus.column_input"),
                        Message.of("modbus.column_register"),
                        Message.of("modbus.column_unit"),
                        Message.of("modbus.column_before"),
                        Message.of("modbus.column_written"),
                        Message.of("modbus.column_words"),
                        Message.of("modbus.column_read_back")),
                state.inputs().stream()
                        .map(each ->
                                row(each.signal(), each.before(), each.written(), hex(each.words()), each.readBack())));
        table(
                List.of(
                        Message.of("modbus.column_output"),
                        Message.of("modbus.column_register"),
                        Message.of("modbus.column_unit"),
                        Message.of("modbus.column_read"),
                        Message.of("modbus.column_words"),
                        Message.of("modbus.column_expected"),
                        Message.of("modbus.column_deviation"),
                        Message.of("modbus.column_allowed")),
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
        state.faults().forEach(fault -> terminal.println(Message.just(fault)));
        state.hints().forEach(terminal::println);
        terminal.println(Message.of(state.isSound() ? "modbus.sound" : "modbus.not_sound"));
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

    private void table(List<Message> headings, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(headings.stream().map(terminal::say).toList()), body)
                .toList();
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
