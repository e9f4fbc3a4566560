package org.gasattest.harness.internal.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** A small text file, such as a plan. */
public final class TextFile {
    private TextFile() {}

    /** Its text may go on a certificate, so an encoding that is not beyond doubt is refused. */
    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(InputLimits.TEXT_FILE_BYTES + 1), file);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), failure);
        }
    }

    /** As for a file, from its content. */
    static String read(byte[] bytes, Path name) {
        if (bytes.length > InputLimits.TEXT_FILE_BYTES) {
            throw InputLimits.tooLarge(name, InputLimits.TEXT_FILE_BYTES);
        }
        try (DecodingReader reader = new DecodingReader(new ByteArrayInputStream(bytes))) {
            String text = all(reader);
            CodePage codePage = reader.codePage();
            if (!codePage.sure()) {
                int foreign = IntStream.range(0, text.length())
                        .filter(i -> text.charAt(i) > 127)
                        .findFirst()
                        .orElse(0);
                throw new BadInputException(
                        codePage.whyRefused().at(Message.of("place.line", name, lineOf(text, foreign))));
            }
            int broken = text.indexOf(DecodingReader.UNDECODABLE);
            if (broken >= 0) {
                throw new BadInputException(
                        Message.of("file.damaged_character").at(Message.of("place.line", name, lineOf(text, broken))));
            }
            return text;
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", name), failure);
        }
    }

    private static long lineOf(String text, int index) {
        return text.substring(0, index + 1).lines().count();
    }

    /** Refuses a text whose letters rest on a guess at the encoding. A workbook states its own. */
    public static void requireSureLetters(byte[] bytes, Message place) {
        try (DecodingReader reader = new DecodingReader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(Writer.nullWriter());
            if (!reader.codePage().sure() && !new String(bytes, 0, 4, ISO_8859_1).equals(Table.ZIP_SIGNATURE)) {
                throw new BadInputException(reader.codePage().whyRefused().at(place));
            }
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", place), failure);
        }
    }

    /** In the likeliest encoding: not for text that goes on a certificate. */
    public static String decode(byte[] bytes) throws IOException {
        try (Reader reader = new DecodingReader(new ByteArrayInputStream(bytes))) {
            return all(reader);
        }
    }

    private static String all(Reader reader) throws IOException {
        StringWriter text = new StringWriter();
        reader.transferTo(text);
        return text.toString();
    }
}
