package org.gasattest.harness.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static String read(String name, String encoding) {
        return TextFile.read(("seed: 1\nname: " + name).getBytes(Charset.forName(encoding)), Path.of("plan.yaml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ООО «Газовый счётчик», г. Тверь | windows-1251
            АО Flow                         | windows-1251
            СГ-16                           | windows-1251
            Cчётчик ExampleМeter            | windows-1251
            ТОВ «Облік газу», Київ          | windows-1251
            Объём, кПа, подъезд, район      | windows-1251
            Meter № 5 at 20 °С              | windows-1251
            «Meter» – 20 °C                 | windows-1252
            Узел учёта газа                 | IBM866
            Müller Gaszähler                | UTF-8
            Müller Gaszähler                | UTF-16
            """)
    void readsTextWhoseEncodingIsBeyondDoubt(String name, String encoding) {
        assertThat(read(name, encoding)).endsWith("name: " + name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Müller Gaszähler     | windows-1252
            Größe                | windows-1252
            Compteur à gaz       | windows-1252
            Compañía             | windows-1252
            Medições São João    | windows-1252
            Ålesund måler        | windows-1252
            Öl                   | windows-1252
            10 m³                | windows-1252
            Müller               | IBM850
            Łódź                 | windows-1250
            Měřicí přístroje     | windows-1250
            Εταιρεία αερίου      | windows-1253
            Газовый завод        | KOI8-R
            """)
    void refusesToGuessLetters(String name, String encoding) {
        assertThatThrownBy(() -> read(name, encoding)).hasMessageContainingAll("line 2", "Windows-1252", "UTF-8");
    }
}
