package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.edit;
import static org.gasattest.harness.internal.cli.Outputs.run;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.archive.folder.TemplateFiles;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
    @TempDir
    private static Path original;

    @TempDir
    private Path folder;

    /** Without its list of checksums, which a forger would simply write anew. */
    @BeforeAll
    static void attestAVendorThatFails() throws IOException {
        Path request = original.resolve("request");
        succeed("request --seed 1 --points-per-mixture 9 --rho-c 0.67..0.7 --limit K=0.1 --out", request);
        Path response = Outputs.respond(request, "gerg-91");
        run("attest --plan", request.resolve("plan.yaml"), "--response", response, "--out", original);
        Files.delete(original.resolve("response/SHA256SUMS"));
    }

    @BeforeEach
    void copy() throws IOException {
        Outputs.copy(original.resolve("response"), folder);
    }

    private String failure() {
        CommandRun run = run("verify", folder);
        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(1);
        return run.out();
    }

    @Test
    void aSoundRecordOfAFailureVerifies() {
        assertThat(succeed("verify", folder).out()).contains("verified. The verdict is fail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"points.csv", "record.json", "certificate.html"})
    void oneChangedDigitFailsIt(String name) throws IOException {
        Path file = folder.resolve(name);
        byte[] sound = Files.readAllBytes(file);
        int[] digits = IntStream.range(0, sound.length)
                .filter(i -> sound[i] >= '0' && sound[i] <= '9')
                .toArray();
        Random random = new Random(1);
        for (int trial = 0; trial < Integer.getInteger("digits", 25); trial++) {
            byte[] changed = sound.clone();
            int at = digits[trial == 0 ? 0 : random.nextInt(digits.length)];
            changed[at] = (byte) ('0' + (changed[at] - '0' + 1 + random.nextInt(9)) % 10);
            Files.write(file, changed);
            assertThat(failure()).contains("FAILED");
        }
    }

    @Test
    void theFirstDifferenceIsNamed() throws IOException {
        edit(folder.resolve("certificate.html"), text -> text.replaceFirst("30319", "30318"));
        assertThat(failure()).contains("certificate.html: it does not show this record.json", "30318");

        edit(folder.resolve("record.json"), text -> text.replaceFirst("\"n\": 54", "\"n\": 55"));
        assertThat(failure()).contains("record.json: results[0].n is 55, and should be 54");

        edit(folder.resolve("points.csv"), text -> text.replaceFirst(",z,0\\.9", ",z,0.8"));
        assertThat(failure()).contains("points.csv: line 2: reference is '0.8");
    }

    @Test
    void aForgedVerdictFailsEvenWithACertificateToMatch() throws IOException {
        edit(folder.resolve("record.json"), text -> text.replace("\"fail\"", "\"pass\""));
        SubjectFolder forged = new SubjectFolder(folder);
        Files.writeString(
                folder.resolve("certificate.html"),
                TemplateFiles.PLAIN.page(
                        forged.record(), Digest.sha256(forged.recordBytes()), forged.points(), Language.EN));

        assertThat(failure()).contains("verdict is \"pass\", and should be \"fail\"");
    }

    @Test
    void aBadPointCannotBeHiddenAsOutOfScope() throws IOException {
        edit(folder.resolve("points.csv"), text -> text.replaceFirst(",[^,]+,[^,]+,compared", ",,,out_of_scope"));

        assertThat(failure()).contains("points.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"points.csv", "record.json", "certificate.html"})
    void aMissingFileFailsItAndWindowsLineEndsAreExplained(String name) throws IOException {
        edit(folder.resolve(name), text -> text.replace("\n", "\r\n"));
        assertThat(failure()).contains(name, "carriage return");

        Files.delete(folder.resolve(name));
        assertThat(failure()).contains(name, "no such file");
    }

    @Test
    void aFolderWithNoAttestationIsBadInput() {
        assertThat(run("verify", original.resolve("request")).status()).isEqualTo(2);
        assertThat(run("verify", folder.resolve("absent")).status()).isEqualTo(2);
    }

    @Test
    void aParentsCheckPassesOverNothing() throws IOException {
        Path parent = folder.resolve("parent");
        Outputs.copy(original.resolve("response"), parent.resolve("sound"));
        Files.writeString(parent.resolve("sound/certificate - Copy.html"), "Pass");
        Files.writeString(Files.createDirectories(parent.resolve(".deep/er")).resolve("scan.pdf"), "Pass");
        assertThat(succeed("verify", parent).out()).contains("Copy.html: not checked", "scan.pdf: not checked");

        Files.writeString(Files.createDirectory(parent.resolve("bare")).resolve("certificate.pdf"), "Pass");

        CommandRun run = run("verify", parent);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("bare: FAILED. record.json", "sound: verified");
    }

    @Test
    void anEditedRecordIsNotRenderedThoughNothingElseIsLeftToContradictIt() throws IOException {
        Files.delete(folder.resolve("certificate.html"));
        edit(folder.resolve("record.json"), text -> text.replace("\"fail\"", "\"pass\""));

        for (String line : List.of("render", "render --plain")) {
            CommandRun run = run(line, folder);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("verdict is \"pass\", and should be \"fail\"");
        }
        assertThat(folder.resolve("certificate.html")).doesNotExist();
    }

    @Test
    void answersToASurveyThatTheRecordDoesNotNameFailIt() throws IOException {
        Path old = Outputs.copy(
                Outputs.ROOT.resolve("harness/src/test/resources/format-1/gerg-91"), folder.resolve("old"));
        Files.delete(old.resolve("SHA256SUMS"));
        Files.writeString(old.resolve("survey-answers.bin"), "made up");

        assertThat(run("verify", old).out()).contains("FAILED. survey-answers.bin");
    }

    @Test
    void aNewRecordUnderAnOldLayoutFails() throws IOException {
        edit(folder.resolve("certificate.html"), text -> text.replace("data-layout=\"3\"", "data-layout=\"1\""));

        assertThat(failure()).contains("would hide the warnings");
    }

    @Test
    void anOldRecordIsVerifiedAndRenderedWithWhatItLeavesOpen() throws IOException {
        Path old = Outputs.copy(
                Outputs.ROOT.resolve("harness/src/test/resources/format-1/gerg-91"), folder.resolve("old"));

        assertThat(succeed("render", old).err()).contains("Test set 1");
        succeed("render --lang ru", old);
        assertThat(old.resolve("certificate-ru.html")).content().contains("data-layout=\"3\"", "тестовом наборе 1");
        assertThat(succeed("verify", old).out()).contains("taken as stored", "Test set 1");
    }

    @Test
    void theOtherLanguageAndItsPdfAreAddedAndChecked() throws IOException {
        succeed("render --lang ru --pdf", folder);

        assertThat(folder.resolve("certificate-ru.html")).content().containsIgnoringCase("не соответствует");
        assertThat(folder.resolve("certificate.html"))
                .hasSameBinaryContentAs(original.resolve("response/certificate.html"));
        assertThat(succeed("verify", folder).out()).contains("verified");

        Files.copy(folder.resolve("certificate-ru.pdf"), folder.resolve("certificate.pdf"));
        assertThat(failure()).contains("certificate.pdf: ");
        assertThat(run("render", folder).err()).contains("has been changed", "certificate.pdf");
    }

    @Test
    void aLaboratorysTemplateTravelsWithTheCertificate() throws IOException {
        String template = succeed("render --print-template").out().replace("</body>", "<p>Our own line</p></body>");
        Files.writeString(folder.resolve("own.ftlh"), template);
        Path plan = Files.writeString(folder.resolve("plan.yaml"), "laboratory: {template: own.ftlh}");
        succeed("attest sd-13-2008 --plan", plan, "--out", folder.resolve("out"));
        Path subject = folder.resolve("out/sd-13-2008");
        Files.delete(folder.resolve("own.ftlh"));

        assertThat(subject.resolve("certificate.html")).content().contains("Our own line");
        assertThat(succeed("verify", subject).out()).contains("verified", "the laboratory's own template");
        assertThat(succeed("render --plain", subject).out())
                .contains("sd-13-2008")
                .doesNotContain("Our own line");
    }

    @Test
    void aTemplateThatTheRecordDoesNotNameIsNeitherUsedNorAccepted() throws IOException {
        Files.writeString(
                folder.resolve("template.ftlh"),
                succeed("render --print-template").out());

        assertThat(failure()).contains("template.ftlh is not a file that record.json names");
        assertThat(run("render --lang ru", folder).status()).isEqualTo(2);
    }
}
