package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.harness.internal.subject.modbus.DeviceAddress;
import org.gasattest.harness.internal.subject.modbus.Secrets;
import org.gasattest.reference.internal.text.Message;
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
                terminal::note,
                new Secrets(name -> Optional.ofNullable(System.getenv(Secrets.VARIABLE + name))
                        .or(() -> typed(name, terminal)))));
    }

    /** A device that will be written. Its secrets are asked for now, and so never later or on a page. */
    Optional<Device> deviceToTest(Terminal terminal) {
        Optional<Device> device = device(terminal);
        interfaceFile().ifPresent(vendor -> vendor.likelyPasswords().forEach(terminal::warning));
        device.ifPresent(each -> each.secrets().require(each.interfaceFile().modbus()));
        return device;
    }

    private static Optional<String> typed(String name, Terminal terminal) {
        return Optional.ofNullable(terminal.interactive() ? System.console() : null)
                .map(console -> console.readPassword("%s ", terminal.say(Message.of("modbus.ask_secret", name))))
                .map(String::new);
    }
}
