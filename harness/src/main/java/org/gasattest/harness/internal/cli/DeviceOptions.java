package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.harness.internal.subject.modbus.DeviceAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a device is, and what is kept for it. */
final class DeviceOptions {
    @Option(
            names = "--modbus",
            paramLabel = "ADDRESS",
            description =
                    "A device at tcp://HOST:PORT or rtu:PORT. Never a meter in service: its inputs are overwritten.")
    private @Nullable String address;

    @Option(names = "--interface", paramLabel = "FILE", description = "The software's own names, units and registers.")
    private @Nullable Path interfaceFile;

    @Option(
            names = "--device-dir",
            paramLabel = "DIR",
            description =
                    "Where a device's settings and answers are kept during a run (default: .gasattest/devices in the home folder).")
    private @Nullable Path folder;

    boolean namesDevice() {
        return address != null;
    }

    Optional<InterfaceFile> interfaceFile() {
        return Optional.ofNullable(interfaceFile).map(InterfaceFile::read);
    }

    Optional<Device> device(Terminal terminal) {
        String typed = address;
        if (typed == null) {
            if (folder != null) {
                throw new BadInputException("--device-dir goes with --modbus");
            }
            return Optional.empty();
        }
        return Optional.of(new Device(
                FlagValue.of("--modbus", () -> DeviceAddress.parse(typed)),
                interfaceFile()
                        .orElseThrow(() -> new BadInputException(
                                "--modbus needs --interface: a plan alone never says which registers are written")),
                folder == null ? Device.usualFolder() : folder,
                terminal::note));
    }
}
