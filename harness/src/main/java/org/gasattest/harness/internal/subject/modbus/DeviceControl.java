package org.gasattest.harness.internal.subject.modbus;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reports.internal.text.Notes;

/** Every write to a device: its inputs, and the commands of its interface file. It knows what has been sent so far. */
final class DeviceControl {
    private static final Duration SHORTEST_POLL = Duration.ofMillis(2);
    private static final Duration LONGEST_POLL = Duration.ofMillis(200);

    private final RegisterAccess device;
    private final InterfaceFile vendor;
    private final ModbusSettings settings;
    private final Secrets secrets;

    /** The words that the inputs' registers are known to hold, by their place. */
    private final Map<String, List<Integer>> known = new HashMap<>();

    private boolean changed;
    private boolean tookSecret;
    private boolean started;
    private boolean enteringIsFutile;
    private int enteredAgain;

    DeviceControl(RegisterAccess device, InterfaceFile vendor, Secrets secrets) {
        this.device = device;
        this.vendor = vendor;
        this.settings = vendor.modbus();
        this.secrets = secrets;
    }

    RegisterAccess registers() {
        return device;
    }

    InterfaceFile vendor() {
        return vendor;
    }

    /** Whether the device may have taken any write but a password. */
    boolean hasChanged() {
        return changed;
    }

    boolean tookSecret() {
        return tookSecret;
    }

    boolean hasStarted() {
        return started;
    }

    int enteredAgain() {
        return enteredAgain;
    }

    /** Otherwise what is read may be the gas in use, while another waits in a buffer. */
    boolean showsInputsAtOnce() {
        return settings.start().isEmpty()
                && vendor.inputs().values().stream().allMatch(each -> each.readBack() == null);
    }

    Duration poll() {
        return Collections.max(List.of(SHORTEST_POLL, Collections.min(List.of(LONGEST_POLL, settings.pause()))));
    }

    void enter() throws DeviceFault {
        for (ModbusSettings.Write command : settings.enter()) {
            send(command);
        }
        lookAtInputs();
    }

    /** Trusts no earlier write. */
    void lookAtInputs() throws DeviceFault {
        known.clear();
        if (showsInputsAtOnce()) {
            // A device that will not be read any more may still take a write.
            DeviceFault.unlessSilence(() -> device.read(
                            vendor.inputs().values().stream().map(Signal::place).toList())
                    .forEach((register, words) -> known.put(register.toString(), words)));
        }
    }

    /** A password may lapse, so a refused step is tried again after {@code enter}. A device may count wrong ones, so that stops once it has not helped. */
    void unlocked(DeviceFault.Step step) throws DeviceFault {
        try {
            step.run();
        } catch (DeviceFault fault) {
            if (!fault.isRefusal() || settings.enter().isEmpty() || enteringIsFutile) {
                throw fault;
            }
            enteringIsFutile = true;
            // A device that is still in its test mode may refuse, and then the step will tell.
            known.clear();
            DeviceFault.unlessSilence(this::enter);
            step.run();
            enteringIsFutile = false;
            enteredAgain++;
        }
    }

    /** Writes the values that change, since a device may log each write. Gives the number of requests. */
    int put(Map<Register, List<Integer>> contents) throws DeviceFault {
        List<List<Register>> runs = device.runs(contents.keySet().stream()
                .filter(each -> !Objects.equals(contents.get(each), known.get(each.toString())))
                .toList());
        for (List<Register> run : runs) {
            run.forEach(each -> known.remove(each.toString()));
            write(() -> device.write(run, contents), false);
            run.forEach(each -> known.put(each.toString(), Objects.requireNonNull(contents.get(each))));
        }
        return runs.size();
    }

    /** What the device shows for these inputs, under the registers that are written. */
    Map<Register, List<Integer>> shown(List<Signal> inputs) throws DeviceFault {
        Map<Register, List<Integer>> read =
                device.read(inputs.stream().map(each -> each.asShown().place()).toList());
        Map<Register, List<Integer>> shown = new LinkedHashMap<>();
        inputs.forEach(each -> shown.put(
                each.place(), Objects.requireNonNull(read.get(each.asShown().place()))));
        return shown;
    }

    void start() throws DeviceFault {
        for (ModbusSettings.Write command : settings.start()) {
            started = true;
            send(command);
        }
    }

    /** Straight after a command, its return code may still be that of the one before. */
    void requireStarted() throws DeviceFault {
        if (!settings.start().isEmpty()) {
            requireObeyed(settings.start().get(settings.start().size() - 1));
        }
    }

    void send(ModbusSettings.Write command) throws DeviceFault {
        write(() -> device.write(command.register(), secrets.words(command)), command.secret() != null);
        requireObeyed(command);
    }

    private void write(DeviceFault.Step step, boolean isSecret) throws DeviceFault {
        try {
            step.run();
            changed |= !isSecret;
            tookSecret |= isSecret;
        } catch (DeviceFault fault) {
            changed |= !fault.isRefusal();
            throw fault;
        }
    }

    private void requireObeyed(ModbusSettings.Write command) throws DeviceFault {
        ModbusSettings.Ready code = command.returnCode();
        if (code == null) {
            return;
        }
        List<Integer> success = code.register().encode(Objects.requireNonNull(code.value()));
        long deadline = System.nanoTime() + settings.longestWait().toNanos();
        while (true) {
            boolean late = System.nanoTime() - deadline > 0;
            List<Integer> words = device.read(code.register());
            if (words.equals(success)) {
                return;
            }
            if (late) {
                throw DeviceFault.notTaken(Notes.of(
                        "device.return_code",
                        command.register(),
                        code.register(),
                        code.register().show(words),
                        code.register().show(success)));
            }
            DeviceThread.sleep(poll());
        }
    }

    /** What the counter {@code ready} shows before a calculation; empty if there is none. */
    List<Integer> count() throws DeviceFault {
        ModbusSettings.Ready ready = settings.ready();
        return ready == null || ready.value() != null ? List.of() : device.read(ready.register());
    }

    boolean isReady(List<Integer> count) throws DeviceFault {
        ModbusSettings.Ready ready = settings.ready();
        if (ready == null) {
            return true;
        }
        List<Integer> words = device.read(ready.register());
        return ready.value() == null
                ? !words.equals(count)
                : words.equals(ready.register().encode(ready.value()));
    }
}
