package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.archive.verify.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, killed or run side by side in one output folder. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class InterruptedRunIT {
    @TempDir
    private Path out;

    private Process attest(String... flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                Project.ROOT.resolve("target/gasattest.jar").toString(),
                "attest",
                "nx19",
                "--out",
                out.toString()));
        command.addAll(List.of(flags));
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private long seedOfTheWholeResult() throws Exception {
        return Verification.of(new SubjectFolder(out.resolve("nx19")), stage -> {})
                .record()
                .plan()
                .seed();
    }

    private List<Path> drafts() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.filter(file -> file.getFileName().toString().startsWith(".draft-"))
                    .toList();
        }
    }

    @Test
    void aKilledRunLeavesTheEarlierResultAndTwoAtOnceLeaveOneWhole() throws Exception {
        assertThat(attest("--seed", "1").waitFor()).isZero();

        // The PDF comes last and takes a while, so the kill falls between the first file and the last.
        Process killed = attest("--seed", "2", "--pdf");
        while (drafts().stream().noneMatch(draft -> Files.exists(draft.resolve("nx19/record.json")))) {
            assertThat(killed.isAlive()).isTrue();
            Thread.sleep(2);
        }
        killed.destroyForcibly().waitFor();
        assertThat(drafts()).hasSize(1);
        assertThat(seedOfTheWholeResult()).isEqualTo(1);

        Process one = attest("--seed", "3");
        Process other = attest("--seed", "4");
        assertThat(List.of(one.waitFor(), other.waitFor())).containsOnly(0);
        assertThat(seedOfTheWholeResult()).isIn(3L, 4L);
        assertThat(drafts()).isEmpty();
    }
}
