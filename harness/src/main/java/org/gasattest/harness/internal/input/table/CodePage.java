package org.gasattest.harness.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gasattest.reference.internal.text.Message;

/**
 * The encoding of text that has no byte-order mark, judged by the words that each encoding would make of it.
 *
 * @param sure false if other encodings fit as well, and would give other letters
 */
record CodePage(Charset charset, boolean sure) {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** What console programs print on Russian Windows, and what Excel saves as "CSV (MS-DOS)". */
    private static final Charset DOS = Charset.forName("IBM866");

    /** Two different letters: a run of no-break spaces in Windows-1251 is a run of one letter in code page 866. */
    private static final Pattern SYLLABLE = Pattern.compile("([А-я])(?=(?!\\1)[А-я])");

    private static final Pattern WORD = Pattern.compile("[A-Za-z\\p{IsCyrillic}]++");

    /** What neither Russian nor Ukrainian has, and Greek or KOI8-R read as Windows-1251 is full of. */
    private static final Pattern MISSPELT = Pattern.compile("[а-я][А-Я]{3}|(?iu:[ђѓљњќћџјѕ]|^[ъыь].|[аеиоуыэюя][ъыь]"
            + "|[бвгджзклмнпрстфхцчшщ]й(?!о)|ъ[^еёюя])|[бвгджзклмнпрстфхцчшщ]{6}");

    /** Typed by mistake in a Latin word, these prove nothing. */
    private static final String LIKE_LATIN = "АВЕКМНОРСТХаеорсух";

    /** The only Russian that a plan in English may have. */
    private static final Pattern SIGNS = Pattern.compile("№|(?<=[\\d°] ?)[СК](?!\\p{L})");

    /** Russian in Windows-1251 is hardly ever valid UTF-8, and one stray byte does not make UTF-8 something else. */
    static CodePage of(byte[] sample) {
        String text = new String(sample, UTF_8);
        long broken =
                text.chars().filter(each -> each == DecodingReader.UNDECODABLE).count();
        if (broken <= text.chars().filter(each -> each > 127).count() - broken) {
            return new CodePage(UTF_8, true);
        }
        Charset russian = syllables(sample, DOS) > syllables(sample, CYRILLIC) ? DOS : CYRILLIC;
        List<String> words = WORD.matcher(new String(sample, russian))
                .results()
                .map(MatchResult::group)
                .filter(word -> cyrillicIn(word) > 0)
                .toList();
        long sound = words.stream().filter(CodePage::isRussian).count();
        long western = words.stream().filter(CodePage::hasAccents).count();
        long misspelt =
                words.stream().filter(word -> MISSPELT.matcher(word).find()).count();
        if (western > sound) {
            return new CodePage(WESTERN, false);
        }
        return new CodePage(russian, sound > 4 * misspelt || (russian.equals(CYRILLIC) && hasOnlySigns(sample)));
    }

    private static long syllables(byte[] sample, Charset charset) {
        return SYLLABLE.matcher(new String(sample, charset)).results().count();
    }

    private static long cyrillicIn(String word) {
        return word.chars().filter(each -> each > 127).count();
    }

    private static boolean isRussian(String word) {
        long cyrillic = cyrillicIn(word);
        return (cyrillic == word.length() ? cyrillic > 1 : cyrillic > 2 && 2 * cyrillic > word.length())
                && !MISSPELT.matcher(word).find();
    }

    /** A Latin word with an accent or two, or m3 with a raised digit. */
    private static boolean hasAccents(String word) {
        return word.matches("[NnSs]?m[іІ]")
                || (2 * cyrillicIn(word) < word.length()
                        && word.chars().anyMatch(each -> each > 127 && LIKE_LATIN.indexOf(each) < 0));
    }

    /** Quotation marks, dashes and the degree sign are the same in every Windows code page. */
    private static boolean hasOnlySigns(byte[] sample) {
        String rest = SIGNS.matcher(new String(sample, CYRILLIC)).replaceAll("");
        return rest.equals(new String(rest.getBytes(CYRILLIC), WESTERN));
    }

    boolean isWestern() {
        return charset.equals(WESTERN);
    }

    /** For text that goes on a certificate. */
    Message whyRefused() {
        return Message.of(isWestern() ? "file.western_encoding" : "file.unclear_encoding");
    }
}
