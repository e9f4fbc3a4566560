package org.gasattest.reports.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A headless browser: the one that the variable CHROMIUM names, or else one on the PATH. */
final class Chromium {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    private Chromium() {}

    /** Its standard output. The test is skipped where there is no browser. */
    static String run(Path folder, String... arguments) throws IOException, InterruptedException {
        Optional<Path> program =
                Optional.ofNullable(System.getenv("CHROMIUM")).map(Path::of).or(Chromium::onPath);
        assumeTrue(program.isPresent(), "no Chromium on the PATH, and the variable CHROMIUM is not set");
        List<String> command = new ArrayList<>(List.of(program.orElseThrow().toString()));
        command.addAll(FLAGS);
        command.add("--user-data-dir=" + Files.createTempDirectory(folder, "profile"));
        if ("root".equals(System.getProperty("user.name"))) {
            // It will not start as root otherwise.
            command.add("--no-sandbox");
        }
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES))
                    .as("the browser ended")
                    .isTrue();
            assertThat(browser.exitValue()).as(Files.readString(errors)).isZero();
            return Files.readString(output);
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
    }

    private static Optional<Path> onPath() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
    }
}
