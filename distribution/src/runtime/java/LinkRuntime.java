import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Links the Java runtime of a package. The build runs it as {@code LinkRuntime.java linux|windows JDK OUTPUT}. */
public final class LinkRuntime {
    /** A plug-in may use all of Java SE, so the modules that provide its charsets, ciphers and the like are here too. */
    private static final String MODULES = "java.se,jdk.unsupported,jdk.charsets,jdk.localedata,jdk.crypto.ec,"
            + "jdk.zipfs,jdk.random,jdk.net,jdk.management,jdk.naming.dns,jdk.naming.rmi,jdk.security.auth,"
            + "jdk.accessibility";

    /** Every locale keeps its formats. What it calls the world's zones, countries and currencies takes too much room. */
    private static final String FOREIGN_NAMES = "regex:/jdk.localedata/.*(TimeZone|Locale|Currency)Names_(?!en|ru).*";

    /** What reads a logo. A JDK from conda-forge has them two folders above itself, and few systems have the first. */
    private static final Map<String, String> IMAGE_LIBRARIES =
            Map.of("libjpeg.so.8", "libjpeg-turbo", "liblcms2.so.2", "lcms2");

    private static final String UTF_8_SETTING =
            "<activeCodePage xmlns=\"http://schemas.microsoft.com/SMI/2019/WindowsSettings\">UTF-8</activeCodePage>";

    private LinkRuntime() {}

    public static void main(String[] arguments) throws IOException {
        boolean forWindows = arguments[0].equals("windows");
        Path jdk = Path.of(arguments[1]).toRealPath();
        Path runtime = Path.of(arguments[2]);
        requireJdk(jdk, forWindows ? "Windows" : "Linux");
        link(jdk, runtime);
        if (forWindows) {
            useUtf8(runtime.resolve("bin/java.exe"));
        } else {
            addImageLibraries(jdk.getParent().getParent(), runtime);
            for (Path file : filesIn(runtime)) {
                if (Files.isRegularFile(file) && file.toString().matches(".*(\\.so|/bin/\\w+|/jspawnhelper)")) {
                    dropBuildFolders(file);
                }
            }
        }
    }

    private static void requireJdk(Path jdk, String system) throws IOException {
        Path file = jdk.resolve("release");
        String release = Files.exists(file) ? Files.readString(file) : "";
        require(
                release.contains("JAVA_VERSION=\"17")
                        && release.contains("OS_NAME=\"" + system)
                        && release.matches("(?s).*OS_ARCH=\"(x86_64|amd64).*")
                        && Files.isDirectory(jdk.resolve("jmods")),
                jdk + " is not a JDK 17 for " + system + " on x64, with its folder jmods");
    }

    private static void link(Path jdk, Path runtime) throws IOException {
        if (Files.exists(runtime)) {
            for (Path old : filesIn(runtime)) {
                Files.delete(old);
            }
        }
        String[] options = {
            "--module-path=" + jdk.resolve("jmods"),
            "--add-modules=" + MODULES,
            "--exclude-resources=" + FOREIGN_NAMES,
            "--strip-java-debug-attributes",
            "--no-header-files",
            "--no-man-pages",
            "--output=" + runtime
        };
        require(
                ToolProvider.findFirst("jlink").orElseThrow().run(System.out, System.err, options) == 0,
                "jlink failed");
        require(Files.exists(runtime.resolve("legal/java.base/LICENSE")), jdk + " has no licence to pass on");
    }

    private static void addImageLibraries(Path prefix, Path runtime) throws IOException {
        if (!Files.isDirectory(prefix.resolve("conda-meta"))) {
            return;
        }
        for (Map.Entry<String, String> library : IMAGE_LIBRARIES.entrySet()) {
            String name = library.getValue();
            Path record = filesIn(prefix.resolve("conda-meta")).stream()
                    .filter(file -> file.getFileName().toString().matches(name + "-\\d.*\\.json"))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(prefix + " lacks the package " + name));
            Matcher unpacked =
                    Pattern.compile("\"extracted_package_dir\": \"([^\"]+)").matcher(Files.readString(record));
            require(unpacked.find(), record + " does not say where the licence is");
            Path legal = Files.createDirectory(runtime.resolve("legal").resolve(name));
            for (Path licence : filesIn(Path.of(unpacked.group(1), "info", "licenses"))) {
                if (Files.isRegularFile(licence)) {
                    Files.copy(licence, legal.resolve(licence.getFileName()));
                }
            }
            Files.copy(prefix.resolve("lib/" + library.getKey()), runtime.resolve("lib/" + library.getKey()));
        }
    }

    /** A binary may look for libraries in the folder where it was built. On a user's machine, that may be anyone's. */
    private static void dropBuildFolders(Path binary) throws IOException {
        byte[] bytes = Files.readAllBytes(binary);
        Matcher searchPath = Pattern.compile("\0(/[^\0:]++:\\$ORIGIN[^\0]*+)").matcher(new String(bytes, ISO_8859_1));
        while (searchPath.find()) {
            String own = Stream.of(searchPath.group(1).split(":"))
                    .filter(folder -> folder.startsWith("$ORIGIN"))
                    .collect(Collectors.joining(":", "", "\0"));
            System.arraycopy(own.getBytes(ISO_8859_1), 0, bytes, searchPath.start(1), own.length());
        }
        Files.write(binary, bytes);
    }

    /**
     * Java opens its own files by names in the system's code page, so it cannot start in a Cyrillic folder on an English
     * Windows. This setting in its manifest makes that code page UTF-8. The manifest keeps its place and its length.
     */
    private static void useUtf8(Path program) throws IOException {
        byte[] bytes = withoutSignature(Files.readAllBytes(program));
        Matcher old = Pattern.compile("(?s)<assembly .*</assembly>").matcher(new String(bytes, ISO_8859_1));
        require(old.find(), program + " has no manifest");
        String manifest = old.group()
                .replaceAll("\\s+", " ")
                .replace("> <", "><")
                .replaceAll("<(\\w+)( [^<>]*)></\\1>", "<$1$2/>")
                .replace("</asmv3:windowsSettings>", UTF_8_SETTING + "</asmv3:windowsSettings>");
        int spare = old.group().length() - manifest.length();
        require(
                manifest.contains(UTF_8_SETTING) && spare >= 0,
                "the manifest of " + program + " has no room for UTF-8");
        byte[] padded = manifest.replace("</assembly>", " ".repeat(spare) + "</assembly>")
                .getBytes(ISO_8859_1);
        System.arraycopy(padded, 0, bytes, old.start(), padded.length);
        Files.write(program, bytes);
    }

    /** A signature that no longer fits is worse than none. It ends the file, and the PE32+ header says where it starts. */
    private static byte[] withoutSignature(byte[] program) {
        ByteBuffer header = ByteBuffer.wrap(program).order(ByteOrder.LITTLE_ENDIAN);
        int certificateTable = header.getInt(0x3C) + 168;
        int signature = header.getInt(certificateTable);
        header.putLong(certificateTable, 0);
        return signature == 0 ? program : Arrays.copyOf(program, signature);
    }

    /** Each folder comes after what it holds. */
    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
