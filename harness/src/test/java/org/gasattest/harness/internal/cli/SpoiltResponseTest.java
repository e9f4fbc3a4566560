package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From request to verdict with no limit set, where only the answers' being whole stands before a certificate. */
class SpoiltResponseTest {
    @TempDir
    static Path folder;

    private static String sound;

    @BeforeAll
    static void askAndAnswer() {
        CommandRun.of("request", "--seed", 3, "--mixtures", 2, "--points-per-mixture", 9, "--out", folder);
        sound = CommandRun.of(
                        "calc", "--method", "gerg-91", "--format", "csv", "--points", folder.resolve("request.csv"))
                .out();
    }

    private static CommandRun attest(String kind, Object subject) {
        return CommandRun.of(
                "attest",
                "--plan",
                folder.resolve("plan.yaml"),
                kind,
                subject,
                "--name=v",
                "--out",
                folder.resolve("out"));
    }

    private static Path response(String regex, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("response.csv"), sound.replaceAll("(?m)" + regex, replacement.replace(" / ", "\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,                   | ;                  | 0 | v: attested
            ^g.*-7,.*           | ``                 | 1 | v: incomplete
            ^g.*-7,.*           | $0 / $0            | 1 | repeats the id
            ^(g.*)-7,(.*)       | $0 / $1-99,$2      | 1 | which the request does not have
            ^(g.*-7),[^,]*      | $1,NaN             | 1 | v: incomplete
            ^(g.*-7),[^,]*      | $1,-9999           | 1 | v: incomplete
            ^(g[^,]*),.*        | $1,0,0,0           | 1 | v: incomplete
            ^(g.*-7),[^,]*      | $1,1.05.2026       | 2 | cell B8: '1.05.2026' is a date
            ^g\\w+              | g000000000000      | 2 | answers another request
            """)
    void onlyAWholeResponseIsAttested(String regex, String replacement, int status, String message) throws IOException {
        CommandRun run = attest("--response", response(regex, replacement));
        assertThat(run.out() + run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The subject is written for a POSIX shell")
    void aColumnLeftEmptyIsSpareInAFileButMissingFromAProgram() throws IOException {
        Path file = response("^(g[^,]*),[^,]*", "$1,");
        assertThat(attest("--response", file).out()).contains("v: attested").doesNotContain(" z ");
        assertThat(attest("--exec", "cat '" + file + "'").out()).contains("v: incomplete");
    }
}
