package org.gasattest.harness.internal.input.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** Keeps a workbook within the limits before the library, which has none, unpacks it. */
final class WorkbookFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private WorkbookFile() {}

    /** A zip cannot be read in order, so a stream is copied to a file first. */
    static void copy(InputStream in, Path target, Message name) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                if (size > InputLimits.WORKBOOK_BYTES) {
                    throw InputLimits.tooLarge(name, InputLimits.WORKBOOK_BYTES);
                }
                out.write(buffer, 0, count);
            }
        }
    }

    /** Checks the copy against the limits, and rewrites it if the library could not read its dates. */
    static void prepare(Path file, Message name) throws IOException {
        if (checkUnpacked(file, name)) {
            Path rewritten = Files.createTempFile("gasattest-", ".xlsx");
            try {
                writeDatesAsText(file, rewritten, name);
                Files.move(rewritten, file, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(rewritten);
            }
        }
    }

    private static void writeDatesAsText(Path file, Path target, Message name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = zip.getInputStream(part)) {
                    if (isSheet(part)) {
                        copySheet(in, out, name);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    /** Each byte is written one step late, so that the d of a type can still become str. */
    private static void copySheet(InputStream sheet, OutputStream target, Message name) throws IOException {
        InputStream in = new BufferedInputStream(sheet, BUFFER_BYTES);
        OutputStream out = new BufferedOutputStream(target, BUFFER_BYTES);
        MarkupGuard guard = new MarkupGuard(name);
        byte[] one = new byte[1];
        int held = in.read();
        while (held >= 0) {
            int next = in.read();
            one[0] = (byte) next;
            if (guard.take(one, 1)) {
                out.write("str".getBytes(StandardCharsets.US_ASCII));
            } else {
                out.write(held);
            }
            held = next;
        }
        out.flush();
    }

    private static boolean isSheet(ZipEntry part) {
        return part.getName().contains("worksheets/") && part.getName().endsWith(".xml");
    }

    /** Tells whether a sheet has dates in ISO 8601. */
    private static boolean checkUnpacked(Path file, Message name) throws IOException {
        boolean hasIsoDates = false;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long all = 0;
            long texts = 0;
            for (ZipEntry part : Collections.list(zip.entries())) {
                long size = Math.min(part.getSize(), InputLimits.UNPACKED_WORKBOOK_BYTES + 1);
                boolean isXml =
                        part.getName().endsWith(".xml") || part.getName().endsWith(".rels");
                all += size;
                boolean isStreamed =
                        part.getName().contains("worksheets/") || part.getName().equals(OdsSheets.CONTENT);
                texts += isXml && !isStreamed ? size : 0;
                if (all > InputLimits.UNPACKED_WORKBOOK_BYTES) {
                    throw BadInputException.of(
                            "workbook.too_large_unpacked",
                            name,
                            InputLimits.UNPACKED_WORKBOOK_BYTES / InputLimits.MEGABYTE);
                }
                if (texts > InputLimits.UNPACKED_TEXT_BYTES) {
                    throw BadInputException.of(
                            "workbook.too_much_text", name, InputLimits.UNPACKED_TEXT_BYTES / InputLimits.MEGABYTE);
                }
                try (InputStream in = zip.getInputStream(part)) {
                    hasIsoDates |=
                            checkContent(in, size, isXml && !part.getName().contains("drawings/"), name)
                                    && isSheet(part);
                }
            }
        }
        return hasIsoDates;
    }

    /** The size in a zip's directory is only a claim. */
    private static boolean checkContent(InputStream in, long claimedSize, boolean isXml, Message name)
            throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        MarkupGuard guard = new MarkupGuard(name);
        boolean hasIsoDates = false;
        long size = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > claimedSize) {
                throw new IOException("a part is larger than its stated size");
            }
            hasIsoDates |= isXml && guard.take(buffer, count);
        }
        return hasIsoDates;
    }
}
