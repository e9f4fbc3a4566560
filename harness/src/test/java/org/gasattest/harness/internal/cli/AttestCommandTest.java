package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.record;
import static org.gasattest.harness.internal.cli.Outputs.run;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttestCommandTest {
    @TempDir
    private Path folder;

    @Test
    void withNoSubjectEveryOtherMethodIsAttested() throws IOException {
        CommandRun run = succeed("attest --out", folder);

        for (String id : List.of(
                "nx19",
                "gerg-91",
                "gost-30319.1-96",
                "gost-30319.1-96-nx19",
                "gost-30319.1-96-linear",
                "sd-13-2008",
                "sd-13-2008-detail",
                "gost-r-70927-2023",
                "aga8-detail",
                "gost-30319.3-2015",
                "gerg-2008")) {
            JsonNode record = record(folder.resolve(id));
            assertThat(record.get("verdict").asText()).isEqualTo("attested");
            assertThat(record.get("procedure").asText()).isEqualTo("section_6");
            assertThat(folder.resolve("index.html")).content().contains(id + "/certificate.html");
        }
        assertThat(folder.resolve("gost-30319.3-96")).doesNotExist();
        assertThat(run.out()).contains("speed_of_sound: the 1.5 % stated in GOST 30319.1-96, 5.5 is not confirmed");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("nx19/points.csv")).get(0))
                .startsWith("mixture,p_MPa,T_K,property,reference,value,deviation,status");
    }

    @Test
    void aBrokenLimitGivesStatusOneAndTheReportsForCi() throws IOException {
        Path junit = folder.resolve("ci/junit.xml");
        Path markdown = folder.resolve("ci/summary.md");

        CommandRun run = run(
                "attest gerg-91 --limit density=0.1 --limit K=5 --out",
                folder,
                "--junit",
                junit,
                "--markdown",
                markdown);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("gerg-91: fail", "above the limit of 0.1 %");
        assertThat(junit).content().contains("failures=\"2\"", "gerg-91: density");
        assertThat(markdown).content().contains("limit 0.1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gerg91                               | unknown method 'gerg91'. Did you mean 'gerg-91'
            --reference nothing                  | --reference: unknown method
            --pressure 7..1                      | --pressure:
            --pressure NaN..5                    | --pressure:
            --pressure 100000..5000000           | Pa
            --temperature -20..20                | --temperature:
            --temperature 5..20                  | C
            --limit densty=1                     | Did you mean 'density'
            --limit density=NaN                  | --limit:
            --limit density=-1                   | not a percentage above 0
            --limit K=1 --limit K=2              | K is given twice
            --mixtures 0                         | --mixtures:
            --mixtures 200 --points-per-mixture 100000 | the limits are
            --seed 1.5                           | not a whole number
            --lang de                            | --lang
            gerg-91 --rho-c 1.0..1.05            | no gas of Table 3
            gerg-91 --temperature 400..450       | no state is in scope
            --plan absent.yaml                   | absent.yaml
            --name x                             | --name goes with
            --exec a --response b                | only one of
            --exec a --timeout 0                 | --timeout:
            --response r.csv --survey --test-set 2 | a survey cannot be made of --response
            nx19 gerg-91 --response absent.csv   | absent.csv
            nx19 --exec a --name NX19            | two subjects are called
            """)
    void badInputNamesItsCauseAndLeavesNothing(String arguments, String cause) {
        CommandRun run = run("attest " + arguments + " --out", folder.resolve("new/out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("error: ").contains(cause).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderThatCannotBeWrittenOrIsSomeoneElsesIsRefused() throws IOException {
        Files.writeString(folder.resolve("file"), "mine");
        Files.writeString(Files.createDirectories(folder.resolve("site")).resolve("index.html"), "mine");
        Files.writeString(Files.createDirectories(folder.resolve("src/nx19")).resolve("nx19.c"), "mine");
        Map<String, String> before = Outputs.snapshot(folder);

        for (String out : List.of("file", "file/below", "site", "src")) {
            CommandRun run = run("attest nx19 --out", folder.resolve(out));
            assertThat(run.status()).as(out).isEqualTo(2);
            assertThat(run.err()).contains(folder.resolve(out).toString());
        }
        assertThat(Outputs.snapshot(folder)).isEqualTo(before);
    }

    @Test
    void aRussianLocaleChangesNothing() throws IOException {
        String line = "attest gost-30319.1-96 --limit viscosity=20,5 --survey-states 1000 --plan";
        Path plan = Files.writeString(
                folder.resolve("plan.yaml"), "survey: {sets: 2}\nproperties: viscosity\ntemperature: 290..360");
        CommandRun plain = succeed(line, plan, "--out", folder.resolve("out"));
        Path earlier = Outputs.copy(folder.resolve("out/gost-30319.1-96"), folder.resolve("earlier"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ru-RU"));
        try {
            assertThat(succeed(line, plan, "--out", folder.resolve("out")).out())
                    .isEqualTo(plain.out());
            assertThat(succeed("verify", earlier).out()).contains("verified");
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(folder.resolve("out/gost-30319.1-96/points.csv"))
                .hasSameBinaryContentAs(earlier.resolve("points.csv"));
    }

    @Test
    void flagsOverrideThePlanAndAnotherReferenceIsNoSection6Attestation() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.yaml"), "seed: 5\nmixtures: 7\nreference: gerg-2008\n");

        CommandRun run = succeed("attest gerg-91 --mixtures 5 --out", folder, "--plan", plan);

        JsonNode record = record(folder.resolve("gerg-91"));
        assertThat(record.get("plan").get("seed").asInt()).isEqualTo(5);
        assertThat(record.get("mixtures")).hasSize(5);
        assertThat(run.out()).contains("Not a section 6 attestation. The reference is gerg-2008");
        assertThat(folder.resolve("gerg-91/certificate.html")).content().doesNotContain("Certificate of attestation");
    }

    @Test
    void aMethodThatThePlanDoesNotReachIsPassedOverUnlessItWasNamed() {
        CommandRun run = succeed("attest --properties viscosity --out", folder);

        assertThat(run.err()).contains("note: nx19 cannot be tested");
        assertThat(folder.resolve("gost-30319.1-96")).isDirectory();
        assertThat(folder.resolve("nx19")).doesNotExist();
    }

    @Test
    void aSecondRunKeepsOtherSubjectsAndTheUsersOwnFiles() throws IOException {
        succeed("attest nx19 sd-13-2008 --out", folder);
        succeed("render --lang ru", folder.resolve("nx19"));
        Files.writeString(folder.resolve("nx19/signed.txt"), "mine");

        succeed("attest nx19 --seed 2 --out", folder);

        assertThat(folder.resolve("nx19/signed.txt")).hasContent("mine");
        assertThat(folder.resolve("nx19/certificate-ru.html")).doesNotExist();
        assertThat(folder.resolve("index.html")).content().contains("nx19/", "sd-13-2008/");
        assertThat(succeed("verify", folder).out()).hasLineCount(4).contains("signed.txt: not checked");
    }

    @Test
    void aWeakTestIsNamedInTheTerminalAndInTheSummaryForCi() {
        Path summary = folder.resolve("summary.md");

        CommandRun run = succeed(
                "attest nx19 --reference nx19 --max-deviation K=10 --points-per-mixture 4 --markdown",
                summary,
                "--out",
                folder.resolve("out"));

        assertThat(run.out()).contains("Warning: K: the limit on deviations is 10 %");
        assertThat(summary).content().contains("the limit on deviations is 10 %");
    }

    @Test
    void aRangeThatIsLessThanTheReferencesIsPointedOut() throws IOException {
        Path request = folder.resolve("request");
        succeed("request --properties K --mixtures 1 --points-per-mixture 4 --out", request);
        Path response = Outputs.respond(request, "gost-30319.3-96");

        CommandRun run = succeed(
                "attest --plan", request.resolve("plan.yaml"), "--response", response, "--out", folder.resolve("out"));

        assertThat(run.err()).contains("less than the range of gost-30319.3-96", "--temperature 240..480");
    }

    /** Single gases keep 3 % at four states, or do not, but the scan finds far more whatever the draw. */
    @Test
    void aVerdictThatTheSurveyFixesDoesNotDependOnTheDraw() throws IOException {
        CommandRun run = run(
                "attest gerg-91 --test-set 1 --properties K --mixtures 1 --points-per-mixture 4 --max-deviation K=3"
                        + " --survey-states 1000 --survey-sets 40 --out",
                folder);

        assertThat(record(folder.resolve("gerg-91"))
                        .at("/survey/0/spread/depends_on_draw")
                        .asBoolean())
                .isTrue();
        assertThat(run.out()).contains("rules out a pass with every set").doesNotContain("depends on the draw");
    }

    @Test
    void aListedPropertyThatCannotBeTestedIsIncomplete() {
        for (String line : List.of(
                "gerg-91 --properties density,viscosity --limit density=5",
                "gost-30319.1-96 --properties speed_of_sound,viscosity --pressure 10.5..12")) {
            CommandRun run = run("attest " + line + " --out", folder);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out()).contains(": incomplete", "is listed in the plan, but it could not be tested");
        }
    }

    @Test
    void aRangeThatIsCutDownIsNoted() {
        assertThat(succeed("attest gerg-91 --pressure 1..20 --rho-c 0.60..0.70 --out", folder)
                        .err())
                .contains("tested over 1..12 MPa", "only from 0.6702..0.7 kg/m3");
    }
}
