package org.gasattest.harness.internal.input.checksum;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** The checksums that laboratories use to identify software, in lower-case hexadecimal. */
public enum Digest {
    SHA256("SHA-256", 64),
    MD5("MD5", 32),
    CRC32("CRC32", 8);

    private final String title;
    private final int digits;

    Digest(String title, int digits) {
        this.title = title;
        this.digits = digits;
    }

    public static String sha256(byte[] content) {
        return HexFormat.of().formatHex(SHA256.messageDigest().digest(content));
    }

    public String title() {
        return title;
    }

    public int digits() {
        return digits;
    }

    public String of(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw BadInputException.of("checksum.not_a_file", file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (this == CRC32) {
                CRC32 crc = new CRC32();
                new CheckedInputStream(in, crc).transferTo(OutputStream.nullOutputStream());
                return HexFormat.of().toHexDigits((int) crc.getValue());
            }
            MessageDigest digest = messageDigest();
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), failure);
        }
    }

    /** Not for CRC32, which Java does not count as a message digest. */
    public MessageDigest messageDigest() {
        try {
            return MessageDigest.getInstance(title);
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java runtime has " + title, absent);
        }
    }
}
