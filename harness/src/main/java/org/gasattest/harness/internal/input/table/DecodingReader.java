package org.gasattest.harness.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Decodes UTF-8, UTF-16 or a {@link CodePage}. Without a mark, the choice waits for the first byte outside ASCII, since
 * a stream may hold a million plain rows before its first Russian word.
 */
final class DecodingReader extends Reader {
    private static final int SAMPLE_BYTES = 8192;
    private static final int WORD_BYTES = 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    static final char UNDECODABLE = 0xFFFD;

    private final BufferedInputStream bytes;
    private @Nullable Reader decoder;
    private CodePage codePage = new CodePage(UTF_8, true);

    DecodingReader(InputStream in) throws IOException {
        bytes = new BufferedInputStream(in);
        byte[] start = peek(4);
        for (Charset charset : new Charset[] {UTF_8, UTF_16LE, UTF_16BE}) {
            String text = new String(start, charset);
            boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
            if (marked || (!charset.equals(UTF_8) && isWide(text))) {
                bytes.skipNBytes(marked ? String.valueOf(BYTE_ORDER_MARK).getBytes(charset).length : 0);
                decoder = new InputStreamReader(bytes, charset);
                break;
            }
        }
    }

    /** Latin and Cyrillic letters in UTF-16 have a high byte of 0 or 4, which no other text has. */
    private static boolean isWide(String start) {
        return start.length() == 2 && start.chars().allMatch(each -> each > 0 && (each >> 8 == 0 || each >> 8 == 4));
    }

    private byte[] peek(int count) throws IOException {
        bytes.mark(count);
        byte[] sample = bytes.readNBytes(count);
        bytes.reset();
        return sample;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (decoder != null) {
            return decoder.read(target, offset, length);
        }
        byte[] sample = peek(Math.min(length, SAMPLE_BYTES) + WORD_BYTES);
        int plain = 0;
        while (plain < sample.length && sample[plain] >= 0) {
            plain++;
        }
        // The start of the first foreign word stays, to be judged with its end.
        int taken = Math.min(
                Math.min(length, SAMPLE_BYTES), plain == sample.length ? plain : Math.max(plain - WORD_BYTES, 0));
        if (taken > 0 || length == 0) {
            for (int i = 0; i < taken; i++) {
                target[offset + i] = (char) sample[i];
            }
            bytes.skipNBytes(taken);
            return taken;
        }
        codePage = CodePage.of(peek(SAMPLE_BYTES));
        decoder = new InputStreamReader(bytes, codePage.charset());
        return decoder.read(target, offset, length);
    }

    /** Of what was read so far. */
    CodePage codePage() {
        return codePage;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
