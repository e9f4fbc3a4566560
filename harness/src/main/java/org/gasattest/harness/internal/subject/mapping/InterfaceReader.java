package org.gasattest.harness.internal.subject.mapping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;

/** Reads an interface file, and refuses one whose parts contradict each other. */
final class InterfaceReader {
    private static final int FORMAT = 1;
    private static final int LONGEST = 32_000;
    private static final List<String> QUANTITIES = List.of(
            InterfaceFile.PRESSURE,
            InterfaceFile.TEMPERATURE,
            InterfaceFile.STANDARD_DENSITY,
            InterfaceFile.HEATING_VALUE,
            InterfaceFile.RELATIVE_DENSITY);

    private final Map<String, Signal> inputs = new LinkedHashMap<>();
    private final Map<Property, Signal> outputs = new LinkedHashMap<>();
    private final List<Signal> all = new ArrayList<>();

    private InterfaceReader() {}

    static InterfaceFile read(Path file, String typed) {
        if (typed.length() > LONGEST) {
            throw BadInputException.of("interface.too_long", file, LONGEST);
        }
        String text = typed.lines()
                        .map(String::stripTrailing)
                        .collect(Collectors.joining("\n"))
                        .stripTrailing() + "\n";
        Entry root = Entry.root(file, text).orElseThrow(() -> BadInputException.of("file.empty", file));
        Entry format = root.entries().get("format");
        if (format != null && format.as(Keys.whole(1, Integer.MAX_VALUE)) > FORMAT) {
            throw format.problem(Message.of("interface.newer_format"));
        }
        return new InterfaceReader().read(root, text);
    }

    private InterfaceFile read(Entry root, String text) {
        Map<String, Entry> top = root.section("format", "inputs", "outputs", "atmosphere", "csv", "modbus");
        Map<String, Entry> modbus = Optional.ofNullable(top.get("modbus"))
                .map(ModbusSettings::section)
                .orElse(Map.of());
        RegisterKeys registers = new RegisterKeys(
                Keys.optional(modbus, "order", RegisterKeys::order).orElse("ABCD"),
                Keys.optional(modbus, "addressing", Keys.constant(ModbusSettings.Addressing.class))
                        .orElse(ModbusSettings.Addressing.STANDARD));
        SignalKeys signals = new SignalKeys(registers, top.get("atmosphere"));
        TableStyle style =
                Optional.ofNullable(top.get("csv")).map(TableStyle::read).orElse(TableStyle.OURS);
        Optional.ofNullable(top.get("inputs")).ifPresent(entry -> readInputs(entry, signals, style));
        Optional.ofNullable(top.get("outputs")).ifPresent(entry -> readOutputs(entry, signals, style));
        if (all.isEmpty() || (outputs.isEmpty() && !style.hasHeadings())) {
            throw root.problem(Message.of("yaml.missing_key", "outputs"));
        }
        if (top.containsKey("atmosphere") && !inputs.containsKey(InterfaceFile.PRESSURE)) {
            throw root.problem(Message.of("interface.atmosphere_without_p"));
        }
        ModbusSettings settings = ModbusSettings.read(modbus, registers);
        for (ModbusSettings.Write command : settings.commands()) {
            requireFree(root.required(top, "modbus"), command.register());
        }
        Stream.of(
                        all.stream()
                                .filter(each -> each.register() != null)
                                .map(each -> each.asShown().place()),
                        settings.firmware().values().stream(),
                        settings.commands().stream()
                                .flatMap(each -> Stream.ofNullable(each.returnCode()))
                                .map(ModbusSettings.Ready::register))
                .flatMap(each -> each)
                .filter(settings::isSecret)
                .findFirst()
                .ifPresent(shown -> {
                    throw root.required(top, "modbus").problem(Message.of("interface.secret_shown", shown.toString()));
                });
        return new InterfaceFile(text, inputs, outputs, style, settings);
    }

    private void readInputs(Entry section, SignalKeys signals, TableStyle style) {
        List<String> keys = Stream.concat(
                        QUANTITIES.stream(), Stream.of(Component.values()).map(Component::id))
                .toList();
        section.entries().forEach((typed, entry) -> {
            String key = known(typed, keys, entry);
            inputs.put(key, added(entry, signals.input(key, entry), inputs.containsKey(key), style));
        });
        if (inputs.containsKey(InterfaceFile.PRESSURE) != inputs.containsKey(InterfaceFile.TEMPERATURE)) {
            throw section.problem(Message.of("interface.p_and_t"));
        }
        if (Stream.of(Component.METHANE.id(), InterfaceFile.STANDARD_DENSITY, InterfaceFile.RELATIVE_DENSITY)
                .noneMatch(inputs::containsKey)) {
            throw section.problem(Message.of("interface.no_gas"));
        }
    }

    private void readOutputs(Entry section, SignalKeys signals, TableStyle style) {
        List<String> ids = Stream.of(Property.values()).map(Property::id).toList();
        section.entries().forEach((typed, entry) -> {
            Property property = Property.byId(known(typed, ids, entry)).orElseThrow();
            Signal output = signals.output(property, entry, outputs.size() + (style.hasIds() ? 2 : 1));
            if (!style.hasHeadings()
                    && (outputs.values().stream().anyMatch(other -> other.position() == output.position())
                            || (style.hasIds() && output.position() == 1))) {
                throw entry.problem(Message.of("interface.position_taken", output.position()));
            }
            outputs.put(property, added(entry, output, outputs.containsKey(property), style));
        });
    }

    private static String known(String typed, List<String> keys, Entry entry) {
        return keys.stream()
                .filter(typed.replace('-', '_')::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> entry.problem(Message.of("yaml.unknown_key", Hint.of(typed, keys))));
    }

    private Signal added(Entry entry, Signal signal, boolean repeated, TableStyle style) {
        if (repeated) {
            throw entry.problem(Message.of("yaml.key_twice", signal.key()));
        }
        if (signal.heading().equalsIgnoreCase(style.id())
                || all.stream().anyMatch(other -> other.heading().equals(signal.heading()))) {
            throw entry.problem(Message.of("interface.heading_taken", CellText.shortened(signal.heading())));
        }
        if (signal.register() != null) {
            requireFree(entry, signal.place());
            requireFree(entry, signal.asShown().place());
        }
        all.add(signal);
        return signal;
    }

    private void requireFree(Entry entry, Register register) {
        for (Signal other : all) {
            if (other.register() != null
                    && (other.place().overlaps(register)
                            || other.asShown().place().overlaps(register))) {
                throw entry.problem(Message.of("interface.overlap", register.toString(), other.key()));
            }
        }
    }
}
