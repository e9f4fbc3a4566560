package org.gasattest.harness.internal.subject.modbus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Puts a backup back into its device: the inputs and the command that makes them count, while the test mode lasts, and
 * then the mode itself. The inputs may be only a buffer, so the results must be those from before the run too.
 */
final class Restoration {
    /** Near standard conditions K is so close to 1 for every gas that it tells none from another. */
    private static final double K_OF_ANY_GAS = 1e-3;

    private final DeviceControl device;
    private final Backup backup;
    private final InterfaceFile vendor;
    private final ModbusSettings settings;
    private final List<Map<Signal, List<Integer>>> ownResults;
    private @Nullable DeviceFault firstFault;

    private Restoration(DeviceControl device, Backup backup) {
        this.device = device;
        this.backup = backup;
        this.vendor = device.vendor();
        this.settings = vendor.modbus();
        this.ownResults = backup.results().stream()
                .map(this::telling)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /**
     * A step that the device refuses does not keep the others from being tried.
     *
     * @param enterAgain whether the device may have left its test mode since, as after a restart
     * @param start whether a command may have put a test gas to use. If not, none is sent now
     * @return whether the device was seen to use its own inputs; false if all went well but nothing can show that
     */
    static boolean of(DeviceControl device, Backup backup, boolean enterAgain, boolean start) throws DeviceFault {
        return new Restoration(device, backup).run(enterAgain, start);
    }

    private Map<Signal, List<Integer>> telling(Map<String, List<Integer>> results) {
        Map<Signal, List<Integer>> telling = new LinkedHashMap<>();
        vendor.outputs()
                .forEach((property, output) -> Backup.of(output.place(), results)
                        .filter(words -> value(output, words) > 0)
                        .filter(words -> (property != Property.K && property != Property.CONVERSION_FACTOR)
                                || Math.abs(value(output, words) - 1) > K_OF_ANY_GAS)
                        .ifPresent(words -> telling.put(output, words)));
        return telling;
    }

    private static double value(Signal output, List<Integer> words) {
        return output.value(output.place().decode(words));
    }

    private boolean run(boolean enterAgain, boolean start) throws DeviceFault {
        for (ModbusSettings.Write command : enterAgain ? settings.enter() : List.<ModbusSettings.Write>of()) {
            // A device that is still in its test mode may refuse. If it is not, the inputs will tell.
            DeviceFault.unlessSilence(() -> device.send(command));
        }
        boolean calculatesAsBefore = putBackInputs(start);
        List<ModbusSettings.Write> mode = new ArrayList<>(settings.modeSettings());
        Collections.reverse(mode);
        for (ModbusSettings.Write write : List.copyOf(mode)) {
            if (followsUnlocking(write)
                    && DeviceFault.unlessSilence(() -> putBack(write)).isEmpty()) {
                mode.remove(write);
            }
        }
        attempt(() -> device.unlocked(this::leave));
        for (ModbusSettings.Write write : mode) {
            attempt(() -> putBack(write));
        }
        if (firstFault != null) {
            throw firstFault;
        }
        if (!calculatesAsBefore) {
            // Outside its test mode a device may take p and T from elsewhere.
            DeviceThread.sleep(settings.pause().multipliedBy(2));
            requireOwnResults();
        }
        return !ownResults.isEmpty() || !start || settings.start().isEmpty() || showsGasInUse();
    }

    private boolean showsGasInUse() {
        return vendor.inputs().values().stream()
                .filter(each -> !List.of(InterfaceFile.PRESSURE, InterfaceFile.TEMPERATURE)
                        .contains(each.key()))
                .allMatch(each -> each.readBack() != null);
    }

    private boolean putBackInputs(boolean start) throws DeviceFault {
        List<Integer> count = new ArrayList<>();
        DeviceFault.unlessSilence(() -> count.addAll(device.count()));
        device.lookAtInputs();
        Map<Register, List<Integer>> saved = backup.inputs(vendor);
        for (List<Register> run : device.registers().runs(saved.keySet())) {
            Map<Register, List<Integer>> part = new HashMap<>(saved);
            part.keySet().retainAll(run);
            attempt(() -> device.unlocked(() -> device.put(part)));
        }
        // With an input missing, the command would put half a test gas to use.
        if (firstFault == null && start) {
            attempt(() -> device.unlocked(device::start));
        }
        boolean calculatesAsBefore = firstFault == null && awaitOwnState(count);
        attempt(this::requireOwnInputs);
        if (firstFault == null && start) {
            attempt(device::requireStarted);
        }
        return calculatesAsBefore;
    }

    /** It must be seen twice, since at first the device may not have got to the last test gas yet. */
    private boolean awaitOwnState(List<Integer> count) throws DeviceFault {
        long deadline = System.nanoTime() + settings.longestWait().toNanos();
        DeviceThread.sleep(settings.pause());
        boolean wasSeen = false;
        while (true) {
            boolean late = System.nanoTime() - deadline > 0;
            boolean isSeen = (late || isReady(count))
                    && DeviceFault.unlessSilence(this::requireOwnInputs).isEmpty()
                    && DeviceFault.unlessSilence(this::requireOwnResults).isEmpty();
            if (isSeen ? wasSeen : late) {
                return isSeen;
            }
            wasSeen = isSeen;
            DeviceThread.sleep(isSeen ? settings.pause() : device.poll());
        }
    }

    /** A flag that cannot be read must not keep the test mode from being left. */
    private boolean isReady(List<Integer> count) throws DeviceFault {
        AtomicBoolean ready = new AtomicBoolean(true);
        DeviceFault.unlessSilence(() -> ready.set(device.isReady(count)));
        return ready.get();
    }

    private void requireOwnInputs() throws DeviceFault {
        Map<Register, List<Integer>> shown =
                device.shown(List.copyOf(vendor.inputs().values()));
        for (Signal input : vendor.inputs().values()) {
            requireSame(
                    input.asShown().place(),
                    Objects.requireNonNull(shown.get(input.place())),
                    backup.of(input.place()).orElseThrow());
        }
    }

    private static void requireSame(Register register, List<Integer> now, List<Integer> before) throws DeviceFault {
        if (!CalculationCycle.isSame(register, now, before)) {
            throw new DeviceFault(Notes.of("device.differs", register, register.show(now), register.show(before)));
        }
    }

    private void requireOwnResults() throws DeviceFault {
        Optional<Note> difference = Optional.empty();
        for (Map<Signal, List<Integer>> before : ownResults) {
            difference = differenceFrom(before);
            if (difference.isEmpty()) {
                return;
            }
        }
        if (difference.isPresent()) {
            throw new DeviceFault(difference.get());
        }
    }

    private Optional<Note> differenceFrom(Map<Signal, List<Integer>> before) throws DeviceFault {
        for (Map.Entry<Signal, List<Integer>> each : before.entrySet()) {
            Signal output = each.getKey();
            List<Integer> now = device.registers().read(output.place());
            double own = value(output, each.getValue());
            if (!FreshAnswers.repeats(own, value(output, now), output.step())) {
                return Optional.of(Notes.of(
                        "device.results_differ",
                        output.key(),
                        output.place().show(now),
                        output.place().show(each.getValue())));
            }
        }
        return Optional.empty();
    }

    private void leave() throws DeviceFault {
        Optional<DeviceFault> first = Optional.empty();
        for (ModbusSettings.Write command : settings.leave()) {
            Optional<DeviceFault> fault = DeviceFault.unlessSilence(() -> device.send(command));
            first = first.or(() -> fault);
        }
        if (first.isPresent()) {
            throw first.get();
        }
    }

    /** Whether {@code enter} has a password or a mode before this setting, so that leaving may lock it. */
    private boolean followsUnlocking(ModbusSettings.Write setting) {
        return !settings.modeSettings()
                .containsAll(settings.enter().subList(0, settings.enter().indexOf(setting)));
    }

    /** A register that has not kept what was written to it is no setting, and an old number there might be a command. */
    private void putBack(ModbusSettings.Write write) throws DeviceFault {
        Register setting = write.register();
        List<Integer> written = setting.encode(Objects.requireNonNull(write.value()));
        List<Integer> saved = backup.of(setting).orElse(written);
        if (!saved.equals(written) && device.registers().read(setting).equals(written)) {
            device.registers().write(setting, saved);
            requireSame(setting, device.registers().read(setting), saved);
        }
    }

    private void attempt(DeviceFault.Step step) throws DeviceFault {
        Optional<DeviceFault> fault = DeviceFault.unlessSilence(step);
        firstFault = firstFault == null ? fault.orElse(null) : firstFault;
    }
}
