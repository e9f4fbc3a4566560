package org.gasattest.benchmarks.internal.history;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Where benchmarks ran. Times can be compared only between runs that agree in all of this. */
public record Machine(String processor, int cores, String system, String jdk) {
    public static Machine current() {
        String processor = linuxProcessor()
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .orElse(property("os.arch"));
        return new Machine(
                processor,
                Runtime.getRuntime().availableProcessors(),
                property("os.name"),
                property("java.vm.name") + " " + Runtime.version());
    }

    private static String property(String name) {
        return Objects.requireNonNullElse(System.getProperty(name), "unknown");
    }

    private static Optional<String> linuxProcessor() {
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    public String description() {
        return processor + ", " + cores + " cores, " + system + ", " + jdk;
    }
}
