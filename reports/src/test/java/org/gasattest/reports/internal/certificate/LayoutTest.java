package org.gasattest.reports.internal.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Keeps a released layout as it is, since verification renders a stored record again and compares bytes. The checksums
 * say nothing of whether a page is right; the other tests do.
 */
class LayoutTest {
    private static final Path FOLDERS =
            Path.of(System.getProperty("gasattest.root"), "reports/src/main/resources/org/gasattest/reports");

    @ParameterizedTest
    @EnumSource(Layout.class)
    void itsFolderHasNotChanged(Layout layout) throws Exception {
        String name = "layout-" + layout.number();
        StringBuilder content = new StringBuilder();
        try (Stream<Path> files = Files.list(FOLDERS.resolve(name))) {
            for (Path file : files.sorted(Comparator.comparing(Path::toString)).toList()) {
                content.append(file.getFileName()).append('\n').append(Files.readString(file));
            }
        }
        assertThat(stored("folders.txt").lines())
                .as("with a changed word, stored folders no longer verify; see docs/architecture.md")
                .contains(checksum(content.toString()) + " " + name);
    }

    @Test
    void theFirstLayoutHasNotChanged() throws Exception {
        Map<String, String> parts = new TreeMap<>();
        for (Shape shape : Shape.values()) {
            Sample sample = shape.sample();
            sample.format = 1;
            sample.layout = Layout.FIRST;
            parts.put("page/" + shape, sample.html(Language.EN) + sample.html(Language.RU));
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
            found.add(checksum(part.getValue()) + " " + part.getKey());
        }
        assertThat(found)
                .as("%s: with a changed part, stored folders no longer verify; see docs/architecture.md", checksums)
                .containsAll(stored(checksums).lines().toList());
    }

    @Test
    void aLayoutRefusesARecordWhoseWarningsItCannotShow() {
        Sample sample = Shape.ONE_POINT.sample();
        sample.layout = Layout.FIRST;

        assertThatThrownBy(() -> sample.html(Language.EN)).hasMessageContaining("would hide the warnings");
    }

    private static String checksum(String text) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 6);
    }

    private static String stored(String name) throws IOException {
        try (InputStream text = LayoutTest.class.getResourceAsStream(name)) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
