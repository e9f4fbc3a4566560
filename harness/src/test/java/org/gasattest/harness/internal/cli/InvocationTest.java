package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvocationTest {
    private static Invocation fromCmd(Map<String, String> environment) {
        return new Invocation(List.of(), Map.of("gasattest.launcher", "cmd")::get, environment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "a b c" d e                  | [a b c, d, e]
            "ab\\"c" "\\\\" d            | [ab"c, \\, d]
            a\\\\\\b d"e f"g h           | [a\\\\\\b, de fg, h]
            a\\\\\\"b c d                | [a\\"b, c, d]
            a\\\\\\\\"b c" d e           | [a\\\\b c, d, e]
            a"b"" c d                    | [ab" c d]
            --gas   газ.csv "" *.csv a?b | [--gas, газ.csv, , *.csv, a?b]
            """)
    void theLineOfCmdIsSplitAsWindowsSplitsIt(String line, String words) {
        assertThat(fromCmd(Map.of("GASATTEST_LINE", line)).arguments()).hasToString(words);
    }

    @ParameterizedTest
    @CsvSource({
        "--name \"a&b^c\", a&b^c, false",
        "--name a, a&b, true",
        "--name ab, a^b, true",
        "'--name a ', a>b, true"
    })
    void aSignThatCmdTookIsRefused(String line, String word, boolean refused) {
        Invocation invocation =
                fromCmd(Map.of("GASATTEST_LINE", line, "GASATTEST_WORD_1", "--name", "GASATTEST_WORD_2", word));

        assertThat(invocation.damage().isPresent()).isEqualTo(refused);
    }

    @ParameterizedTest
    @CsvSource({
        "\\, ???.csv, old.csv, C:\\work, main.letters_lost",
        "\\, газ.csv, газ.csv, C:\\work, ",
        "/, why?, why?, /work, ",
        "/, a\uFFFD, a\uFFFD, /work, main.argument_not_decoded",
        "/, a, a, /\uFFFD, main.folder_not_decoded"
    })
    void withoutALauncherLostLettersAreRefused(
            String separator, String received, String expanded, String folder, String refusal) {
        Map<String, String> properties =
                Map.of("file.separator", separator, "sun.java.command", "a.jar " + received, "user.dir", folder);
        Invocation invocation = new Invocation(List.of(expanded), properties::get, Map.of());

        assertThat(invocation.damage().map(Message::key).orElse(null)).isEqualTo(refusal);
    }

    @Test
    void aProgramThatInheritsTheLineKeepsItsOwnArgumentsAndStatus() {
        Invocation child = new Invocation(List.of("calc"), name -> null, Map.of("GASATTEST_LINE", "attest"));

        assertThat(child.arguments()).containsExactly("calc");
        assertThat(child.exitStatus(1)).isEqualTo(1);
        assertThat(fromCmd(Map.of()).exitStatus(1)).isEqualTo(101);
    }
}
