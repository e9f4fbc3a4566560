package org.gasattest.harness.internal.subject.modbus;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;
import org.gasattest.reports.internal.text.Notes;

/** One connection to a device. Nothing is written to it but inside {@link #inTestMode}, or to restore it. */
final class DeviceSession implements AutoCloseable {

    private final Device device;
    private final DeviceFolder folder;
    private final ModbusLink link;
    private final RegisterAccess registers;

    private DeviceSession(Device device, DeviceFolder folder) {
        this.device = device;
        this.folder = folder;
        this.link = new ModbusLink(device.address(), device.settings());
        this.registers = new RegisterAccess(link, device.settings());
    }

    /** Refuses a device that an earlier run left changed, whose present values must not be taken for its own. */
    static DeviceSession to(Device device) {
        DeviceSession session = toRestore(device);
        if (Files.exists(session.folder.backup())) {
            session.close();
            throw BadInputException.of("modbus.left_changed", device.address(), session.folder.backup());
        }
        return session;
    }

    static DeviceSession toRestore(Device device) {
        return new DeviceSession(device, DeviceFolder.open(device));
    }

    void connect() {
        link.open();
    }

    RegisterAccess registers() {
        return registers;
    }

    DeviceFolder folder() {
        return folder;
    }

    int repeatedRequests() {
        return link.repeated();
    }

    List<DeviceValue> firmware(ModbusSettings settings) throws DeviceFault {
        List<DeviceValue> firmware = new ArrayList<>();
        for (Map.Entry<String, Register> each : settings.firmware().entrySet()) {
            firmware.add(new DeviceValue(each.getKey(), each.getValue().show(registers.read(each.getValue()))));
        }
        return firmware;
    }

    void requireFirmware(ModbusSettings settings, List<DeviceValue> expected) throws DeviceFault {
        List<DeviceValue> found = firmware(settings);
        if (!found.equals(expected)) {
            throw new DeviceFault(Notes.of("device.other_firmware", listed(found), listed(expected)));
        }
    }

    private static String listed(List<DeviceValue> firmware) {
        return firmware.stream().map(DeviceValue::value).collect(Collectors.joining(", "));
    }

    /** Saves the device, does the work and restores the device, however the work ends. Gives what went wrong. */
    List<Note> inTestMode(List<DeviceValue> firmware, DeviceFault.Step work) {
        List<Note> faults = new ArrayList<>();
        Backup backup;
        try {
            requireFirmware(device.settings(), firmware);
            backup = Backup.take(registers, device.interfaceFile(), firmware);
        } catch (DeviceFault fault) {
            return List.of(fault.note());
        }
        backup.write(folder.backup());
        boolean touched = false;
        try {
            for (ModbusSettings.Write command : device.settings().enter()) {
                registers.write(command);
                touched = true;
            }
            touched = true;
            work.run();
            requireFirmware(device.settings(), firmware);
        } catch (DeviceFault fault) {
            faults.add(fault.note());
            touched |= !fault.isRefusal();
        } finally {
            if (touched) {
                faults.addAll(restoreOrWarn(backup));
            } else {
                DeviceFolder.delete(folder.backup());
            }
        }
        return faults;
    }

    private List<Note> restoreOrWarn(Backup backup) {
        try {
            try {
                restore(backup, false);
            } catch (DeviceFault first) {
                requireFirmware(device.settings(), backup.firmware());
                restore(backup, true);
            }
            device.notes().accept(Message.of("modbus.restored"));
            return List.of();
        } catch (DeviceFault fault) {
            device.notes().accept(Message.of("modbus.not_restored", fault.note(), folder.backup()));
            return List.of(Notes.of("device.not_restored"), fault.note());
        }
    }

    void restore(Backup backup, boolean enterAgain) throws DeviceFault {
        Restoration.of(registers, backup, enterAgain);
        DeviceFolder.delete(folder.backup());
    }

    @Override
    public void close() {
        link.close();
        folder.close();
    }
}
