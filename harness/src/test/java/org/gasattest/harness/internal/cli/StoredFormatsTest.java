package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored with releases 1.0.0, 1.1.0 and 1.2.0: formats 1 to 3. These files are never made anew: a later format goes beside them. */
class StoredFormatsTest {
    private static final Path STORED = Outputs.ROOT.resolve("harness/src/test/resources");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "format-1/gerg-91, attested",
        "format-1/surveyed-program, fail",
        "format-1/gost-30319.3-2015, attested",
        "format-1/conformity-2015, pass",
        "format-1/z-for-k, fail",
        "format-2/gerg-91, pass",
        "format-2/iso-at-15, fail",
        "format-2/device, pass",
        "format-3/survey, fail",
        "format-3/jobs/corrector/out/corrector, pass"
    })
    void aFolderVerifiesIsValidAndRendersAgain(String name, String verdict) throws IOException {
        Outputs.copy(STORED.resolve(name), folder);

        succeed("render --lang en", folder);

        assertThat(succeed("verify", folder).out()).contains("verified. The verdict is " + verdict);
        assertThat(Outputs.objections("record", Outputs.record(folder))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "format-1, 1, z",
        "format-1/request, 1, speed_of_sound",
        "format-2/request, 2, viscosity",
        "format-3/request, 3, conversion_factor"
    })
    void aPlanStillMakesTheRequestThatItsResponseAnswers(String name, int testSet, String lastProperty)
            throws IOException {
        Path stored = STORED.resolve(name);
        CommandRun run = succeed(
                "attest --plan",
                stored.resolve("plan.yaml"),
                "--response",
                stored.resolve("response.csv"),
                "--out",
                folder);

        assertThat(run.out()).contains("response: pass");
        JsonNode record = Outputs.record(folder.resolve("response"));
        assertThat(record.at("/plan/test_set").asInt()).isEqualTo(testSet);
        assertThat(record.get("results"))
                .last()
                .extracting(result -> result.get("property").asText())
                .isEqualTo(lastProperty);
    }

    /** The checksums are taken away and the page is made anew, so that only the record itself can give the change away. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z seems to stand where K | z stands in place of K     | true
            above the limit of       | which is over the limit of | true
            deviation is 0.29 %      | deviation is 0.029 %       | false
            """)
    void adviceIsTakenAsStoredButNoFigureIs(String was, String becomes, boolean verifies) throws IOException {
        Outputs.copy(STORED.resolve("format-1/z-for-k"), folder);
        for (String name : List.of("SHA256SUMS", "certificate.html", "certificate.pdf", "certificate-ru.html")) {
            Files.delete(folder.resolve(name));
        }
        Path record = folder.resolve("record.json");
        assertThat(record).content(UTF_8).contains(was);
        Files.writeString(record, Files.readString(record).replace(was, becomes));

        assertThat(CommandRun.of("render", folder).status() == 0).isEqualTo(verifies);
        CommandRun run = CommandRun.of("verify", folder);
        assertThat(run.status() == 0).isEqualTo(verifies);
        assertThat(run.out().contains("as stored")).isEqualTo(verifies);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format-1/baseline.json      | nx19                                                                     | 4
            format-1/baseline-1996.json | gost-30319.3-96 --conformity --mixtures 2                                | 7
            format-1/baseline-2015.json | gost-30319.3-2015 --reference gost-30319.3-2015 --conformity --mixtures 2 | 6
            format-2/baseline.json      | sgerg-88 --reference sgerg-88 --properties z --mixtures 2                | 2
            format-3/baseline.json      | aga8-gross-2 --reference aga8-gross-2 --conformity --properties z --mixtures 2 | 2
            """)
    void aBaselineStillGates(String name, String flags, int checks) {
        assertThat(succeed("gate " + flags + " --points-per-mixture 4 --baseline", STORED.resolve(name))
                        .out())
                .contains("Checks passed: " + checks + "; failed: 0; skipped: 0");
    }
}
