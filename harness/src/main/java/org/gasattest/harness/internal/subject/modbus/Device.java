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
public record Device(
        DeviceAddress address, InterfaceFile interfaceFile, Path folder, Consumer<Message> notes, Secrets secrets) {
    private static final int LAST_SERIAL_UNIT = 247;

    /** Refuses an interface file that does not describe a device. */
    public Device {
        if (interfaceFile.inputs().isEmpty() || interfaceFile.outputs().isEmpty()) {
            throw BadInputException.of("modbus.no_signals");
        }
        Stream.concat(interfaceFile.inputs().values().stream(), interfaceFile.outputs().values().stream())
                .filter(signal -> signal.register() == null)
                .findFirst()
                .ifPresent(signal -> {
                    throw BadInputException.of("modbus.no_register", signal.key());
                });
        int unit = interfaceFile.modbus().unitId();
        if (address.framing() == DeviceAddress.Framing.RTU
                && interfaceFile.modbus().line().dataBits() != Byte.SIZE) {
            throw BadInputException.of("modbus.rtu_data_bits");
        }
        if (address.hasSerialFrames() && (unit == 0 || unit > LAST_SERIAL_UNIT)) {
            throw BadInputException.of("modbus.bad_serial_unit");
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
        return DeviceThread.run(address, thread -> {
            try (DeviceSession session = DeviceSession.to(this)) {
                session.connect();
                return session.firmware(settings());
            } catch (DeviceFault fault) {
                throw BadInputException.of("modbus.cannot_identify", address, fault.note());
            }
        });
    }

    /** The seed of the run that was cut off last. */
    public OptionalLong seedOfCutRun() {
        return KeptAnswers.latestSeed(DeviceFolder.of(this));
    }

    /**
     * What came of {@link #restore}.
     *
     * @param saved when the settings were saved
     * @param wasSeen whether the device was seen to use them; if not, they stay on the disk
     */
    public record Restored(String saved, boolean wasSeen) {}

    /** Puts back the settings that a run left unrestored; empty if there are none. */
    public Optional<Restored> restore() {
        try (DeviceSession session = DeviceSession.toRestore(this)) {
            if (!Files.exists(session.folder().backup())) {
                return Optional.empty();
            }
            Backup backup = Backup.read(session.folder().backup());
            secrets.require(InterfaceFile.of(backup.interfaceText()).modbus());
            return DeviceThread.run(address, thread -> {
                try {
                    session.connect();
                    return Optional.of(new Restored(backup.saved(), session.restoreAfterCrash(backup)));
                } catch (DeviceFault fault) {
                    throw BadInputException.of("modbus.cannot_restore", address, fault.note(), backup.checkByHand());
                }
            });
        }
    }

    /** Sets such settings aside without reaching the device, and gives the file that they are then in. */
    public Optional<Path> forget() {
        try (DeviceFolder kept = DeviceFolder.open(this)) {
            return Files.exists(kept.backup())
                    ? Optional.of(Files.move(
                            kept.backup(), kept.path().resolve("forgotten.json"), StandardCopyOption.REPLACE_EXISTING))
                    : Optional.empty();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("modbus.cannot_forget", address), failure);
        }
    }
}
