package org.gasattest.reports.internal.certificate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.gasattest.reports.internal.pdf.CertificatePdf;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Resources;
import org.junit.jupiter.api.Test;

/**
 * Keeps a released layout as it is, since verification renders a stored record again and compares bytes. The checksums
 * say nothing of whether a page is right; the other tests do. A new note may be added: no stored record has it.
 */
class LayoutTest {
    private static final String CHECKSUMS = "layout-1.txt";

    @Test
    void theReleasedLayoutHasNotChanged() throws Exception {
        Map<String, String> parts = new TreeMap<>();
        for (Shape shape : Shape.values()) {
            parts.put(
                    "page/" + shape,
                    shape.sample().html(Language.EN) + shape.sample().html(Language.RU));
        }
        parts.put("pdf", pagesOf(CertificatePdf.of(Shape.WRONG_CHECKSUM.sample().html(Language.RU))));
        for (String name : List.of("messages_en", "messages_ru", "citations_ru")) {
            parts.put("words/" + name, bundle(name).toString());
        }
        for (String name : List.of("attestation", "candidates", "equations", "inputs")) {
            bundle("notes/" + name + "_ru").forEach((code, text) -> parts.put("note/" + code, text.toString()));
        }
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, String> part : parts.entrySet()) {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(part.getValue().getBytes(UTF_8));
            found.add(HexFormat.of().formatHex(digest, 0, 6) + " " + part.getKey());
        }
        Files.writeString(Path.of("target", CHECKSUMS), String.join("\n", found) + "\n");
        try (InputStream released = LayoutTest.class.getResourceAsStream(CHECKSUMS)) {
            assertThat(new String(released.readAllBytes(), UTF_8).lines())
                    .isNotEmpty()
                    .filteredOn(line -> !found.contains(line))
                    .as("changed parts of layout 1, with which old folders no longer verify; see docs/certificate.md")
                    .isEmpty();
        }
    }

    private static Map<Object, Object> bundle(String name) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Resources.text(name + ".properties")));
        return new TreeMap<>(texts);
    }

    /** Unpacked, since compression may differ between JDKs. */
    private static String pagesOf(byte[] file) throws IOException {
        StringBuilder pages = new StringBuilder();
        try (PDDocument pdf = Loader.loadPDF(file)) {
            for (PDPage page : pdf.getPages()) {
                try (InputStream content = page.getContents()) {
                    pages.append(new String(content.readAllBytes(), ISO_8859_1));
                }
            }
        }
        return pages.toString();
    }
}
