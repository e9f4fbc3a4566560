package org.gasattest.harness.internal.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gasattest.harness.internal.input.failure.BadInputException;

/** A small text file, such as a plan, in any of the encodings that tables may have. */
public final class TextFile {
    private TextFile() {}

    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(InputLimits.TEXT_FILE_BYTES + 1);
            if (bytes.length > InputLimits.TEXT_FILE_BYTES) {
                throw InputLimits.tooLarge(file.toString(), InputLimits.TEXT_FILE_BYTES);
            }
            String text = decode(bytes);
            int broken = text.indexOf(DecodingReader.UNDECODABLE);
            if (broken >= 0) {
                throw new BadInputException(file + ", line "
                        + text.substring(0, broken + 1).lines().count()
                        + ": a character is damaged. Type it again, and save the file as UTF-8.");
            }
            return text;
        } catch (IOException failure) {
            throw BadInputException.of("cannot read " + file, failure);
        }
    }

    public static String decode(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = new DecodingReader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        }
        return text.toString();
    }
}
