package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.UploadedFile;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.harness.internal.web.http.Scratch;

/**
 * An analysis as a browser sends it: the file's name, a line end and its content. It must be saved inside its folder,
 * and give the same gases from memory as from the disk.
 */
record UploadTarget(Path scratch) implements Target {
    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "report (2).csv\nmethane,95\nethane,3\nnitrogen,2",
                "C:\\fakepath\\passport.txt\nКомпонент;Мол. %\nМетан;96,5\nАзот;3,5",
                "nul\nsample,CH4,N2\na,97,3\nb,98,2");
    }

    @Override
    public void read(byte[] input) throws IOException {
        String[] halves = new String(input, ISO_8859_1).split("\n", 2);
        // The server takes a part without a name for no file at all.
        if (halves.length < 2 || halves[0].isEmpty()) {
            return;
        }
        byte[] content = halves[1].getBytes(ISO_8859_1);
        UploadedFile file = upload(new String(halves[0].getBytes(ISO_8859_1), UTF_8), content);
        try (Scratch kept = new Scratch(Files.createTempDirectory(scratch, "upload"))) {
            assertThat(kept.folder().resolve(Scratch.nameOf(file)).normalize().getParent())
                    .isEqualTo(kept.folder());
            Path saved = kept.save(file);
            assertThat(saved).hasBinaryContent(content);
            List<NamedGas> gases = Gases.fromBytes(content, Scratch.nameOf(file), GasReading.PLAIN);
            GasFileTarget.check(gases);
            assertThat(gases.stream().map(NamedGas::composition))
                    .containsExactlyElementsOf(Gases.read(saved, GasReading.PLAIN).stream()
                            .map(NamedGas::composition)
                            .toList());
        }
    }

    private static UploadedFile upload(String name, byte[] content) {
        return new UploadedFile((Part) Proxy.newProxyInstance(
                Part.class.getClassLoader(),
                new Class<?>[] {Part.class},
                (part, method, arguments) -> switch (method.getName()) {
                    case "getSubmittedFileName" -> name;
                    case "getInputStream" -> new ByteArrayInputStream(content);
                    default -> throw new UnsupportedOperationException(method.getName());
                }));
    }
}
