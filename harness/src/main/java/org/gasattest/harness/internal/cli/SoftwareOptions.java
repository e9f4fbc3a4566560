package org.gasattest.harness.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.choice.Access;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.plugin.PluginSubject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Software that gasattest may run. It is named on the command line and nowhere else. */
final class SoftwareOptions {
    private static final BigDecimal LONGEST_TIMEOUT = BigDecimal.valueOf(86_400);

    @Option(
            names = "--exec",
            paramLabel = "COMMAND",
            description = "A program that reads the request from standard input and prints the response.")
    private @Nullable String command;

    @Option(names = "--plugin", paramLabel = "JAR", description = "A Java plug-in, run in a JVM of its own.")
    private @Nullable Path jar;

    @Option(names = "--interface", paramLabel = "FILE", description = "The software's own names, units and registers.")
    private @Nullable Path interfaceFile;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the software, and of its folder.")
    private @Nullable String name;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time that a program or plug-in has for one request (default: 60).")
    private @Nullable String timeout;

    Optional<ExternalSoftware> software() {
        return softwareOr(null);
    }

    Optional<ExternalSoftware> softwareOr(@Nullable Path response) {
        if (Stream.of(command, jar, response).filter(Objects::nonNull).count() > 1) {
            throw new BadInputException("give only one of --exec, --plugin and --response");
        }
        if (timeout != null && command == null && jar == null) {
            throw new BadInputException("--timeout goes with --exec or --plugin");
        }
        Optional<Access> access = access(response);
        if (access.isEmpty() && name != null) {
            throw new BadInputException("--name goes with --exec, --plugin or --response");
        }
        if (interfaceFile != null && (access.isEmpty() || jar != null)) {
            throw new BadInputException("--interface goes with --exec, --modbus or --response");
        }
        return access.map(each ->
                new ExternalSoftware(each, name, interfaceFile == null ? null : InterfaceFile.read(interfaceFile)));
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
            throw new BadInputException("--timeout: '" + text + "' is not above 0 and up to " + LONGEST_TIMEOUT + " s");
        }
        return Duration.ofMillis(Math.max(1, seconds.movePointRight(3).longValue()));
    }
}
