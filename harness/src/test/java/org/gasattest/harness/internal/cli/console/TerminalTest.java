package org.gasattest.harness.internal.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource({
        "\\, cp866, , IBM866",
        "\\, , cp866, IBM866",
        "\\, , , UTF-8",
        "\\, , Cp1251, UTF-8",
        "/, KOI8-R, , UTF-8"
    })
    void aWindowsConsoleGetsItsCodePageAndAFileUtf8(
            String separator, String ofJava17, String ofJava19, String expected) {
        Map<String, String> properties =
                new HashMap<>(Map.of("file.separator", separator, "native.encoding", "Cp1251"));
        properties.put("sun.stdout.encoding", ofJava17);
        properties.put("stdout.encoding", ofJava19);

        assertThat(Terminal.outputCharset(properties::get)).hasToString(expected);
    }
}
