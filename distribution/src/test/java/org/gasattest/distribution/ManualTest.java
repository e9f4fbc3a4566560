package org.gasattest.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.Commands;
import org.gasattest.harness.internal.cli.Main;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual names only links, commands and flags that exist. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");
    private static final Pattern COMMAND = Pattern.compile("(?m)^[ -]*(?:run: )?(?:\\./)?gasattest ([a-z]+)([^|\\n]*)");
    private static final Pattern FLAG = Pattern.compile("(?<= )--(?:no-)?([A-Za-z][\\w-]*)");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Project.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Project.ROOT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()
                    .stream();
        }
    }

    static Stream<String> commands() {
        return Commands.all().stream().map(each -> each.name());
    }

    private static String help(String command) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        Main.run(
                new Terminal(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), out, false),
                command,
                "--help");
        return text.toString().replace("[no-]", "");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachHelpHasAnExample(String command) {
        assertThat(help(command)).containsPattern("Examples?:\\s+gasattest " + command);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page, UTF_8)).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).contains(link.group(2));
            }
        });
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page, UTF_8).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsAndFlagsExist(Path page) throws IOException {
        String text = Files.readString(page, UTF_8).replaceAll("\\\\\n", "").replaceAll("'[^'\n]*'", "");
        assertThat(COMMAND.matcher(text).results().filter(line -> commands().anyMatch(line.group(1)::equals)))
                .allSatisfy(line -> assertThat(FLAG.matcher(line.group(2)).results())
                        .allSatisfy(flag ->
                                assertThat(help(line.group(1))).containsPattern("--" + flag.group(1) + "(?![\\w-])")));
    }
}
