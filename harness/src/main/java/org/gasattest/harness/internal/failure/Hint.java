package org.gasattest.harness.internal.failure;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gasattest.reference.internal.text.Message;

/** What to tell a user whose name for something is unknown. A hint must never lead to another thing. */
public final class Hint {
    /** Among shorter names, one letter makes another word. */
    private static final int SHORTEST = 4;

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}+]");

    private Hint() {}

    /** One sentence: the name that was plainly misspelt, or else all the choices. */
    public static Message of(String typed, Collection<String> known) {
        return misspelt(typed, known).map(Hint::suggesting).orElseGet(() -> listing(known));
    }

    public static Message suggesting(String name) {
        return Message.of("hint.did_you_mean", name);
    }

    public static Message listing(Collection<String> known) {
        return Message.of("hint.choices", List.copyOf(known));
    }

    /** The one known name that differs only in case and punctuation, or else by one slip of the hand. */
    public static Optional<String> misspelt(String typed, Collection<String> known) {
        String letters = bare(typed);
        List<String> near =
                known.stream().filter(name -> isOneSlip(letters, bare(name))).toList();
        return known.stream()
                .filter(name -> !letters.isEmpty() && bare(name).equals(letters))
                .findFirst()
                .or(() -> near.stream().map(Hint::bare).distinct().count() == 1
                        ? Optional.of(near.get(0))
                        : Optional.empty());
    }

    private static String bare(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /**
     * A letter added, dropped, changed or swapped with the next. Another digit is another edition or substance, and so
     * is another beginning: ethanol and methanol, Iceland and Ireland.
     */
    private static boolean isOneSlip(String typed, String name) {
        int shorter = Math.min(typed.length(), name.length());
        int start = 0;
        while (start < shorter && typed.charAt(start) == name.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter
                && typed.charAt(typed.length() - 1 - end) == name.charAt(name.length() - 1 - end)) {
            end++;
        }
        String wrong = typed.substring(start, typed.length() - end);
        String right = name.substring(start, name.length() - end);
        if (name.length() < SHORTEST || start == 0 || !(wrong + right).chars().allMatch(Character::isLetter)) {
            return false;
        }
        boolean changed = wrong.length() == 1 && right.length() == 1 && start > 1;
        boolean swapped = wrong.length() == 2
                && new StringBuilder(wrong).reverse().toString().equals(right);
        return wrong.length() + right.length() == 1 || changed || swapped;
    }
}
