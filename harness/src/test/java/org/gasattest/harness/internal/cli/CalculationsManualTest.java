package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true to the product. Whether the numbers are right is for other tests. */
class CalculationsManualTest {
    private static final Path ROOT = Path.of(System.getProperty("gasattest.root"));

    private static String page() throws IOException {
        return Files.readString(ROOT.resolve("docs/calculations.md"));
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(each -> each.group(1))
                .toList();
    }

    private static CommandRun run(String arguments) {
        CommandRun run = CommandRun.of(Arrays.stream(arguments.split(" "))
                .map(word -> word.startsWith("examples/") ? ROOT.resolve(word) : word)
                .toArray());
        assertThat(run.status()).as("%s: %s", arguments, run.err()).isZero();
        return run;
    }

    @Test
    void eachCommandPrintsWhatThePageShows() throws IOException {
        List<String> transcripts = found(
                "(?ms)^\\$ \\./gasattest (.*?)^(?=\\$ |```)",
                page() + Files.readString(ROOT.resolve("docs/volume.md")));
        assertThat(transcripts).hasSizeGreaterThanOrEqualTo(7);
        for (String transcript : transcripts) {
            List<String> lines = transcript.lines().toList();
            assertThat(run(lines.get(0)).out().lines()).containsExactlyElementsOf(lines.subList(1, lines.size()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"methods", "calc", "volume", "convert"})
    void theExamplesOfHelpRun(String command) {
        assertThat(found("(?m)^  gasattest (.*)$", run(command + " --help").out()))
                .isNotEmpty()
                .allSatisfy(example -> assertThat(run(example).out()).isNotEmpty());
    }

    @Test
    void theJavaExamplePrintsWhatItsCommentsSay(@TempDir Path folder) throws IOException, InterruptedException {
        String source = found("(?s)```java\\R(.*?)```", page()).get(0);
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Files.writeString(folder.resolve("Example.java"), source)
                                .toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> printed =
                new String(java.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(java.waitFor()).isZero();
        assertThat(printed)
                .zipSatisfy(
                        found("// ([\\d.]+)\\.\\.\\.", source),
                        (line, start) -> assertThat(line).startsWith(start));
    }
}
