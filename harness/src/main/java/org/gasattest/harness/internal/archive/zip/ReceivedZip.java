package org.gasattest.harness.internal.archive.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.verify.VerifyOperation;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.reference.internal.text.Message;

/** Unpacks a zip from anyone, within limits that docs/installation.md states, and verifies every attestation in it. */
public final class ReceivedZip {
    public static final int MOST_ENTRIES = 2000;
    public static final long MOST_UNPACKED_BYTES = 512L * InputLimits.MEGABYTE;
    private static final int MOST_DEPTH = 8;

    /** The code page in which a Russian Windows names the files of a zip. */
    private static final Charset WINDOWS_NAMES = Charset.forName("IBM866");

    private static final Pattern UNFIT_NAME =
            Pattern.compile("(?is)|.*[. ]|.*[\\p{Cc}:*?\"<>|].*|(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private final Path file;
    private final Path folder;
    private final Map<String, String> spellings = new HashMap<>();
    private final List<Path> files = new ArrayList<>();
    private long room = MOST_UNPACKED_BYTES;

    private ReceivedZip(Path file, Path folder) {
        this.file = file;
        this.folder = folder;
    }

    /** The folder is a new one, which the caller deletes. */
    public static VerifyOperation.Result verify(Path file, Path folder, Consumer<Message> progress) {
        ReceivedZip received = new ReceivedZip(file, folder);
        received.unpack();
        return received.verify(progress);
    }

    private void unpack() {
        try (ZipFile zip = open()) {
            if (zip.size() > MOST_ENTRIES) {
                throw BadInputException.of("zip.too_many_files", file, MOST_ENTRIES);
            }
            if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_UNPACKED_BYTES) {
                throw tooLarge();
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
                if (!name.endsWith("/") && !name.isEmpty()) {
                    extract(zip, entry, placeOf(name));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException unreadable) {
            throw BadInputException.of("zip.unreadable", file);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), failure);
        }
    }

    private ZipFile open() throws IOException {
        try {
            return new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException namesAreNotUtf8) {
            return new ZipFile(file.toFile(), WINDOWS_NAMES);
        }
    }

    /** Of two names that Windows takes for one, the reader might open the one that was not checked. */
    private Path placeOf(String name) {
        String[] parts = name.split("/", -1);
        if (parts.length > MOST_DEPTH
                || Stream.of(parts).anyMatch(part -> UNFIT_NAME.matcher(part).matches())) {
            throw BadInputException.of("zip.unsafe_name", file, CellText.shortened(name));
        }
        Path place = folder;
        for (String part : parts) {
            place = place.resolve(part);
            String spelling = place.toString();
            if (!spellings
                            .computeIfAbsent(spelling.toLowerCase(Locale.ROOT), key -> spelling)
                            .equals(spelling)
                    || Files.isRegularFile(place)) {
                throw BadInputException.of("zip.name_twice", file, CellText.shortened(name));
            }
        }
        return place;
    }

    /** The sizes that a zip states may be false, so the bytes are counted. */
    private void extract(ZipFile zip, ZipEntry entry, Path place) throws IOException {
        Files.createDirectories(place.getParent());
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(place, StandardOpenOption.CREATE_NEW)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                room -= count;
                if (room < 0) {
                    throw tooLarge();
                }
                out.write(buffer, 0, count);
            }
        }
        files.add(place);
    }

    private BadInputException tooLarge() {
        return BadInputException.of("zip.too_large", file, MOST_UNPACKED_BYTES / InputLimits.MEGABYTE);
    }

    /** An attestation may lie at any depth, and every file outside one is named as unchecked. */
    private VerifyOperation.Result verify(Consumer<Message> progress) {
        List<Path> subjects = files.stream()
                .filter(each -> each.endsWith(FileNames.RECORD) || each.endsWith(FileNames.PAGE))
                .map(Path::getParent)
                .distinct()
                .sorted()
                .toList();
        if (subjects.isEmpty()) {
            throw BadInputException.of("zip.no_attestation", file, FileNames.RECORD);
        }
        List<VerifyOperation.Checked> checked = new ArrayList<>();
        Set<Path> unchecked = new TreeSet<>();
        for (Path subject : subjects) {
            VerifyOperation.Result result = VerifyOperation.run(subject, progress);
            checked.addAll(result.attestations());
            unchecked.addAll(result.unchecked());
        }
        files.stream()
                .filter(each -> subjects.stream().noneMatch(each::startsWith))
                .forEach(unchecked::add);
        return new VerifyOperation.Result(checked, List.copyOf(unchecked));
    }
}
