package org.gasattest.harness.internal.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;

/** Writes to a console with a small code page, such as 866, and spells each sign that it lacks with those that it has. */
final class CodePageWriter extends Writer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    /** From а to я. */
    private static final List<String> CYRILLIC_IN_LATIN =
            List.of("a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya".split(" "));

    private final Writer out;
    private final CharsetEncoder codePage;
    private char previous = ' ';

    private CodePageWriter(OutputStream out, Charset charset) {
        this.out = new OutputStreamWriter(out, charset);
        this.codePage = charset.newEncoder();
    }

    static Writer of(OutputStream out, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? new OutputStreamWriter(out, charset)
                : new CodePageWriter(out, charset);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            if (codePage.canEncode(text[i])) {
                out.write(text[i]);
            } else {
                // Without the caret, a power of ten would read as another number.
                boolean isPower = previous >= '0' && previous <= '9' && SUPERSCRIPTS.indexOf(text[i]) >= 0;
                out.write((isPower ? "^" : "") + spelt(text[i]));
            }
            previous = text[i];
        }
    }

    private static String spelt(char sign) {
        return switch (sign) {
            case '«', '»', '“', '”', '„' -> "\"";
            case '‘', '’', 'ʼ' -> "'";
            case '—', '–', '−', '‑', '⁻' -> "-";
            case '±' -> "+/-";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '×' -> "x";
            case '·' -> "*";
            case '°' -> "deg ";
            case '№' -> "No.";
            case 'ρ' -> "rho";
            case 'μ', 'µ' -> "mu";
            case 'κ' -> "kappa";
            case 'Δ' -> "Delta ";
            case 'і' -> "i";
            case 'І' -> "I";
            default -> inLatin(sign);
        };
    }

    private static String inLatin(char sign) {
        char small = sign == 'ё' || sign == 'Ё' ? 'е' : Character.toLowerCase(sign);
        if (small < 'а' || small > 'я') {
            return Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "");
        }
        String latin = CYRILLIC_IN_LATIN.get(small - 'а');
        return Character.isUpperCase(sign) ? Character.toUpperCase(latin.charAt(0)) + latin.substring(1) : latin;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
