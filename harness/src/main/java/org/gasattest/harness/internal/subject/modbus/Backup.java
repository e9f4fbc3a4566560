package org.gasattest.harness.internal.subject.modbus;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;

/**
 * A device's registers as they were before a run. It is on the disk for as long as the device may differ from it.
 *
 * @param saved the date and time
 * @param interfaceText the interface file of that run, which says how to enter and leave the test mode
 * @param registers the words of each value that may be written, under its place, such as {@code holding 100}
 * @param results likewise for the outputs: before the test mode, and then in it. Format 1 has none
 */
record Backup(
        int format,
        String saved,
        List<DeviceValue> firmware,
        String interfaceText,
        Map<String, List<Integer>> registers,
        List<Map<String, List<Integer>>> results) {
    private static final int FORMAT = 2;
    private static final int LAST_WORD = 0xFFFF;

    static Backup take(DeviceControl device, List<DeviceValue> firmware) throws DeviceFault {
        InterfaceFile vendor = device.vendor();
        Map<String, List<Integer>> registers = new LinkedHashMap<>();
        device.shown(List.copyOf(vendor.inputs().values()))
                .forEach((register, words) -> registers.put(register.toString(), words));
        registers.putAll(
                readable(device, vendor.modbus().modeSettings().stream().map(ModbusSettings.Write::register)));
        return new Backup(FORMAT, now(), firmware, vendor.text(), registers, List.of()).withResults(device);
    }

    /** The same, with the results that the device shows now as well. */
    Backup withResults(DeviceControl device) throws DeviceFault {
        Map<String, List<Integer>> shown =
                readable(device, device.vendor().outputs().values().stream().map(Signal::place));
        return new Backup(
                format,
                saved,
                firmware,
                interfaceText,
                registers,
                Stream.concat(results.stream(), Stream.of(shown)).toList());
    }

    private static Map<String, List<Integer>> readable(DeviceControl device, Stream<Register> wanted)
            throws DeviceFault {
        Map<String, List<Integer>> contents = new LinkedHashMap<>();
        for (Register register : wanted.toList()) {
            device.registers().readIfAllowed(register).ifPresent(words -> contents.put(register.toString(), words));
        }
        return contents;
    }

    static String now() {
        return OffsetDateTime.now(ZoneId.systemDefault())
                .truncatedTo(ChronoUnit.SECONDS)
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    Map<Register, List<Integer>> inputs(InterfaceFile vendor) {
        return vendor.inputs().values().stream()
                .map(Signal::place)
                .collect(Collectors.toMap(each -> each, each -> of(each).orElseThrow()));
    }

    /** What a person must find on the device's own display. */
    Message checkByHand() {
        return Message.of(
                "modbus.check_by_hand",
                InterfaceFile.of(interfaceText).inputs().values().stream()
                        .map(each -> Message.of(
                                "modbus.saved_input",
                                each.key(),
                                each.place().show(of(each.place()).orElseThrow()),
                                each.unitOfNumber().isEmpty() ? "" : " (" + each.unitOfNumber() + ")"))
                        .toList());
    }

    static Backup read(Path file) {
        try {
            ObjectMapper json = new ObjectMapper()
                    .enable(
                            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
            JsonNode tree = json.readTree(WholeFile.read(file, InputLimits.MEGABYTE));
            if (tree instanceof ObjectNode first && tree.path("format").asInt() == 1) {
                first.putArray("results");
            }
            Backup backup = tree.isObject() ? json.treeToValue(tree, Backup.class) : null;
            if (backup == null
                    || backup.format < 1
                    || backup.format > FORMAT
                    || backup.results.stream().anyMatch(Objects::isNull)
                    || !InterfaceFile.of(backup.interfaceText).inputs().values().stream()
                            .allMatch(input -> input.register() != null
                                    && backup.of(input.place()).isPresent())) {
                throw new IOException("registers are missing");
            }
            return backup;
        } catch (IOException damaged) {
            throw BadInputException.of("modbus.damaged_backup", file);
        }
    }

    void write(Path file) {
        try {
            WholeFile.replace(
                    file, new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(this));
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    /** Empty if the device did not let it be read. */
    Optional<List<Integer>> of(Register register) {
        return of(register, registers);
    }

    static Optional<List<Integer>> of(Register register, Map<String, List<Integer>> contents) {
        return Optional.ofNullable(contents.get(register.toString()))
                .filter(words -> words.size() == register.words()
                        && words.stream().allMatch(word -> word != null && word >= 0 && word <= LAST_WORD));
    }
}
