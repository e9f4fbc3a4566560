package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signs with poppler's pdfsig, and a key that is made for the test. */
class VerifySignedPdfTest {
    @TempDir
    private Path folder;

    private void tool(String... command) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .anyMatch(place -> new File(place, command[0]).canExecute()),
                command[0] + " is not on the PATH");
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        assertThat(process.waitFor()).as(Files.readString(log, ISO_8859_1)).isZero();
    }

    @Test
    void aStoredPdfThatAnotherProgramSignedVerifiesUntilItIsChanged() throws IOException, InterruptedException {
        Path subject = Outputs.copy(
                Outputs.ROOT.resolve("harness/src/test/resources/format-1/z-for-k"), folder.resolve("subject"));
        Path pdf = subject.resolve("certificate.pdf");
        Files.write(folder.resolve("noise"), new byte[64]);
        tool("certutil", "-N", "-d", "sql:.", "--empty-password");
        tool("certutil -S -x -d sql:. -n key -s CN=test -t ,, -z noise -k rsa -g 2048".split(" "));
        tool("pdfsig", "-nssdir", "sql:.", "-add-signature", "-nick", "key", pdf.toString(), "signed.pdf");
        Files.move(folder.resolve("signed.pdf"), pdf, StandardCopyOption.REPLACE_EXISTING);

        assertThat(Outputs.succeed("verify", subject).out())
                .contains("certificate.pdf is signed", "identity", "no visible stamp");

        try (PDDocument document = Loader.loadPDF(Files.readAllBytes(pdf));
                OutputStream changed = Files.newOutputStream(pdf)) {
            try (PDPageContentStream box = new PDPageContentStream(
                    document, document.getPage(0), PDPageContentStream.AppendMode.APPEND, true)) {
                box.addRect(200, 500, 50, 20);
                box.fill();
            }
            document.saveIncremental(changed);
        }
        assertThat(Outputs.run("verify", subject).out()).contains("FAILED. certificate.pdf: page 1 differs");
    }

    @Test
    void aTimestampIsNotCalledASignatureAndAnEmptyFieldIsNamed() throws IOException {
        Path subject = Outputs.copy(
                Outputs.ROOT.resolve("harness/src/test/resources/format-1/z-for-k"), folder.resolve("subject"));
        Path pdf = subject.resolve("certificate.pdf");
        try (PDDocument document = Loader.loadPDF(Files.readAllBytes(pdf));
                OutputStream stamped = Files.newOutputStream(pdf)) {
            PDSignature timestamp = new PDSignature();
            timestamp.setType(COSName.DOC_TIME_STAMP);
            document.addSignature(timestamp, content -> new byte[] {1});
            PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
            form.getCOSObject().getCOSArray(COSName.FIELDS).add(new PDSignatureField(form));
            document.saveIncremental(stamped);
        }

        assertThat(Outputs.succeed("verify", subject).out())
                .contains("certificate.pdf is not signed. It has a timestamp", "nobody has signed: 1")
                .doesNotContain("is signed");
    }
}
