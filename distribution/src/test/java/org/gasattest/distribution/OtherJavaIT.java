package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A record made on one release of Java verifies on another. */
class OtherJavaIT {
    private static final Path OWN = Path.of(System.getProperty("java.home"));

    @TempDir
    private Path folder;

    /** Package managers put their JDKs side by side. One elsewhere is named by OTHER_JAVA_HOME. */
    private static Optional<Path> otherJava() throws IOException {
        String named = System.getenv("OTHER_JAVA_HOME");
        if (named != null) {
            return Optional.of(Path.of(named)).filter(OtherJavaIT::isAnotherRelease);
        }
        try (Stream<Path> homes = Files.list(OWN.getParent())) {
            return homes.sorted().filter(OtherJavaIT::isAnotherRelease).findFirst();
        }
    }

    private static boolean isAnotherRelease(Path home) {
        try (Stream<String> lines = Files.lines(home.resolve("release"))) {
            return lines.filter(line -> line.matches("JAVA_VERSION=\"\\d+.*"))
                    .map(line -> Integer.parseInt(line.replaceFirst("\\D+(\\d+).*", "$1")))
                    .anyMatch(release ->
                            release >= 17 && release != Runtime.version().feature());
        } catch (IOException notAJavaHome) {
            return false;
        }
    }

    private Launch run(Path home, String... arguments) throws Exception {
        Stream<String> start = Stream.of(
                home.resolve("bin/java").toString(),
                // The run that makes the records has both compilers, as a user's has.
                "-XX:TieredStopAtLevel=" + (arguments[0].equals("attest") ? 4 : 1),
                "-XX:+UseSerialGC",
                "-jar",
                Project.ROOT.resolve("target/gasattest.jar").toString());
        Launch launch = Launch.of(
                folder, Map.of(), Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
        assertThat(launch.status()).as(launch.out() + launch.err()).isZero();
        return launch;
    }

    @Test
    void eachVerifiesTheOthersRecords() throws Exception {
        Optional<Path> other = otherJava();
        assumeTrue(other.isPresent(), "no other release of Java is installed beside this one");

        run(other.get(), "attest");
        assertThat(run(OWN, "verify", "out").out()).contains("gerg-2008: verified", "nx19: verified");

        // These were made on Java 17, and hold a survey and a PDF.
        Path stored = Project.ROOT.resolve("harness/src/test/resources/format-1");
        assertThat(run(other.get(), "verify", stored.toString()).out()).contains("surveyed-program: verified");
    }
}
