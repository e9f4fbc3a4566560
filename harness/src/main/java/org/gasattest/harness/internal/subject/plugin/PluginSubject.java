package org.gasattest.harness.internal.subject.plugin;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.harness.internal.subject.external.ProgramSubject;
import org.gasattest.harness.internal.subject.process.ChildProcess;
import org.gasattest.harness.internal.subject.process.Outcome;
import org.gasattest.reference.internal.text.Message;

/**
 * A jar that provides one {@code Method}. None of its code runs in this JVM.
 *
 * @param timeout for each child JVM, from its start to its end
 */
public record PluginSubject(Path jar, Duration timeout) implements Subject {
    /** A jar that cannot say what it is, is refused. */
    public PluginDescription describe() {
        requireJar();
        try (Outcome outcome = ChildProcess.run(child(PluginMain.DESCRIBE), out -> {}, timeout, InputLimits.MEGABYTE)) {
            if (outcome.fault().isPresent()) {
                throw unusable(outcome);
            }
            try {
                Declaration.Reply reply = new ObjectMapper().readValue(outcome.output(), Declaration.Reply.class);
                if (reply.flaw() != null) {
                    throw new BadInputException(
                            cannotLoad().because(reply.flaw().message()));
                }
                return Optional.ofNullable(reply.declaration())
                        .orElseThrow(() -> unusable(outcome))
                        .toDescription();
            } catch (JacksonException garbled) {
                throw unusable(outcome);
            }
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("plugin.cannot_start", jar), failure);
        }
    }

    /** A class loader would take any other file for an empty jar. */
    private void requireJar() {
        try {
            new ZipFile(jar.toFile()).close();
        } catch (ZipException notAZip) {
            throw BadInputException.of("plugin.not_a_jar", jar);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", jar), failure);
        }
    }

    private BadInputException unusable(Outcome outcome) {
        Message fault = outcome.fault().map(Message::just).orElse(Message.of("plugin.no_description"));
        Message tail = outcome.errorTail().isEmpty() ? Message.NONE : Message.just(outcome.errorTail());
        return new BadInputException(Message.joined("\n", List.of(cannotLoad().then(fault), tail)));
    }

    private Message cannotLoad() {
        return Message.of("plugin.cannot_load", jar);
    }

    @Override
    public Answers answer(Request request) {
        List<String> arguments = child(PluginMain.ANSWER);
        request.properties().forEach(property -> arguments.add(property.name()));
        return new ProgramSubject(arguments, timeout).answer(request);
    }

    private List<String> child(String task) {
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // By default the JVM prints its own warnings to standard output, into the table.
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-cp",
                System.getProperty("java.class.path"),
                PluginMain.class.getName(),
                // On Windows, Java's command line loses the letters that the system's code page lacks.
                URLEncoder.encode(jar.toAbsolutePath().toString(), StandardCharsets.UTF_8),
                task));
    }
}
