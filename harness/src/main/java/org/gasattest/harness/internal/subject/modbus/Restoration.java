package org.gasattest.harness.internal.subject.modbus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Puts a backup back into its device: the inputs, while the test mode lasts, and then the mode itself. */
final class Restoration {
    private final RegisterAccess device;
    private final Backup backup;
    private final InterfaceFile vendor;
    private @Nullable DeviceFault firstFault;

    private Restoration(RegisterAccess device, Backup backup) {
        this.device = device;
        this.backup = backup;
        this.vendor = InterfaceFile.of(backup.interfaceText());
    }

    /**
     * A step that the device refuses does not keep the others from being tried.
     *
     * @param enterAgain whether the device may have left its test mode since, as after a restart
     */
    static void of(RegisterAccess device, Backup backup, boolean enterAgain) throws DeviceFault {
        new Restoration(device, backup).run(enterAgain);
    }

    private void run(boolean enterAgain) throws DeviceFault {
        ModbusSettings settings = vendor.modbus();
        for (ModbusSettings.Write command : enterAgain ? settings.enter() : List.<ModbusSettings.Write>of()) {
            // A device that is still in its test mode may refuse. If it is not, the inputs will tell.
            DeviceFault.unlessSilence(() -> device.write(command));
        }
        for (List<Register> run : device.runs(Backup.inputsOf(vendor))) {
            attempt(() -> putBack(run));
        }
        for (ModbusSettings.Write command : settings.leave()) {
            attempt(() -> device.write(command));
        }
        List<ModbusSettings.Write> commands = new ArrayList<>(settings.commands());
        Collections.reverse(commands);
        for (ModbusSettings.Write command : commands) {
            if (settings.leave().stream().noneMatch(last -> last.register().overlaps(command.register()))) {
                attempt(() -> putBack(command.register()));
            }
        }
        if (firstFault != null) {
            throw firstFault;
        }
    }

    private void putBack(List<Register> run) throws DeviceFault {
        Map<Register, List<Integer>> saved = run.stream()
                .collect(Collectors.toMap(each -> each, each -> backup.of(each).orElseThrow()));
        // A device that will not be read any more may still take a write.
        if (DeviceFault.unlessSilence(() -> requireSaved(run, saved)).isPresent()) {
            device.write(run, saved);
            requireSaved(run, saved);
        }
    }

    private void requireSaved(List<Register> run, Map<Register, List<Integer>> saved) throws DeviceFault {
        Map<Register, List<Integer>> held = device.read(run);
        for (Register register : run) {
            List<Integer> now = Objects.requireNonNull(held.get(register));
            List<Integer> before = Objects.requireNonNull(saved.get(register));
            if (!CalculationCycle.isSame(register, now, before)) {
                throw new DeviceFault(Notes.of("device.differs", register, register.show(now), register.show(before)));
            }
        }
    }

    private void putBack(Register command) throws DeviceFault {
        Optional<List<Integer>> saved = backup.of(command);
        if (saved.isPresent() && !device.read(command).equals(saved.get())) {
            device.write(command, saved.get());
        }
    }

    private void attempt(DeviceFault.Step step) throws DeviceFault {
        Optional<DeviceFault> fault = DeviceFault.unlessSilence(step);
        firstFault = firstFault == null ? fault.orElse(null) : firstFault;
    }
}
