package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.Main;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sh launcher in a small source tree, with scripts that stand in for Java and Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh")
class LauncherTest {
    @TempDir
    Path folder;

    private Path tree;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void layTheTree() throws IOException {
        tree = folder.resolve("a tree (1)");
        write(tree.resolve("pom.xml"), "");
        write(tree.resolve("module/pom.xml"), "");
        write(tree.resolve("module/src/main/A.java"), "");
        write(tree.resolve("module/src/test/ATest.java"), "");
        write(tree.resolve("gasattest"), Files.readString(Project.ROOT.resolve("gasattest")));
        write(folder.resolve("bin/java"), """
                #!/bin/sh
                if [ "$1" = -fullversion ]; then echo "openjdk full version \\"${VERSION:-17.0.2+8}\\"" >&2; exit; fi
                if [ "$1" = -Xshare:dump ]; then
                  echo dumped | tee -a dumps
                  [ -z "${NO_ARCHIVE:-}" ] && : >"${2#*=}"
                  exit
                fi
                printf '%s\\n' "$@"
                [ -z "${NO_START:-}" ] || exit "$NO_START"
                case $* in
                  *"${UNKNOWN_FLAG:-no flag}"*) exit 1 ;;
                  *launcher=probe*) exit 100 ;;
                  *launcher=sh*) exit $((100 + ${STATUS:-0})) ;;
                esac
                exit "${STATUS:-0}"
                """);
        write(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo built >>builds
                echo Maven talks
                : >target/gasattest.jar
                exit "${BUILD_STATUS:-0}"
                """);
        environment.put("JAVA_HOME", folder.toString());
        environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    }

    @Test
    void argumentsAndExitStatusPassUnchanged() throws Exception {
        environment.put("STATUS", "2");
        environment.put("JAVA_OPTS", "-Xmx1g -Dall=*");
        Launch run = launch("--exec", "a 'b' \"c\" $HOME *", "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines())
                .containsSubsequence("-Xmx1g", "-Dall=*", "-jar")
                .endsWith(tree.toRealPath() + "/target/gasattest.jar", "--exec", "a 'b' \"c\" $HOME *", "");
        assertThat(run.out() + run.err()).doesNotContain("Maven talks");
    }

    @Test
    void itBuildsAgainOnlyWhenTheProductsSourceChanges() throws Exception {
        launch();
        age();
        write(tree.resolve("module/src/test/ATest.java"), "changed");
        launch();
        assertThat(builds()).isEqualTo(1);
        write(tree.resolve("module/src/main/A.java"), "changed");
        launch();
        assertThat(builds()).isEqualTo(2);
        age();
        Files.delete(tree.resolve("module/src/main/A.java"));
        launch();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void theJarOfAFailedBuildIsNeverRun() throws Exception {
        environment.put("BUILD_STATUS", "1");
        for (int attempt = 1; attempt <= 2; attempt++) {
            Launch run = launch();
            assertThat(run.status()).isEqualTo(3);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("Maven talks", "the build failed");
            assertThat(builds()).isEqualTo(attempt);
        }
    }

    @Test
    void theArchiveIsMadeOnceForEachJarAndJava() throws Exception {
        assertThat(launch("calc").out()).contains("class-data/17.0.2+8.jsa").doesNotContain("dumped");
        launch("convert");
        assertThat(dumps()).isEqualTo(1);

        environment.put("VERSION", "25.0.1+8");
        assertThat(launch("calc").out()).contains("class-data/25.0.1+8.jsa");
        assertThat(dumps()).isEqualTo(2);

        Files.setLastModifiedTime(
                tree.resolve("target/gasattest.jar"),
                FileTime.from(Instant.now().plusSeconds(60)));
        launch("calc");
        assertThat(dumps()).isEqualTo(3);

        tree = Files.move(tree, folder.resolve("moved"));
        launch("calc");
        assertThat(dumps()).isEqualTo(4);
        assertThat(tree.resolve("target/class-data").toFile().list()).hasSize(4);
    }

    @Test
    void itRunsWithoutAnArchiveWhereNoneCanBeMade() throws Exception {
        environment.put("NO_ARCHIVE", "yes");
        launch("calc");
        assertThat(launch("calc").out()).endsWith("calc\n").doesNotContain("SharedArchiveFile");
        assertThat(dumps()).isEqualTo(1);

        // A file in the folder's place stops a superuser too.
        Files.move(tree.resolve("target/class-data"), folder.resolve("aside"));
        write(tree.resolve("target/class-data"), "");
        Launch run = launch("calc");
        assertThat(run.status()).isZero();
        assertThat(run.out()).endsWith("calc\n").doesNotContain("SharedArchiveFile");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calc --p 5        | JAVA_OPTS         | -Da=b                   | true  | true  | true
            calc --p 1..5     | JAVA_OPTS         | -Da=b                   | true  | false | true
            calc --points -   | JAVA_OPTS         | -Xmx256m                | false | false | true
            volume --log a    | JAVA_OPTS         | -Da=b                   | true  | true  | true
            attest calc       | JAVA_OPTS         | -Da=b                   | true  | false | false
            calc --p 5        | JAVA_TOOL_OPTIONS | -XX:+UseG1GC            | false | true  | true
            calc --p 5        | JDK_JAVA_OPTIONS  | -Xshare:on              | true  | true  | false
            calc --p 5        | JAVA_OPTS         | -XX:-TieredCompilation  | true  | false | true
            calc --p 5        | JAVA_OPTS         | @options.txt            | false | false | false
            """)
    void itsFlagsSuitTheCommandAndYieldToTheUsers(
            String arguments, String variable, String options, boolean serial, boolean quickCompiler, boolean archive)
            throws Exception {
        environment.put(variable, options);

        String flags = launch(arguments.split(" ")).out();

        assertThat(flags.contains("UseSerialGC\n-Xms")).isEqualTo(serial);
        assertThat(flags.contains("TieredStopAtLevel=1")).isEqualTo(quickCompiler);
        assertThat(flags.contains("SharedArchiveFile")).isEqualTo(archive);
    }

    @ParameterizedTest
    @CsvSource({"--survey, '', true", "--survey, Inline, false", "--pdf, '', false"})
    void aSurveyIsTunedOnlyForAJavaThatTakesTheFlags(String flag, String unknown, boolean isTuned) throws Exception {
        environment.put("UNKNOWN_FLAG", unknown);

        Launch run = launch("attest", flag);

        assertThat(run.status()).isZero();
        assertThat(run.out().contains("InlineSmallCode")).isEqualTo(isTuned);
    }

    @ParameterizedTest
    @CsvSource({"1000, true", "7000000, false"})
    void onlyAShortLogDoesWithoutTheOptimisingCompiler(int bytes, boolean quickCompiler) throws Exception {
        Path log = Files.write(folder.resolve("a log.csv"), new byte[bytes]);

        assertThat(launch("volume", "--log", log.toString()).out().contains("TieredStopAtLevel=1"))
                .isEqualTo(quickCompiler);
    }

    @Test
    void theLauncherForWindowsGivesJavaNoFlagOfItsOwn() throws IOException {
        assertThat(flagsIn("gasattest.cmd")).isSubsetOf(flagsIn("gasattest")).contains("-XX:+UseSerialGC");
    }

    @ParameterizedTest
    @CsvSource({
        "attest, STATUS, 1, 1",
        "volume, STATUS, 1, 1",
        "attest, NO_START, 1, 3",
        "attest, NO_START, 0, 3",
        "volume, NO_START, 1, 3",
        "calc, NO_START, 0, 3"
    })
    void aJavaThatDoesNotStartGivesNoVerdict(String command, String variable, String ofJava, int expected)
            throws Exception {
        environment.put(variable, ofJava);

        assertThat(launch(command).status()).isEqualTo(expected);
    }

    @Test
    void aPackagesOwnJavaGoesBeforeAnyOther() throws Exception {
        write(tree.resolve("runtime/bin/java"), "#!/bin/sh\necho 'GLIBC_2.34 not found' >&2; exit 1");

        Launch run = launch("attest");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("GLIBC_2.34 not found", "does not start here", "здесь не запускается");
    }

    /** If it failed, the launcher would go on in silence without an archive. */
    @Test
    void theCalculationThatFillsTheArchiveSucceeds() throws IOException {
        String script = Files.readString(Project.ROOT.resolve("gasattest")).replaceAll("\\\\\n +", "");
        String arguments = script.substring(
                script.indexOf("calc --method"), script.indexOf(" &&", script.indexOf("calc --method")));
        StringWriter said = new StringWriter();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                new PrintWriter(said),
                OutputStream.nullOutputStream(),
                new PrintWriter(said),
                false);

        assertThat(Main.run(terminal, arguments.split(" "))).as(said::toString).isZero();
    }

