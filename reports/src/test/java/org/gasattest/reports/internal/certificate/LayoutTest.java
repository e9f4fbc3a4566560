package org.gasattest.reports.internal.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Resources;
import org.junit.jupiter.api.Test;

/**
 * Keeps a released layout as it is, since verification renders a stored record again and compares bytes. The checksums
 * say nothing of whether a page is right; the other tests do. A new message or note may be added: no stored page has it.
 */
class LayoutTest {
    private static final Path NOTES =
            Path.of(System.getProperty("gasattest.root"), "reports/src/main/resources/org/gasattest/reports/notes");

    @Test
    void theFirstLayoutHasNotChanged() throws Exception {
        Map<String, String> parts = new TreeMap<>();
        for (Shape shape : Shape.values()) {
            Sample sample = shape.sample();
            sample.format = 1;
            sample.layout = Layout.FIRST;
            parts.put("page/" + shape, sample.html(Language.EN) + sample.html(Language.RU));
        }
        for (String name : List.of("messages_en", "messages_ru")) {
            Map<Object, Object> messages = bundle(name + ".properties");
            messages.putAll(bundle("layout-1/" + name + ".properties"));
            messages.keySet().retainAll(List.of(stored("layout-1-messages.txt").split("\\s+")));
            parts.put("words/" + name, messages.toString());
        }
        parts.put(
                "words/citations_ru", bundle("layout-1/citations_ru.properties").toString());
        for (String name : NOTES.toFile().list()) {
            bundle("notes/" + name).forEach((code, text) -> parts.put("note/" + code, text.toString()));
        }
        assertUnchanged(parts, "layout-1.txt");
    }

    @Test
    void theSecondLayoutHasNotChanged() throws Exception {
        Map<String, String> parts = new TreeMap<>();
        for (Shape shape : List.of(Shape.FULL, Shape.DEVICE, Shape.NO_ANSWERS)) {
            Sample sample = shape.sample();
            sample.format = 2;
            sample.layout = Layout.SECOND;
            sample.gridLines = 3;
            sample.envelope =
                    List.of(new Mixture.Vertex(1, 200), new Mixture.Vertex(5, 280), new Mixture.Vertex(9, 200));
            parts.put("page/" + shape, sample.html(Language.EN) + sample.html(Language.RU));
        }
        assertUnchanged(parts, "layout-2.txt");
    }

    private static void assertUnchanged(Map<String, String> parts, String checksums) throws Exception {
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, String> part : parts.entrySet()) {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(part.getValue().getBytes(UTF_8));
            found.add(HexFormat.of().formatHex(digest, 0, 6) + " " + part.getKey());
        }
        assertThat(found)
                .as("%s: with a changed part, stored folders no longer verify; see docs/architecture.md", checksums)
                .containsAll(stored(checksums).lines().toList());
    }

    /** A laboratory's template may list the words, so a layout's set of them is part of it. */
    @Test
    void theFirstLayoutGivesATemplateNoNewWord() throws IOException {
        assertThat(stored("layout-1-messages.txt").split("\\s+"))
                .containsAll(Layout.FIRST.wording(Language.EN).group("word").keySet().stream()
                        .map(key -> "word." + key)
                        .toList());
    }

    @Test
    void aLayoutRefusesARecordWhoseWarningsItCannotShow() {
        Sample sample = Shape.ONE_POINT.sample();
        sample.layout = Layout.FIRST;

        assertThatThrownBy(() -> sample.html(Language.EN)).hasMessageContaining("would hide the warnings");
    }

    private static String stored(String name) throws IOException {
        try (InputStream text = LayoutTest.class.getResourceAsStream(name)) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }

    private static Map<Object, Object> bundle(String name) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Resources.text(name)));
        return new TreeMap<>(texts);
    }
}
