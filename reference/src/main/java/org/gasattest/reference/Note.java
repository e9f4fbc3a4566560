package org.gasattest.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.reference.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A remark for the reader of a result. The code and arguments let a report put it into another language.
 *
 * @param code what kind of remark it is, such as {@code gas.normalised}
 * @param arguments the values that the text mentions
 * @param text the remark in English
 */
public record Note(String code, List<String> arguments, String text) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /** Keeps an unmodifiable copy of the arguments. */
    public Note {
        arguments = List.copyOf(arguments);
    }

    /**
     * Fills {@code {0}} to {@code {9}} in an English pattern. A component or property is written as its id, and a
     * {@code Double} in plain decimals, to at most 12 significant digits.
     */
    public static Note of(String code, String pattern, Object... arguments) {
        List<String> texts = Arrays.stream(arguments).map(Note::asText).toList();
        String text = PLACEHOLDER
                .matcher(pattern)
                .replaceAll(found -> Matcher.quoteReplacement(texts.get(Integer.parseInt(found.group(1)))));
        return new Note(code, texts, text);
    }

    // Written out, since linking a record's own two methods takes a tenth of the time of a short command.
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Note that
                && code.equals(that.code)
                && arguments.equals(that.arguments)
                && text.equals(that.text);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(code, arguments, text);
    }

    private static String asText(Object argument) {
        if (argument instanceof Double number) {
            return Decimals.plain(number);
        }
        if (argument instanceof Component component) {
            return component.id();
        }
        return argument instanceof Property property ? property.id() : argument.toString();
    }
}
