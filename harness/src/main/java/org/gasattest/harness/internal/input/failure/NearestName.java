package org.gasattest.harness.internal.input.failure;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a misspelt name may have meant. */
public final class NearestName {
    private static final int LONGEST_COMPARED = 80;

    private NearestName() {}

    /** The known name that is the fewest edits away; the first of equals. There must be at least one. */
    public static String to(String typed, Collection<String> known) {
        String start =
                typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparing(
                        name -> LevenshteinDistance.getDefaultInstance().apply(start, name.toLowerCase(Locale.ROOT))))
                .orElseThrow();
    }
}
