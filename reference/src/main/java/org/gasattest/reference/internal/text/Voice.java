package org.gasattest.reference.internal.text;

import java.util.Collection;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Turns messages into sentences of one language. */
public interface Voice {
    /** The line of the bundle. */
    String pattern(String key);

    /** The type is that of a placeholder such as <code>{0,number}</code>, or else empty. */
    String value(Object argument, String type);

    default String say(Message message) {
        String text = fill(
                message.key().isEmpty() ? "{0}" : pattern(message.key()),
                (index, type) -> argument(message.arguments().get(index), type));
        Message cause = message.cause();
        return cause == null ? text : text + ": " + say(cause);
    }

    private String argument(Object argument, String type) {
        if (argument instanceof Message message) {
            return say(message);
        }
        if (argument instanceof Message.Series series) {
            return joined(series.separator(), series.items(), type);
        }
        return argument instanceof Collection<?> items ? joined(", ", items, type) : value(argument, type);
    }

    private String joined(String separator, Collection<?> items, String type) {
        return items.stream().map(item -> argument(item, type)).collect(Collectors.joining(separator));
    }

    /** Fills each <code>{0}</code> or <code>{0,type}</code>. Other braces stay, and no argument is read as a pattern. */
    static String fill(String pattern, BiFunction<Integer, String, String> argument) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
            int end = pattern.indexOf('}', at);
            if (end > at + 1 && Character.isDigit(pattern.charAt(at + 1))) {
                String type = end == at + 2 ? "" : pattern.substring(at + 3, end);
                text.append(pattern, from, at).append(argument.apply(pattern.charAt(at + 1) - '0', type));
                from = end + 1;
            }
        }
        return text.append(pattern, from, pattern.length()).toString();
    }
}
