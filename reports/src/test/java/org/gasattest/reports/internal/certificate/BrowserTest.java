package org.gasattest.reports.internal.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Printable;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Opens every shape of certificate in one browser, where measure.js reports what is laid out. */
class BrowserTest {
    private static final List<String> MEDIA = List.of("screen", "narrow", "print");

    @TempDir
    static Path folder;

    private static JsonNode seen;

    @BeforeAll
    static void open() throws IOException, InterruptedException {
        StringBuilder frames = new StringBuilder("<!DOCTYPE html><meta charset=utf-8><pre id=result></pre>");
        for (Shape shape : Shape.values()) {
            for (Language language : Language.values()) {
                // The longer words go with the wider font.
                String family = language == Language.RU ? "DejaVu" : "Liberation";
                frames.append(
                        frame(shape + "-" + language, inFont(shape.sample().html(language), family)));
            }
        }
        frames.append(frame("narrower font", inFont(Shape.FULL.sample().html(Language.RU), "Liberation")));
        List<IndexPage.Entry> entries = Stream.of(Shape.values())
                .map(shape -> new IndexPage.Entry(shape.name(), shape.sample().record()))
                .toList();
        frames.append(frame("index", IndexPage.html(entries, Language.RU)));
        frames.append(
                frame("faulty", "<p style='white-space: nowrap'>" + "wide ".repeat(200) + "</p><img src=absent.png>"));
        try (InputStream script = BrowserTest.class.getResourceAsStream("measure.js")) {
            frames.append("<script>" + new String(script.readAllBytes(), UTF_8) + "</script>");
        }
        Path page = Files.writeString(folder.resolve("frames.html"), frames);
        String dom = Chromium.run(folder, "--dump-dom", page.toUri().toString());
        seen = RecordJson.parse(
                Jsoup.parse(dom).getElementById("result").wholeText().getBytes(UTF_8));
    }

    /** Where the machine lacks the family, the browser takes another, and the page must fit in that too. */
    private static String inFont(String html, String family) {
        return html.replaceAll("font-family: \"Liberation (Sans|Serif)\"[^;]*", "font-family: \"" + family + " $1\"");
    }

    /** Without its security policy, so that the page's own escaping is what is tested. */
    private static String frame(String id, String html) {
        String unguarded = html.replaceFirst("<meta http-equiv[^>]*>", "");
        return "<iframe id=\"" + id + "\" srcdoc=\""
                + unguarded.replace("&", "&amp;").replace("\"", "&quot;") + "\"></iframe>";
    }

    @ParameterizedTest
    @EnumSource
    void figuresAreTheRecords(Shape shape) {
        List<PropertyResult> results = shape.sample().record().results();
        for (Language language : Language.values()) {
            JsonNode page = seen.get(shape + "-" + language);
            assertThat(page.get("summary")).hasSameSizeAs(results);
            for (int row = 0; row < results.size(); row++) {
                Figures figures = results.get(row).figures();
                boolean conforms = shape.sample().procedure == AttestationRecord.Procedure.CONFORMITY;
                JsonNode summary = page.get("summary").get(row);
                assertShows(summary.get(conforms ? 1 : 2), figures.maxAbs(), language);
                JsonNode cells = page.get("statistics").get(row);
                assertShows(cells.get(1), (double) figures.n(), language);
                assertShows(cells.get(2), figures.systematic(), language);
                assertShows(cells.get(3), figures.standard(), language);
                assertThat(cells).hasSize(conforms ? 5 : 7);
                if (!conforms) {
                    assertShows(summary.get(1), figures.combined(), language);
                    assertShows(cells.get(4), figures.referenceError(), language);
                    assertShows(cells.get(5), figures.combined(), language);
                }
                assertShows(cells.get(cells.size() - 1), figures.maxAbs(), language);
            }
        }
    }

    /** Two significant digits are within 5 % of the value. */
    private static void assertShows(JsonNode cell, Double value, Language language) {
        String text = cell.asText();
        if (value == null) {
            assertThat(text).isEqualTo("—");
        } else {
            assertThat(text).doesNotContain(language == Language.RU ? "." : ",");
            assertThat(Double.parseDouble(text.replace("×10", "E")
                            .replace(',', '.')
                            .replace('−', '-')
                            .replace("\u00a0", "")))
                    .isCloseTo(value, withinPercentage(5));
        }
    }

    @Test
    void nothingOverflowsOrLoads() {
        seen.properties().stream()
                .filter(page -> !page.getKey().equals("faulty"))
                .forEach(page -> {
                    MEDIA.forEach(medium -> assertThat(page.getValue().get(medium))
                            .as("%s, %s", page.getKey(), medium)
                            .isEmpty());
                    assertThat(page.getValue().get("active")).as(page.getKey()).isEmpty();
                });
    }

    @Test
    void theMeasurementSeesAFaultyPage() {
        MEDIA.forEach(medium -> assertThat(seen.get("faulty").get(medium)).isNotEmpty());
        assertThat(seen.get("faulty").get("active")).isNotEmpty();
    }

    @Test
    void markupInANameStaysText() {
        JsonNode page = seen.get("MARKUP-EN");
        assertThat(page.get("subject").asText()).isEqualTo(Printable.of(Shape.HOSTILE));
        assertThat(page.get("title").asText()).startsWith("Certificate of attestation No. </style>");
    }

    @Test
    void itPrintsOnA4WithTheSignatureOnPageOne() throws IOException, InterruptedException {
        Path page = Files.writeString(
                folder.resolve("full.html"), inFont(Shape.FULL.sample().html(Language.RU), "DejaVu"));
        Path printed = folder.resolve("full.pdf");
        Chromium.run(
                folder,
                "--no-pdf-header-footer",
                "--print-to-pdf=" + printed,
                page.toUri().toString());
        try (PDDocument pdf = Loader.loadPDF(printed.toFile())) {
            PDFTextStripper first = new PDFTextStripper();
            first.setEndPage(1);
            assertThat(first.getText(pdf)).contains("Утверждаю", "подпись", "Страница 1 из " + pdf.getNumberOfPages());
            assertThat(Math.round(pdf.getPage(0).getMediaBox().getHeight())).isEqualTo(842);
        }
    }
}
