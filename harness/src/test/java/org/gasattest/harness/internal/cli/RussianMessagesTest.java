package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RussianMessagesTest {
    /** A word of English that is no name, flag, unit or quotation. */
    private static final String ENGLISH =
            "(?i)(?<![\\w'«=/.-])(the|is|not|of|and|or|in|for|has|with|must|cannot|give|row|line|column)(?![\\w'»=/-])";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            calc --method gerg-91 --gas methane=98,nitrogen=2 --p 50 --T 290 |                              | давление 50 МПа выше предела 12 МПа
            calc --method gerg-2008 --gas methane=90,ethane=3 --p 5 --T 290  |                              | сумма компонентов равна 93 %
            calc --method gerg-2008 --gas FILE --p 5 --T 290                 | name;mass %~methane;100      | это массовые доли
            calc --method gerg-2008 --gas FILE --p 5 --T 290                 | name;mol %~methane;99~zzz;1  | неизвестный компонент
            volume --log FILE --gas methane=98,nitrogen=2                    | V_m3;p_MPa;T_K~1;x;290       | строка 2
            attest --plan FILE                                               | pressure: 5..1               | строка 1, pressure: диапазон
            attest --plan FILE                                               | zzz: 1                       | pressure, temperature, rho_c
            attest --plan FILE                                               | a: b: c                      | неверный YAML
            attest gerg-91 --pressure 20..30                                 |                              | ни одно состояние не входит
            attest --mixtures 200 --points-per-mixture 10000                 |                              | по плану — 2000000
            attest --zzz                                                     |                              | Неизвестный ключ
            verify FILE                                                      |                              | не папка
            """)
    void aRefusalIsInRussianThroughout(String command, String content, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("input.txt"), content == null ? "" : content.replace('~', '\n'));

        CommandRun run = CommandRun.of(Stream.of((command + " --lang ru").split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray());

        assertThat(run.status()).isEqualTo(2);
        // The YAML parser speaks only English, and is quoted after a sentence that is enough by itself.
        assertThat(run.err().replace("Сообщение библиотеки YAML: «mapping values are not allowed here»", ""))
                .contains("ошибка: ", words)
                .doesNotContainPattern(ENGLISH);
    }

    @Test
    void notesAreRussianAndTheResultsStayAsTheyAre() {
        String command =
                "calc --method gost-30319.3-96 --gas methane=95,ethane=3,argon=0.5,nitrogen=1.45 --p 5 --T 290";
        CommandRun english = CommandRun.of((Object[]) command.split(" "));
        CommandRun russian = CommandRun.of((Object[]) (command + " --lang=ru").split(" "));

        assertThat(russian.out()).isEqualTo(english.out());
        assertThat(english.err()).containsPattern(ENGLISH);
        assertThat(russian.err()).contains("примечание: ", "99,95").doesNotContainPattern(ENGLISH);
    }

    @Test
    void whatAUserTypedIsNotTranslated() {
        assertThat(CommandRun.of("attest", "the plan is empty", "--lang", "ru").err())
                .contains("«the plan is empty»");
    }

    @Test
    void theFlagOverridesTheEnvironment() {
        assertThat(LanguageFlag.language(List.of("calc"), "ru")).isEqualTo(Language.RU);
        assertThat(LanguageFlag.language(List.of("calc", "--lang", "en"), "ru")).isEqualTo(Language.EN);
        assertThat(LanguageFlag.language(List.of("calc"), null)).isEqualTo(Language.EN);
    }
}
