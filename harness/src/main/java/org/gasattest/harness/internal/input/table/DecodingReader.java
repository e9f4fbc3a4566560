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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes UTF-8, UTF-16, Windows-1251 or code page 866. Without a mark, the choice waits for the first byte outside ASCII, since a
 * stream may hold a million plain rows before its first Russian word.
 */
final class DecodingReader extends Reader {
    private static final int SAMPLE_BYTES = 8192;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    static final char UNDECODABLE = 0xFFFD;
    private static final Charset WINDOWS = Charset.forName("windows-1251");

    /** What console programs print on Russian Windows, and what Excel saves as "CSV (MS-DOS)". */
    private static final Charset DOS = Charset.forName("IBM866");

    /** Two different letters: a run of no-break spaces in Windows-1251 is a run of one letter in code page 866. */
    private static final Pattern SYLLABLE = Pattern.compile("([А-я])(?=(?!\\1)[А-я])");

    private final BufferedInputStream bytes;
    private @Nullable Reader decoder;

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
        byte[] sample = peek(Math.min(length, SAMPLE_BYTES));
        int plain = 0;
        while (plain < sample.length && sample[plain] >= 0) {
            target[offset + plain] = (char) sample[plain];
            plain++;
        }
        if (plain > 0 || length == 0) {
            bytes.skipNBytes(plain);
            return plain;
        }
        decoder = new InputStreamReader(bytes, likelyCharset(peek(SAMPLE_BYTES)));
        return decoder.read(target, offset, length);
    }

    /** Russian in Windows-1251 is hardly ever valid UTF-8, and one stray byte does not make UTF-8 something else. */
    private static Charset likelyCharset(byte[] sample) {
        String text = new String(sample, UTF_8);
        long broken = text.chars().filter(each -> each == UNDECODABLE).count();
        long sound = text.chars().filter(each -> each > 127).count() - broken;
        if (broken <= sound) {
            return UTF_8;
        }
        return syllables(sample, DOS) > syllables(sample, WINDOWS) ? DOS : WINDOWS;
    }

    private static long syllables(byte[] sample, Charset charset) {
        return SYLLABLE.matcher(new String(sample, charset)).results().count();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
