package org.gasattest.harness.internal.subject.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.gasattest.reference.Method;

/** Builds a plug-in as a vendor would, with javac and jar. */
public final class PluginJars {
    private PluginJars() {}

    /** From a folder that holds one source file and META-INF. */
    public static Path build(Path source, Path scratch) throws IOException {
        Path classes = Files.createDirectories(scratch.resolve("classes"));
        Path jar = scratch.resolve("plug in.jar");
        String classPath = System.getProperty("java.class.path");
        run("javac", "-proc:none", "-cp", classPath, "-d", classes.toString(), source.toString());
        run(
                "jar",
                "-cf",
                jar.toString(),
                "-C",
                classes.toString(),
                ".",
                "-C",
                source.getParent().toString(),
                "META-INF");
        return jar;
    }

    static Path build(String className, String code, Path scratch) throws IOException {
        Path services = Files.createDirectories(scratch.resolve("META-INF/services"));
        Files.writeString(services.resolve(Method.class.getName()), className);
        return build(Files.writeString(scratch.resolve("Vendor.java"), code), scratch);
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
