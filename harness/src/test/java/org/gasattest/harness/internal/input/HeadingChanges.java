package org.gasattest.harness.internal.input;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Puts unknown words in place of a heading, in a table whose headings stand in angle brackets. */
public final class HeadingChanges {
    private static final List<String> ALPHABETS = List.of("bdfjkquyz", "бджзфцшщэю", "βγδζθλξψ");

    private HeadingChanges() {}

    public static List<String> in(String layout) {
        return Pattern.compile("<[^>]*>")
                .matcher(layout)
                .results()
                .map(found -> found.group())
                .distinct()
                .toList();
    }

    public static String unknownWords(Random random) {
        String letters = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
        StringBuilder words = new StringBuilder();
        for (int i = 5 + random.nextInt(7); i > 0; i--) {
            words.append(letters.charAt(random.nextInt(letters.length())));
        }
        return (words.length() > 9 ? words.insert(5, ' ') : words).toString();
    }

    public static String replace(String layout, String heading, String words) {
        return layout.replace(heading, words).replaceAll("[<>]", "");
    }
}
