package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.harness.internal.subject.modbus.DeviceAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a device is, and what is kept for it. */
final class DeviceOptions {
    @Option(names = "--modbus", paramLabel = "ADDRESS")
    private @Nullable String address;

    @Option(names = "--interface", paramLabel = "FILE")
    private @Nullable Path interfaceFile;

    @Option(names = "--device-dir", paramLabel = "DIR")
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
                throw BadInputException.of("choice.goes_with", "--device-dir", "--modbus");
            }
            return Optional.empty();
        }
        return Optional.of(new Device(
                FlagValue.of("--modbus", () -> DeviceAddress.parse(typed)),
                interfaceFile().orElseThrow(() -> BadInputException.of("modbus.no_interface")),
                folder == null ? Device.usualFolder() : folder,
                terminal::note));
    }
}