    private static Set<String> flagsIn(String launcher) throws IOException {
        return Pattern.compile("-X(?:X:|log|share:|ms\\d)[-+:\\w]*(?:=\\w[:\\w]*)?")
                .matcher(Files.readString(Project.ROOT.resolve(launcher), StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void aLinkLeadsToTheTree() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a tree (1)/gasattest"));
        assertThat(Launch.of(folder, environment, link.toString()).out()).contains("a tree (1)/target/gasattest.jar");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402-b06, 3", "9+181, 3", "11.0.22+7, 3", "16+36, 3", "17+35, 0", "19.0.1, 0", "25.0.1+8-LTS, 0"})
    void anOldJavaIsNamed(String version, int status) throws Exception {
        environment.put("VERSION", version);
        Launch run = launch();
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err().contains("Java 17 or later") && run.err().contains(version))
                .isEqualTo(status != 0);
    }

    @Test
    void aMissingJavaOrJarIsNoVerdict() throws Exception {
        Files.delete(tree.resolve("pom.xml"));
        Launch run = launch();
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("gasattest.jar is not beside the launcher", "Распакуйте архив целиком");
        environment.put("JAVA_HOME", tree.toString());
        assertThat(launch().status()).isEqualTo(3);
        assertThat(launch().err()).contains("set JAVA_HOME");
    }

    private Launch launch(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(tree.resolve("gasattest").toString()));
        command.addAll(List.of(arguments));
        return Launch.of(folder, environment, command.toArray(String[]::new));
    }

    private int builds() throws IOException {
        return Files.readAllLines(tree.resolve("builds")).size();
    }

    private int dumps() throws IOException {
        return Files.readAllLines(folder.resolve("dumps")).size();
    }

    /** Dates the tree back, so that the next change is later on any file system. */
    private void age() throws IOException {
        FileTime earlier = FileTime.from(Instant.now().minusSeconds(60));
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, earlier);
            }
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
