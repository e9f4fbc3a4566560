package org.gasattest.harness.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.choice.Access;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.modbus.DeviceSubject;
import org.gasattest.harness.internal.subject.plugin.PluginSubject;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Software that gasattest may run. It is named on the command line and nowhere else. */
final class SoftwareOptions {
    private static final BigDecimal LONGEST_TIMEOUT = BigDecimal.valueOf(86_400);

    @Option(names = "--exec", paramLabel = "COMMAND")
    private @Nullable String command;

    @Option(names = "--plugin", paramLabel = "JAR")
    private @Nullable Path jar;

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Option(names = "--resume")
    private boolean resume;

    @Option(names = "--name", paramLabel = "NAME")
    private @Nullable String name;

    @Option(names = "--timeout", paramLabel = "SECONDS")
    private @Nullable String timeout;

    /** The terminal is told what must not wait for a result, such as whether a device was restored. */
    Optional<ExternalSoftware> software(Terminal terminal) {
        return softwareOr(null, terminal);
    }

    Optional<ExternalSoftware> softwareOr(@Nullable Path response, Terminal terminal) {
        if (Stream.of(command, jar, response).filter(Objects::nonNull).count() + (device.namesDevice() ? 1 : 0) > 1) {
            throw BadInputException.of("choice.only_one");
        }
        if (timeout != null && command == null && jar == null) {
            throw BadInputException.of("choice.goes_with", "--timeout", Message.of("list.or", "--exec", "--plugin"));
        }
        if (resume && !device.namesDevice()) {
            throw BadInputException.of("choice.goes_with", "--resume", "--modbus");
        }
        DeviceSubject.Resume goOn = resume ? DeviceSubject.Resume.YES : DeviceSubject.Resume.NO;
        Optional<Access> access = device.deviceToTest(terminal)
                .<Access>map(each -> new Access.Modbus(each, goOn))
                .or(() -> access(response));
        if (access.isEmpty() && name != null) {
            throw BadInputException.of(
                    "choice.goes_with", "--name", Message.of("list.or", "--exec, --plugin, --modbus", "--response"));
        }
        InterfaceFile vendor = device.interfaceFile().orElse(null);
        if (vendor != null && (access.isEmpty() || jar != null)) {
            throw BadInputException.of(
                    "choice.goes_with", "--interface", Message.of("list.or", "--exec, --modbus", "--response"));
        }
        return access.map(each -> new ExternalSoftware(each, name, vendor));
    }

    private Optional<Access> access(@Nullable Path response) {
        if (command != null) {
            return Optional.of(new Access.Program(new ExecSubject(command, timeout())));
        }
        if (jar != null) {
            return Optional.of(new Access.Plugin(new PluginSubject(jar, timeout())));
        }
        return Optional.ofNullable(response).map(file -> new Access.Response(new ResponseFile(file)));
    }

    private Duration timeout() {
        String text = timeout;
        if (text == null) {
            return ExecSubject.DEFAULT_TIMEOUT;
        }
        BigDecimal seconds = FlagValue.of("--timeout", () -> NumberText.parse(text));
        if (seconds.signum() <= 0 || seconds.compareTo(LONGEST_TIMEOUT) > 0) {
            throw BadInputException.of("choice.bad_timeout", text, LONGEST_TIMEOUT);
        }
        return Duration.ofMillis(Math.max(1, seconds.movePointRight(3).longValue()));
    }
}
