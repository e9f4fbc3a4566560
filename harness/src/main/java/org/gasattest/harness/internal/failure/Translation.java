package org.gasattest.harness.internal.failure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;

/**
 * Puts an error or a note into Russian. A message is built in layers, from a place, a cause and a cure, and the causes
 * of the two libraries are plain English by their contract. So it is translated at the front, as it stands: cut at its
 * punctuation into the pieces that the {@link Catalogue} knows best. What it does not know, such as a name, stays.
 */
public final class Translation {
    private static final Pattern BREAK = Pattern.compile("[.:;,]?\\n\\s*|[.:;,] +|(?<=\\?) |\\.$");
    private static final int MOST_PIECES = 100;
    private static final int LONGEST = 4000;

    private final List<Catalogue.Phrase> phrases;
    private final Map<String, Reading> known = new HashMap<>();

    /** The score is the count of letters that phrases matched. */
    private record Reading(String text, int score) {}

    private Translation(String message) {
        this.phrases = Catalogue.within(message);
    }

    public static String of(String english, Language language) {
        return language == Language.EN || english.length() > LONGEST
                ? english
                : new Translation(english).read(english).text();
    }

    public static String of(Message message, Language language) {
        return org.gasattest.reports.internal.text.Messages.of(language)
                .say(message.replacing(
                        part -> part instanceof Message.Todo todo ? of(todo.english(), language) : part));
    }

    private Reading read(String text) {
        Reading reading = known.get(text);
        if (reading == null) {
            reading = inPieces(text);
            known.put(text, reading);
        }
        return reading;
    }

    private Reading inPieces(String text) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Integer> ends = new ArrayList<>();
        BREAK.matcher(text).results().limit(MOST_PIECES).forEach(found -> {
            ends.add(found.start());
            starts.add(found.end());
        });
        ends.add(text.length());
        starts.add(text.length());
        // The best reading of the text from each piece on.
        Reading[] best = new Reading[ends.size() + 1];
        best[ends.size()] = new Reading("", 0);
        for (int first = ends.size() - 1; first >= 0; first--) {
            best[first] = new Reading(
                    text.substring(starts.get(first), starts.get(first + 1)) + best[first + 1].text,
                    best[first + 1].score);
            for (int last = first; last < ends.size(); last++) {
                String piece = text.substring(starts.get(first), ends.get(last));
                // One word among others is a name, such as a key in a list of choices.
                boolean isName = ends.size() > 1 && piece.matches("[a-z_]+");
                Reading whole = isName ? new Reading(piece, 0) : asOnePhrase(piece);
                int score = whole.score + best[last + 1].score;
                if (whole.score > 0 && score > best[first].score) {
                    best[first] = new Reading(
                            whole.text + text.substring(ends.get(last), starts.get(last + 1)) + best[last + 1].text,
                            score);
                }
            }
        }
        return best[0];
    }

    private Reading asOnePhrase(String text) {
        Reading best = new Reading(text, 0);
        for (Catalogue.Phrase phrase : phrases) {
            List<String> values = phrase.valuesIn(text).orElse(null);
            if (values != null) {
                int score = phrase.letters();
                List<String> translated = new ArrayList<>();
                for (int i = 0; i < values.size(); i++) {
                    Reading value = phrase.isVerbatim(i) ? new Reading(values.get(i), 0) : read(values.get(i));
                    translated.add(value.text);
                    score += value.score;
                }
                best = score > best.score ? new Reading(phrase.inRussian(translated), score) : best;
            }
        }
        return best;
    }
}
