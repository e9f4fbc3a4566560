package org.gasattest.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * A jar that is run in this JVM, since starting one for each command would take most of the time.
 *
 * @param name its version, or "today"
 * @param earlier the releases before it, oldest first
 */
record Release(String name, Path source, Class<?> main, List<Release> earlier) {
    static final String TODAY = "today";
    private static final Path FOLDER = Project.ROOT.resolve("target/released");
    private static final String JAR = "target/gasattest.jar";

    /** Those that .ci/released has built, and last today's code. */
    static List<Release> all() throws IOException, ClassNotFoundException {
        List<Release> all = new ArrayList<>();
        for (String line : Files.readAllLines(Project.ROOT.resolve(".ci/releases"))) {
            String version = line.split(" ")[0];
            all.add(load(version, FOLDER.resolve(version).resolve("source"), all));
        }
        all.add(load(TODAY, Project.ROOT, all));
        return all;
    }

    private static Release load(String name, Path source, List<Release> earlier)
            throws IOException, ClassNotFoundException {
        try (JarFile jar = new JarFile(source.resolve(JAR).toFile())) {
            // With this parent it sees none of today's classes.
            ClassLoader loader = new URLClassLoader(
                    new URL[] {source.resolve(JAR).toUri().toURL()}, ClassLoader.getPlatformClassLoader());
            String main = jar.getManifest().getMainAttributes().getValue("Main-Class");
            return new Release(name, source, loader.loadClass(main), List.copyOf(earlier));
        }
    }

    Path jar() {
        return source.resolve(JAR);
    }

    Path results() {
        return FOLDER.resolve(name).resolve("results");
    }

    /** Whether it is the release "1.0.0", or among "1.0.0 and later". Today's code is later than any. */
    boolean isAmong(String releases) {
        return releases.split(" ")[0].equals(name)
                || (name.equals(TODAY) && releases.endsWith(" and later"))
                || earlier.stream().anyMatch(each -> releases.equals(each.name + " and later"));
    }

    /** The first column of the table of methods. */
    List<String> methods() throws ReflectiveOperationException {
        return run(List.of("methods"))
                .out()
                .lines()
                .skip(1)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> line.split(" ")[0])
                .filter(id -> !id.isEmpty())
                .toList();
    }

    Launch run(List<String> arguments) throws ReflectiveOperationException {
        Method run = Stream.of(main.getMethods())
                .filter(method -> method.getName().equals("run"))
                .findFirst()
                .orElseThrow();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Object terminal = run.getParameterTypes()[0]
                .getConstructor(
                        InputStream.class, PrintWriter.class, OutputStream.class, PrintWriter.class, boolean.class)
                .newInstance(
                        InputStream.nullInputStream(),
                        new PrintWriter(out, false, UTF_8),
                        out,
                        new PrintWriter(err),
                        false);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(main.getClassLoader());
        try {
            int status = (int) run.invoke(null, terminal, arguments.toArray(String[]::new));
            return new Launch(status, out.toString(UTF_8), err.toString());
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
