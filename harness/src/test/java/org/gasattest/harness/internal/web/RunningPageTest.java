package org.gasattest.harness.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RunningPageTest {
    @TempDir
    Path folder;

    private Served served;
    private RunningPage first;

    @BeforeEach
    void startTheFirst() throws Exception {
        served = new Served(folder.resolve("jobs"), null);
        first = RunningPage.lookFor(folder.resolve("pages"), folder.resolve("jobs"), "1.2", Duration.ZERO);
        first.announce(served.server());
    }

    @AfterEach
    void stop() {
        first.close();
        served.close();
    }

    private Optional<RunningPage.Found> second(String jobs, String program) {
        try (RunningPage page =
                RunningPage.lookFor(folder.resolve("pages"), folder.resolve(jobs), program, Duration.ZERO)) {
            return page.found();
        }
    }

    private static int statusOf(URI address) throws IOException, InterruptedException {
        return Served.send(HttpRequest.newBuilder(address)).statusCode();
    }

    @Test
    void aSecondStartGetsATicketThatWorksOnce() throws Exception {
        RunningPage.Found page = second("jobs/../jobs", "1.2").orElseThrow();

        assertThat(page.address()).isEqualTo(served.server().address());
        assertThat(statusOf(page.addressForOneVisit())).isLessThan(400);
        assertThat(statusOf(page.addressForOneVisit())).isEqualTo(403);
        assertThat(Served.send(HttpRequest.newBuilder(page.address().resolve("/ticket"))
                                .POST(HttpRequest.BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void otherJobsAnotherBuildAndAnEndedPageAreNotJoined() throws IOException {
        Files.createDirectory(folder.resolve("other"));

        assertThat(second("other", "1.2")).isEmpty();
        assertThat(second("jobs", "1.3")).isEmpty();
        first.close();
        assertThat(second("jobs", "1.2")).isEmpty();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions")
    void theEntryIsPrivateAndAServerWithoutItsProofIsNotThePage() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("pages"))))
                .isEqualTo("rwx------");

        Path entry = folder.resolve("pages").toFile().listFiles()[0].toPath();
        Files.writeString(entry, RunningPage.entry(served.server().address(), "another"));
        assertThat(second("jobs", "1.2")).isEmpty();
    }
}
