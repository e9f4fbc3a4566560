package org.gasattest.harness.internal.subject.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;

/** The child JVM. Its arguments are {@code JAR describe}, or {@code JAR answer PROPERTY...}; JAR is URL-encoded. */
public final class PluginMain {
    static final String DESCRIBE = "describe";
    static final String ANSWER = "answer";

    private static final int FRAMES_SHOWN = 4;
    private static final int CAUSES_SHOWN = 2;

    private PluginMain() {}

    public static void main(String[] arguments) {
        // The plug-in must neither read the request nor print into the response.
        InputStream request = System.in;
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        System.setIn(InputStream.nullInputStream());
        System.setOut(errors);
        System.setErr(errors);
        int status = 0;
        try {
            run(arguments, request, errors);
        } catch (Exception | Error failure) {
            report(failure, errors);
            status = 1;
        }
        // Threads that the plug-in left running would keep the JVM alive.
        Runtime.getRuntime().halt(status);
    }

    private static void run(String[] arguments, InputStream request, PrintStream errors) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
        Path jar = Path.of(URLDecoder.decode(arguments[0], UTF_8));
        if (arguments[1].equals(DESCRIBE)) {
            new ObjectMapper().writeValue(out, describe(jar));
            return;
        }
        Method method = PluginLoader.methodIn(jar);
        List<Property> asked =
                Arrays.stream(arguments).skip(2).map(Property::valueOf).toList();
        try (PointsTable points =
                PointsTable.open(request, "stdin", OptionalDouble.empty(), false, withInputsOf(method))) {
            new PluginAnswers(method, asked, errors).print(points, out);
        }
    }

    private static Declaration.Reply describe(Path jar) throws IOException {
        try {
            return new Declaration.Reply(Declaration.of(PluginLoader.methodIn(jar)), null);
        } catch (Flaw.Found found) {
            return new Declaration.Reply(null, found.flaw);
        }
    }

    /** A built-in method that reads the same columns, at the same reference conditions. */
    private static Method withInputsOf(Method plugin) {
        ReferenceConditions conditions = plugin.referenceConditions().orElse(null);
        return switch (plugin.input()) {
            case HEATING_VALUE -> BuiltInMethods.byId(conditions == null ? "sgerg-88" : "aga8-gross-1", conditions);
            case RELATIVE_DENSITY -> BuiltInMethods.byId("aga8-gross-2", conditions);
            default -> plugin;
        };
    }

    /** Short enough that the cause is still in the tail of standard error that the harness shows. */
    static void report(Throwable failure, PrintStream errors) {
        Throwable each = failure;
        for (int i = 0; each != null && i < CAUSES_SHOWN; i++) {
            errors.println(each);
            Arrays.stream(each.getStackTrace())
                    .takeWhile(frame -> !frame.getClassName().startsWith(PluginMain.class.getPackageName()))
                    .filter(frame -> frame.getModuleName() == null)
                    .limit(FRAMES_SHOWN)
                    .forEach(frame -> errors.println("  at " + frame));
            each = each.getCause();
        }
    }
}
