package org.gasattest.reference.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a person, as facts. A {@link Voice} turns it into a sentence.
 *
 * @param key names a line of the bundles; empty for a message that is its one argument
 * @param arguments for <code>{0}</code> to <code>{9}</code>. A string or a path is the user's own text, or an id, and is
 *     never translated. Words go in as another message
 * @param cause follows after a colon
 */
public record Message(
        String key, List<Object> arguments, @Nullable Message cause) implements Supplier<String> {
    /** Says nothing, and is left out of a series. */
    public static final Message NONE = just("");

    /** Arguments with a separator between them. */
    public record Series(String separator, List<Object> items) {}

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments), null);
    }

    /** One argument alone, such as a note, a file's name, or what another program said. */
    public static Message just(Object argument) {
        return argument instanceof Message message ? message : of("", argument);
    }

    /** The separator is punctuation, and no word. */
    public static Message joined(String separator, Collection<?> items) {
        return just(new Series(
                separator,
                items.stream()
                        .filter(item -> !NONE.equals(item))
                        .map(Object.class::cast)
                        .toList()));
    }

    /** This message, a colon, and the reason. */
    public Message because(Message reason) {
        return new Message(key, arguments, cause == null ? reason : cause.because(reason));
    }

    /** The place, a colon, and this message. */
    public Message at(Object place) {
        return just(place).because(this);
    }

    /** This message, a full stop, and a further sentence. */
    public Message then(Message sentence) {
        return joined(". ", List.of(this, sentence));
    }

    /**
     * Puts this message, every message inside it and every argument through a change, from the inside out. A front uses
     * it to name its own field in place of a flag, or a file without its folder.
     */
    public Message replacing(UnaryOperator<Object> change) {
        return just(change.apply(
                new Message(key, replaced(arguments, change), cause == null ? null : cause.replacing(change))));
    }

    private static List<Object> replaced(Collection<?> items, UnaryOperator<Object> change) {
        return items.stream().map(item -> replaced(item, change)).toList();
    }

    private static Object replaced(Object item, UnaryOperator<Object> change) {
        if (item instanceof Message message) {
            return message.replacing(change);
        }
        if (item instanceof Series series) {
            return new Series(series.separator, replaced(series.items, change));
        }
        return item instanceof Collection<?> items ? replaced(items, change) : change.apply(item);
    }

    // Written out, since linking a record's own two methods takes a tenth of the time of a short command.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && key.equals(that.key)
                && arguments.equals(that.arguments)
                && Objects.equals(cause, that.cause);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, arguments, cause);
    }

    /** The English of a message of {@code reference} or {@code candidates}, for their exceptions. */
    @Override
    public String get() {
        return LibraryEnglish.VOICE.say(this);
    }
}
