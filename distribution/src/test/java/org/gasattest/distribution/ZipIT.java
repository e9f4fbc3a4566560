package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip as a user unpacks it, under a path with spaces and Cyrillic letters. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh")
class ZipIT {
    private static final String NAME = "gasattest-" + System.getProperty("gasattest.version");

    /** What docs/installation.md says that a Java runtime must have. */
    private static final String MODULES = "java.se,jdk.unsupported";

    private static final Map<String, String> BARE_RUNTIME = Map.of(
            "LC_ALL",
            "C",
            "JAVA_HOME",
            System.getProperty("java.home"),
            "JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 --limit-modules " + MODULES);

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path programs = folder.resolve("Мои программы (x86)");
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setPath(Project.ROOT.resolve("target/" + NAME + ".zip"))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = programs.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.copy(content, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
                }
            }
        }
        home = programs.resolve(NAME);
    }

    @Test
    void itHoldsTheJarTheLaunchersAndTheManual() throws IOException {
        assertThat(home.resolve("gasattest.jar")).hasSameBinaryContentAs(Project.ROOT.resolve("target/gasattest.jar"));
        assertThat(home.resolve("README.md")).isNotEmptyFile();
        assertThat(home.resolve("docs/images/certificate.png")).isNotEmptyFile();
        assertThat(home.resolve("examples/python/nx19.py")).isNotEmptyFile();
        for (String script : List.of("gasattest.cmd", "gasattest-serve.cmd")) {
            assertThat(Files.readString(home.resolve(script), Charset.forName("IBM866")))
                    .startsWith("@echo off\r\n")
                    .contains("Распакуйте архив целиком")
                    .doesNotContainPattern("[^\r]\n");
        }
    }

    @Test
    @Timeout(120)
    void theScriptForADoubleClickServesThePageWithABareRuntime() throws Exception {
        ProcessBuilder script = new ProcessBuilder(
                        home.resolve("gasattest-serve.command").toString(), "--port", "0", "--no-browser")
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        script.environment().putAll(BARE_RUNTIME);
        script.environment().put("HOME", folder.toString());
        Process serve = script.start();
        try {
            URI address = URI.create(serve.inputReader().readLine() + "&lang=ru");
            assertThat(textAt(address))
                    .contains(
                            "Новая аттестация", folder.resolve("gasattest-jobs").toString());
            assertThat(textAt(address.resolve("/new?" + address.getQuery()))).contains("gerg-91");
        } finally {
            serve.destroy();
            serve.waitFor();
        }
    }

    private static String textAt(URI address) throws IOException {
        try (InputStream page = address.toURL().openStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void everyLibraryInTheJarIsListedWithALicence() throws IOException {
        String listed = Files.readString(home.resolve("LIBRARIES.txt"));
        try (ZipFile jar = new ZipFile(home.resolve("gasattest.jar").toFile())) {
            assertThat(jar.getEntry("META-INF/NOTICE-NIST-AGA8.txt")).isNotNull();
            List<Path> bundled = Stream.of(System.getProperty("java.class.path").split(":"))
                    .map(Path::of)
                    .filter(path -> path.toString().endsWith(".jar") && isBundled(path, jar))
                    .toList();
            assertThat(bundled).hasSize(listed.split("\n\n\\S+:\\S+:\\S+\n", -1).length - 1);
            for (Path library : bundled) {
                Path version = library.getParent();
                assertThat(listed)
                        .contains(":" + version.getParent().getFileName() + ":" + version.getFileName()
                                + "\n    Licence: ");
            }
        }
    }

    private static boolean isBundled(Path library, ZipFile jar) {
        try (ZipFile entries = new ZipFile(library.toFile())) {
            return entries.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches(".*\\.(class|ttf)") && !name.startsWith("org/gasattest/"))
                    .anyMatch(name -> jar.getEntry(name) != null);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void itAttestsAndVerifiesWithABareRuntimeUnderTheCLocale() throws Exception {
        Launch attest = launch("attest", "gerg-91", "--lang", "ru", "--pdf", "--out", "мои протоколы");
        assertThat(attest.status()).as(attest.err()).isZero();
        Path result = folder.resolve("мои протоколы/gerg-91");
        assertThat(result.resolve("certificate.pdf")).isNotEmptyFile();
        Launch verify = launch("verify", result.toString());
        assertThat(verify.status()).as(verify.out() + verify.err()).isZero();

        String checksum = HexFormat.of()
                .formatHex(
                        MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(home.resolve("gasattest.jar"))));
        assertThat(Files.readString(result.resolve("certificate.html"))).contains("Протокол аттестации", checksum);
        assertThat(launch("--version").out()).contains(checksum);
    }

    private static Launch launch(String... arguments) throws IOException, InterruptedException {
        return Launch.of(
                folder,
                BARE_RUNTIME,
                Stream.concat(Stream.of(home.resolve("gasattest").toString()), Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
