package org.gasattest.harness.internal.input.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Phrases with their meanings, for reading headings and names. Letter case, punctuation, subscripts and the choice
 * between Latin and Cyrillic letters that look alike make no difference.
 */
public final class Vocabulary<T> {
    private static final String CYRILLIC = "авеёкмнорстухі";
    private static final String LATIN = "abeekmhopctyxi";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|[%+]");
    private static final int LONGEST_TEXT = 200;
    private static final int LONGEST_PHRASE = 8;

    private final Map<String, T> meanings = new HashMap<>();

    /** Adds phrases that are separated by spaces. Within one, any punctuation stands for a gap. */
    public Vocabulary<T> with(T meaning, String phrases) {
        for (String phrase : phrases.strip().split("\\s+", -1)) {
            T earlier = meanings.put(String.join("", words(phrase)), meaning);
            if (earlier != null && !Objects.equals(earlier, meaning)) {
                throw new IllegalArgumentException(phrase + " has two meanings");
            }
        }
        return this;
    }

    /** The meanings of the text's phrases, each as long as possible; empty if any word is unknown. */
    public Optional<List<T>> meanings(String text) {
        if (text.length() > LONGEST_TEXT) {
            return Optional.empty();
        }
        List<String> words = words(text);
        List<T> found = new ArrayList<>();
        int start = 0;
        while (start < words.size()) {
            int end = Math.min(words.size(), start + LONGEST_PHRASE);
            while (end > start && !meanings.containsKey(String.join("", words.subList(start, end)))) {
                end--;
            }
            if (end == start) {
                return Optional.empty();
            }
            found.add(meanings.get(String.join("", words.subList(start, end))));
            start = end;
        }
        return Optional.of(found);
    }

    /** Whether the text is made of known phrases, and has at least one. */
    public boolean knows(String text) {
        return meanings(text).filter(found -> !found.isEmpty()).isPresent();
    }

    /** The sign of an increment is no letter, and would be dropped like punctuation: ∆p must not read as p. */
    private static List<String> words(String text) {
        char[] letters = Normalizer.normalize(text.replace('∆', 'Δ'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int twin = CYRILLIC.indexOf(letters[i]);
            letters[i] = twin < 0 ? letters[i] : LATIN.charAt(twin);
        }
        return WORD.matcher(new String(letters))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
