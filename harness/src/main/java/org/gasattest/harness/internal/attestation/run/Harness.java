package org.gasattest.harness.internal.attestation.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reports.internal.record.AttestationRecord.Run;
import org.gasattest.reports.internal.record.Software;

/** The identity of this program, which every certificate carries. */
public final class Harness {
    private Harness() {}

    /** The name, the version, and the SHA-256 of the jar that is running. */
    public static Software identity() {
        try {
            Path code = Path.of(Harness.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Software(
                    "gasattest",
                    version(),
                    List.of(new Software.Checksum(
                            code.getFileName().toString(), Digest.SHA256.title(), checksumOf(code), null)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
    }

    static String version() {
        try (InputStream version = Objects.requireNonNull(Harness.class.getResourceAsStream("version.txt"))) {
            return new String(version.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** In a build or an IDE the code is a folder of classes, not a jar. */
    private static String checksumOf(Path code) throws IOException {
        if (!Files.isDirectory(code)) {
            return Digest.SHA256.of(code);
        }
        try (Stream<Path> files = Files.walk(code)) {
            return Digest.sha256(files.filter(Files::isRegularFile)
                    .sorted()
                    .map(Digest.SHA256::of)
                    .collect(Collectors.joining())
                    .getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A run that starts now, on this machine. */
    public static Run run() {
        return new Run(
                OffsetDateTime.now(ZoneId.systemDefault())
                        .truncatedTo(ChronoUnit.SECONDS)
                        .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
                identity(),
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    }
}
