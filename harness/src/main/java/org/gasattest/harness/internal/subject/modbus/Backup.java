package org.gasattest.harness.internal.subject.modbus;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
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
import java.util.Optional;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;

/**
 * A device's registers as they were before a run. It is on the disk for as long as the device may differ from it.
 *
 * @param saved the date and time
 * @param interfaceText the interface file of that run, which says how to enter and leave the test mode
 * @param registers the words of each value that may be written, under its place, such as {@code holding 100}
 */
record Backup(
        int format,
        String saved,
        List<DeviceValue> firmware,
        String interfaceText,
        Map<String, List<Integer>> registers) {
    private static final int FORMAT = 1;
    private static final int LAST_WORD = 0xFFFF;

    static Backup take(RegisterAccess device, InterfaceFile vendor, List<DeviceValue> firmware) throws DeviceFault {
        Map<String, List<Integer>> registers = new LinkedHashMap<>();
        device.read(inputsOf(vendor)).forEach((register, words) -> registers.put(register.toString(), words));
        for (ModbusSettings.Write command : vendor.modbus().commands()) {
            device.readIfAllowed(command.register())
                    .ifPresent(words -> registers.putIfAbsent(command.register().toString(), words));
        }
        return new Backup(FORMAT, now(), firmware, vendor.text(), registers);
    }

    static String now() {
        return OffsetDateTime.now(ZoneId.systemDefault())
                .truncatedTo(ChronoUnit.SECONDS)
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    static List<Register> inputsOf(InterfaceFile vendor) {
        return vendor.inputs().values().stream().map(Signal::place).toList();
    }

    static Backup read(Path file) {
        try {
            Backup backup = new ObjectMapper()
                    .enable(
                            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(WholeFile.read(file, InputLimits.MEGABYTE), Backup.class);
            if (backup == null
                    || backup.format != FORMAT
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
        return Optional.ofNullable(registers.get(register.toString()))
                .filter(words -> words.size() == register.words()
                        && words.stream().allMatch(word -> word != null && word >= 0 && word <= LAST_WORD));
    }
}
