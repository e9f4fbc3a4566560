package org.gasattest.harness.internal.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.attestation.choice.DeviceTrial;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.modbus.CheckedState;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.reference.internal.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
public final class DeviceCommand implements Callable<Integer> {
    private enum Action {
        CHECK,
        RESTORE,
        FORGET
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "check|restore|forget")
    private Action action = Action.CHECK;

    @Mixin
    private DeviceOptions options = new DeviceOptions();

    @Mixin
    private PlanOptions plan = new PlanOptions();

    DeviceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Device device = (action == Action.CHECK ? options.deviceToTest(terminal) : options.device(terminal))
                .orElseThrow(() -> BadInputException.of("modbus.no_device"));
        if (action == Action.CHECK) {
            CheckedState state = DeviceTrial.of(device, plan.draft(terminal::note));
            new DeviceSummary(terminal).print(state);
            return state.isSound() ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
        }
        Optional<Device.Restored> restored = action == Action.RESTORE ? device.restore() : Optional.empty();
        if (restored.isPresent() && !restored.get().wasSeen()) {
            return ExitStatus.NOT_ACCEPTED;
        }
        Optional<Message> done = action == Action.RESTORE
                ? restored.map(each -> Message.of("modbus.restored_to", each.saved()))
                : device.forget().map(file -> Message.of("modbus.forgotten", file));
        terminal.println(done.orElse(Message.of("modbus.nothing_to_restore", device.address())));
        return ExitStatus.DONE;
    }
}
