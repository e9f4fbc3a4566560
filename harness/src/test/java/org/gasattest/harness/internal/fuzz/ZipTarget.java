package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gasattest.harness.internal.archive.folder.FolderTrees;
import org.gasattest.harness.internal.archive.verify.VerifyOperation;
import org.gasattest.harness.internal.archive.zip.ReceivedZip;
import org.gasattest.harness.internal.cli.CommandRun;

/**
 * A received zip of an attestation. A changed byte would break its compression, so an input is either a whole file, or
 * lines that each add or replace one entry of a sound zip: its name, and after a tab its text.
 */
final class ZipTarget implements Target {
    private final Path scratch;
    private final Map<String, byte[]> sound = new TreeMap<>();

    ZipTarget(Path scratch) throws IOException {
        this.scratch = scratch;
        Path out = scratch.resolve("out");
        CommandRun.of("attest", "nx19", "--mixtures", 2, "--points-per-mixture", 4, "--out", out);
        for (Path file : FolderTrees.children(out.resolve("nx19"))) {
            sound.put("job/nx19/" + file.getFileName(), Files.readAllBytes(file));
        }
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(Target.texts(
                "letter.txt\tDear Sirs\njob/\n./job\\notes/a.txt", "job/nx19/certificate.html\t<p>Passed"));
        seeds.add(zip(sound));
        return seeds;
    }

    @Override
    public void read(byte[] input) throws IOException {
        boolean whole = input.length > 1 && input[0] == 'P' && input[1] == 'K';
        Path file = Files.write(scratch.resolve("received.zip"), whole ? input : zip(changed(input)));
        Path around = Files.createTempDirectory(scratch, "around");
        Path folder = Files.createDirectory(around.resolve("unpacked"));
        try {
            for (VerifyOperation.Checked checked :
                    ReceivedZip.verify(file, folder, stage -> {}).attestations()) {
                if (checked instanceof VerifyOperation.Verified) {
                    assertThat(checked.folder().path().resolve("certificate.html"))
                            .hasBinaryContent(sound.get("job/nx19/certificate.html"));
                }
            }
        } finally {
            List<Path> written = FolderTrees.children(around);
            FolderTrees.deleteIfPossible(around);
            assertThat(written).containsExactly(folder);
        }
    }

    private Map<String, byte[]> changed(byte[] input) {
        Map<String, byte[]> entries = new TreeMap<>(sound);
        // The format has no room for a longer name.
        new String(input, UTF_8).lines().filter(line -> line.length() < 10_000).forEach(line -> {
            String[] halves = line.split("\t", 2);
            entries.put(halves[0], halves[halves.length - 1].getBytes(UTF_8));
        });
        return entries;
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
