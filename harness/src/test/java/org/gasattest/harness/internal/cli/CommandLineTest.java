package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    private Path folder;

    private static CommandRun run(String words) {
        return CommandRun.of((Object[]) words.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            clac                  | Unknown command: 'clac'                      | Неизвестная команда: «clac»
            atest                 | Did you mean: gasattest attest or            | в виду: gasattest attest или
            calc --metod x        | Unknown option: '--metod'                    | Неизвестный ключ: «--metod»
            calc --metod x        | Possible solutions: --method                 | Похожие ключи: --method
            calc 5                | Unexpected argument: '5'                     | Лишний аргумент: «5»
            calc --p              | parameter for option '--p' (VALUES)          | значение ключа «--p» (VALUES)
            volume                | Missing required option: '--log=FILE'        | обязательный ключ: «--log=FILE»
            volume --log          | parameter for option '--log' (FILE)          | значение ключа «--log» (FILE)
            verify                | Missing required parameter: 'DIR'            | обязательный аргумент: «DIR»
            attest --pdf --pdf    | option '--pdf' should be specified only once | «--pdf» можно задать только один раз
            attest --pdf=x        | 'x' is not one of true, false                | «x» нет среди допустимых: true, false
            calc --format x       | '--format': 'x' is not one of table, csv     | ключа «--format»: «x» нет среди
            device x              | 'x' is not one of check, restore, forget     | Неверное значение аргумента
            serve --port x        | 'x' is not a whole number                    | «x» — не целое
            """)
    void aMistakeIsToldInEitherLanguage(String words, String english, String russian) {
        assertThat(run(words).status()).isEqualTo(2);
        assertThat(run(words).err()).startsWith("error: ").contains(english, " --help'.");
        assertThat(run("--lang ru " + words).err()).startsWith("ошибка: ").contains(russian, " --help».");
    }

    @Test
    void aCommandMustBeNamed() {
        assertThat(CommandRun.of().err()).startsWith("error: Missing required subcommand");
        assertThat(run("--lang=ru").err()).startsWith("ошибка: Не указана команда");
    }

    @Test
    void aNameThatNoFileCanHaveIsShownWithoutTheException() {
        assertThat(CommandRun.of("verify", "a\0b").err())
                .contains("'a?b' cannot name a file")
                .doesNotContain("Exception");
        assertThat(CommandRun.of("gate", "gerg-91", "--baseline", "a\0b").err())
                .startsWith("error: 'a?b' cannot name a file");
    }

    @Test
    void theLanguageBeforeTheCommandIsThatOfTheCertificate() {
        CommandRun.of("--lang", "ru", "attest", "nx19", "--mixtures", "1", "--out", folder);
        assertThat(folder.resolve("nx19/certificate.html")).content().contains("<html lang=\"ru\"");

        CommandRun.of("--lang=en", "render", folder.resolve("nx19"));
        assertThat(folder.resolve("nx19/certificate-en.html")).content().contains("<html lang=\"en\"");
    }

    @Test
    void theFlagAfterTheCommandWins() {
        assertThat(run("--lang ru attest zzz --lang en").err())
                .startsWith("error: ")
                .contains("'zzz'");
    }

    @Test
    void aValueThatReadsLikeTheFlagSetsNoLanguage() {
        assertThat(run("attest -- --lang ru").err()).startsWith("error: ").contains("'--lang'");
        assertThat(run("--lang ru attest -- --lang en").err())
                .startsWith("ошибка: ")
                .contains("«--lang»");
        assertThat(run("attest --name=--lang ru").err()).startsWith("error: ");
        assertThat(CommandRun.of("attest", "--name", "meter --lang ru").err()).startsWith("error: --name goes with");
    }

    @Test
    void theFlagIsNeverTakenAsTheValueOfAnother() {
        assertThat(run("attest --name --lang ru").err()).startsWith("ошибка: Не задано значение ключа «--name»");
    }
}
