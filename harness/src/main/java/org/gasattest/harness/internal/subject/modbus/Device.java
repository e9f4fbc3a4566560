package org.gasattest.harness.internal.subject.modbus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;

/**
 * A flow computer. Making one reaches nothing.
 *
 * @param folder where settings and answers are kept, for every device
 * @param notes takes what a person must know even if the run is cut off, such as whether the device was restored
 */
public record Device(DeviceAddress address, InterfaceFile interfaceFile, Path folder, Consumer<Message> notes) {
    private static final int LAST_SERIAL_UNIT = 247;

    /** Refuses an interface file that does not describe a device. */
    public Device {
        if (interfaceFile.inputs().isEmpty() || interfaceFile.outputs().isEmpty()) {
            throw new BadInputException(
                    Message.todo("the interface file of a device needs both 'inputs' and 'outputs'"));
        }
        Stream.concat(interfaceFile.inputs().values().stream(), interfaceFile.outputs().values().stream())
                .filter(signal -> signal.register() == null)
                .findFirst()
                .ifPresent(signal -> {
                    throw new BadInputException(Message.todo("the interface file gives no 'register' and 'type' for "
                            + signal.key() + ", which --modbus needs"));
                });
        int unit = interfaceFile.modbus().unitId();
        if (address.isSerial() && (unit == 0 || unit > LAST_SERIAL_UNIT)) {
            throw new BadInputException(Message.todo(
                    "on a serial line, unit_id must be from 1 to 247: 0 would write to every device on it"));
        }
    }

    /** Outside the working folder, so that a crash is known of wherever the next run starts. */
    public static Path usualFolder() {
        return Path.of(System.getProperty("user.home"), ".gasattest", "devices");
    }

    ModbusSettings settings() {
        return interfaceFile.modbus();
    }

    /** Connects, and reads what the interface file names as the firmware's identity. Writes nothing. */
    public List<DeviceValue> identify() {
        return DeviceThread.run(address, errand -> {
            try (DeviceSession visit = DeviceSession.to(this)) {
                visit.connect();
                return visit.firmware(settings());
            } catch (DeviceFault fault) {
                throw new BadInputException(
                        Message.todo("cannot read the firmware of " + address + ". " + fault.getMessage()));
            }
        });
    }

    /** The seed of the run that was cut off last. */
    public OptionalLong seedOfCutRun() {
        return KeptAnswers.latestSeed(DeviceFolder.of(this));
    }

    /** Puts back the settings that a run left unrestored, and gives the time when they were saved; empty if there are none. */
    public Optional<String> restore() {
        return DeviceThread.run(address, errand -> {
            try (DeviceSession visit = DeviceSession.toRestore(this)) {
                if (!Files.exists(visit.folder().backup())) {
                    return Optional.empty();
                }
                Backup backup = Backup.read(visit.folder().backup());
                visit.connect();
                visit.requireFirmware(InterfaceFile.of(backup.interfaceText()).modbus(), backup.firmware());
                visit.restore(backup, true);
                return Optional.of(backup.saved());
            } catch (DeviceFault fault) {
                throw new BadInputException(Message.todo(
                        "cannot restore " + address + ", and its saved settings are kept. " + fault.getMessage()));
            }
        });
    }

    /** Sets such settings aside without reaching the device, and gives the file that they are then in. */
    public Optional<Path> forget() {
        try (DeviceFolder kept = DeviceFolder.open(this)) {
            return Files.exists(kept.backup())
                    ? Optional.of(Files.move(
                            kept.backup(), kept.path().resolve("forgotten.json"), StandardCopyOption.REPLACE_EXISTING))
                    : Optional.empty();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.todo("cannot set aside the settings of " + address), failure);
        }
    }
}
