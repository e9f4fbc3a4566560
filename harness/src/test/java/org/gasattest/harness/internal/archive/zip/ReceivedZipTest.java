package org.gasattest.harness.internal.archive.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gasattest.harness.internal.archive.folder.FolderTrees;
import org.gasattest.harness.internal.archive.verify.VerifyOperation;
import org.gasattest.harness.internal.cli.Outputs;
import org.gasattest.harness.internal.failure.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceivedZipTest {
    private static final Path SOUND = Outputs.ROOT.resolve("harness/src/test/resources/format-1/gerg-91");

    @TempDir
    Path folder;

    private Path zip(Charset names, Map<String, byte[]> files) throws IOException {
        Path zip = folder.resolve("received.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), names)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return zip;
    }

    private VerifyOperation.Result verify(Path zip) {
        return ReceivedZip.verify(zip, folder.resolve("unpacked"), stage -> {});
    }

    @Test
    void aZipFromARussianWindowsIsCheckedAtEveryDepth() throws IOException {
        Map<String, byte[]> files = new HashMap<>(Map.of("письмо.txt", new byte[1]));
        for (Path file : FolderTrees.children(SOUND)) {
            files.put("протоколы\\2026\\a\\" + file.getFileName(), Files.readAllBytes(file));
        }
        files.put("протоколы/b/certificate.html", Files.readAllBytes(SOUND.resolve("certificate.html")));
        VerifyOperation.Result result = verify(zip(Charset.forName("IBM866"), files));
        assertThat(result.attestations())
                .hasExactlyElementsOfTypes(VerifyOperation.Verified.class, VerifyOperation.Failed.class);
        assertThat(result.unchecked()).containsExactly(folder.resolve("unpacked/письмо.txt"));
    }

    @ParameterizedTest
    @CsvSource({
        "../outside, unsafe name",
        "a/..\\..\\outside, unsafe name",
        "/outside, unsafe name",
        "C:outside, unsafe name",
        "a/NUL.txt, unsafe name",
        "a/certificate.pdf., unsafe name",
        "a/Certificate.PDF, twice",
        "A/other, twice",
        "a\\certificate.pdf, twice",
        "b/other, holds no attestation"
    })
    void aNameThatLeadsOutOrHidesAnotherFileIsRefused(String name, String cause) throws IOException {
        Path zip = zip(UTF_8, Map.of("a/certificate.pdf", new byte[1], name, new byte[1]));
        assertThatThrownBy(() -> verify(zip))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(folder.resolve("outside")).doesNotExist();
    }

    @Test
    void tooManyFilesOrBytesAreRefusedBeforeAnyIsUnpacked() throws IOException {
        Path many = zip(
                UTF_8,
                IntStream.rangeClosed(0, ReceivedZip.MOST_ENTRIES)
                        .boxed()
                        .collect(Collectors.toMap(String::valueOf, number -> new byte[0])));
        assertThatThrownBy(() -> verify(many)).hasMessageContaining("limit of 2000");

        Path large = zip(UTF_8, Map.of("points.csv", new byte[1]));
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(large)).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(bytes.limit() - 6);
        Files.write(large, bytes.putInt(directory + 24, 1 << 30).array());
        assertThatThrownBy(() -> verify(large)).hasMessageContaining("limit of 512 MB");
        assertThat(folder.resolve("unpacked")).doesNotExist();
    }
}
