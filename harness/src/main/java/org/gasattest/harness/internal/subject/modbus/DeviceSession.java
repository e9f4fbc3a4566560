package org.gasattest.harness.internal.subject.modbus;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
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
    private final DeviceControl control;
    private final List<Note> remarks = new ArrayList<>();

    private DeviceSession(Device device, DeviceFolder folder) {
        this.device = device;
        this.folder = folder;
        this.link = new ModbusLink(device.address(), device.settings());
        this.registers = new RegisterAccess(link, device.settings());
        this.control = new DeviceControl(registers, device.interfaceFile(), device.secrets());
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

    DeviceControl control() {
        return control;
    }

    /** If nothing has answered: this place in the other framing, if a reading is answered there. */
    Optional<DeviceAddress> addressThatAnswers() {
        if (link.wasAnswered()) {
            return Optional.empty();
        }
        link.close();
        DeviceAddress other = device.address().inOtherFraming();
        try (ModbusLink trial = new ModbusLink(other, device.settings())) {
            Register output =
                    device.interfaceFile().outputs().values().iterator().next().place();
            try {
                new RegisterAccess(trial, device.settings()).read(output);
                return Optional.of(other);
            } catch (DeviceFault fault) {
                return Optional.of(other).filter(each -> trial.wasAnswered());
            }
        }
    }

    /** What did not go smoothly, though it ended nothing. */
    List<Note> remarks() {
        List<Note> all = new ArrayList<>(remarks);
        if (link.repeated() > 0) {
            all.add(Notes.of("device.repeated_requests", link.repeated()));
        }
        if (control.enteredAgain() > 0) {
            all.add(Notes.of("device.entered_again", control.enteredAgain()));
        }
        return all;
    }

    List<DeviceValue> firmware(ModbusSettings settings) throws DeviceFault {
        List<DeviceValue> firmware = new ArrayList<>();
        for (Map.Entry<String, Register> each : settings.firmware().entrySet()) {
            firmware.add(new DeviceValue(each.getKey(), each.getValue().show(registers.read(each.getValue()))));
        }
        return firmware;
    }

    private void requireFirmware(ModbusSettings settings, List<DeviceValue> expected) throws DeviceFault {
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
        device.secrets().require(device.settings());
        List<Note> faults = new ArrayList<>();
        Backup backup;
        try {
            requireFirmware(device.settings(), firmware);
            backup = Backup.take(control, firmware);
        } catch (DeviceFault fault) {
            return List.of(fault.note());
        }
        backup.write(folder.backup());
        try {
            control.enter();
            if (!device.settings().enter().isEmpty()) {
                backup = withResultsInTestMode(backup);
            }
            work.run();
            requireFirmware(device.settings(), firmware);
        } catch (DeviceFault fault) {
            faults.add(fault.note());
        } finally {
            faults.addAll(restoreOrWarn(backup));
        }
        return faults;
    }

    /** Measured inputs move, so only in the test mode can the results of the saved ones be seen. */
    private Backup withResultsInTestMode(Backup backup) throws DeviceFault {
        Map<Register, List<Integer>> state = new HashMap<>();
        Map<Register, List<Integer>> shown =
                control.shown(List.copyOf(device.interfaceFile().inputs().values()));
        backup.inputs(device.interfaceFile()).forEach((register, words) -> {
            if (!words.equals(shown.get(register))) {
                state.put(register, words);
            }
        });
        control.put(state);
        DeviceThread.sleep(device.settings().pause().multipliedBy(2));
        Backup both = backup.withResults(control);
        both.write(folder.backup());
        return both;
    }

    private List<Note> restoreOrWarn(Backup backup) {
        try {
            if (!control.hasChanged()) {
                for (ModbusSettings.Write command :
                        control.tookSecret() ? device.settings().leave() : List.<ModbusSettings.Write>of()) {
                    DeviceFault.unlessSilence(() -> control.send(command));
                }
                DeviceFolder.delete(folder.backup());
            } else if (restoreAtEnd(backup)) {
                device.notes().accept(Message.of("modbus.restored"));
            } else {
                remarks.add(Notes.of("device.restoration_unseen"));
            }
            return List.of();
        } catch (DeviceFault fault) {
            device.notes()
                    .accept(Message.of("modbus.not_restored", fault.note(), folder.backup(), backup.checkByHand()));
            return List.of(Notes.of("device.not_restored"), fault.note());
        }
    }

    private boolean restoreAtEnd(Backup backup) throws DeviceFault {
        try {
            return conclude(backup, Restoration.of(control, backup, false, control.hasStarted()));
        } catch (DeviceFault first) {
            requireFirmware(device.settings(), backup.firmware());
            return conclude(backup, Restoration.of(control, backup, true, control.hasStarted()));
        }
    }

    /** By the interface file of the run that was cut off. Gives whether the device was seen to be restored. */
    boolean restoreAfterCrash(Backup backup) throws DeviceFault {
        InterfaceFile vendor = InterfaceFile.of(backup.interfaceText());
        requireFirmware(vendor.modbus(), backup.firmware());
        return conclude(
                backup, Restoration.of(new DeviceControl(registers, vendor, device.secrets()), backup, true, true));
    }

    private boolean conclude(Backup backup, boolean wasSeen) {
        if (wasSeen) {
            DeviceFolder.delete(folder.backup());
        } else {
            device.notes().accept(Message.of("modbus.restoration_unseen", folder.backup(), backup.checkByHand()));
        }
        return wasSeen;
    }

    @Override
    public void close() {
        link.close();
        folder.close();
    }
}
