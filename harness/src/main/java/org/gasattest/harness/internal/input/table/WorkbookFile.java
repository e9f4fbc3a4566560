package org.gasattest.harness.internal.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps a workbook within the limits before the library, which has none, unpacks it. */
final class WorkbookFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private WorkbookFile() {}

    /** A zip cannot be read in order, so a stream is copied to a file first. */
    static void copy(InputStream in, Path target, String name) throws IOException {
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

    static void checkUnpackedSize(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long all = 0;
            long texts = 0;
            for (ZipEntry part : Collections.list(zip.entries())) {
                long size = Math.min(part.getSize(), InputLimits.UNPACKED_WORKBOOK_BYTES + 1);
                boolean isXml =
                        part.getName().endsWith(".xml") || part.getName().endsWith(".rels");
                all += size;
                texts += isXml && !part.getName().contains("worksheets/") ? size : 0;
                if (all > InputLimits.UNPACKED_WORKBOOK_BYTES) {
                    throw InputLimits.tooLarge(name + ", unpacked,", InputLimits.UNPACKED_WORKBOOK_BYTES);
                }
                if (texts > InputLimits.UNPACKED_TEXT_BYTES) {
                    throw InputLimits.tooLarge("the unpacked text of " + name, InputLimits.UNPACKED_TEXT_BYTES);
                }
                try (InputStream in = zip.getInputStream(part)) {
                    checkContent(in, size, isXml && !part.getName().contains("drawings/"), name);
                }
            }
        }
    }

    /** The size in a zip's directory is only a claim. */
    private static void checkContent(InputStream in, long claimedSize, boolean isXml, String name) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        MarkupGuard guard = new MarkupGuard(name);
        long size = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > claimedSize) {
                throw new IOException("a part is larger than its stated size");
            }
            for (int i = 0; isXml && i < count; i++) {
                guard.take(buffer[i]);
            }
        }
    }
}
