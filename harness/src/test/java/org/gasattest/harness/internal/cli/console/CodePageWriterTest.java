package org.gasattest.harness.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageWriterTest {
    private static String shown(String text, String codePage) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = CodePageWriter.of(bytes, Charset.forName(codePage))) {
            out.write(text);
        }
        return bytes.toString(codePage);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IBM866 | «Газ» № 1 — 0,7 кг/м³, 20 °C | "Газ" № 1 - 0,7 кг/м3, 20 °C
            IBM866 | ρ ≤ 5·10⁻⁶ ± 10³, CO₂        | rho <= 5·10^-6 +/- 10^3, CO2
            IBM437 | Щёлково, газ.csv             | Shchelkovo, gaz.csv
            UTF-8  | «м³»                         | «м³»
            """)
    void aSignThatTheConsoleLacksIsSpelt(String codePage, String text, String expected) throws IOException {
        assertThat(shown(text, codePage)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "messages_ru, IBM866",
        "messages_ru, IBM437",
        "messages_en, IBM866",
        "layout-3/notes_ru, IBM866",
        "layout-3/notes_en, IBM437"
    })
    void noMessageGainsAQuestionMark(String bundle, String codePage) throws IOException {
        try (InputStream in = Messages.class.getResourceAsStream("/org/gasattest/reports/" + bundle + ".properties")) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                assertThat(shown(line.replace("?", ""), codePage)).doesNotContain("?");
            }
        }
    }
}
