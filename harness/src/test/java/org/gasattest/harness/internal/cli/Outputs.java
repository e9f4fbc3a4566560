package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.checksum.Digest;

/** Runs commands, and reads and edits what they leave. */
public final class Outputs {
    public static final Path ROOT = Path.of(System.getProperty("gasattest.root"));

    private Outputs() {}

    /** The words of the line, and then arguments that may hold spaces. */
    public static CommandRun run(String line, Object... more) {
        return CommandRun.of(Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more))
                .toArray());
    }

    public static CommandRun succeed(String line, Object... more) {
        CommandRun run = run(line, more);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run;
    }

    public static JsonNode record(Path folder) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("record.json").toFile());
    }

    /** What one of the published schemas has against a document. */
    public static List<String> objections(String schema, JsonNode document) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(ROOT.resolve("docs/schemas/" + schema + ".schema.json")))
                .validate(document)
                .stream()
                .map(String::valueOf)
                .toList();
    }

    /** The product's own answers to the request in a folder, as a vendor's response. */
    public static Path respond(Path request, String method) throws IOException {
        String answers = succeed("calc --format csv --method " + method + " --points", request.resolve("request.csv"))
                .out();
        return Files.writeString(request.resolve("response.csv"), answers);
    }

    public static void edit(Path file, UnaryOperator<String> change) throws IOException {
        String text = Files.readString(file);
        String changed = change.apply(text);
        assertThat(changed.equals(text))
                .as("the edit of " + file + " changes nothing")
                .isFalse();
        Files.writeString(file, changed);
    }

    /** Every file under the folder, with its checksum. */
    public static Map<String, String> snapshot(Path folder) throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> checksums.put(folder.relativize(file).toString(), Digest.SHA256.of(file)));
        }
        return checksums;
    }

    public static Path copy(Path from, Path to) throws IOException {
        for (String name : snapshot(from).keySet()) {
            Files.createDirectories(to.resolve(name).getParent());
            Files.copy(from.resolve(name), to.resolve(name));
        }
        return to;
    }
}
