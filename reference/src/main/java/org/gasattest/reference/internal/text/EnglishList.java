package org.gasattest.reference.internal.text;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;

/** English texts for the public interface, which keep their messages for a front to say in any language. Immutable. */
public final class EnglishList extends AbstractList<String> {
    private final List<Message> messages;

    private EnglishList(List<Message> messages) {
        this.messages = messages;
    }

    public static List<String> of(Message... messages) {
        return new EnglishList(List.of(messages));
    }

    /** As {@link List#copyOf}, but the messages are kept. */
    public static List<String> copyOf(List<String> texts) {
        return texts instanceof EnglishList ? texts : List.copyOf(texts);
    }

    public static List<String> adding(List<String> texts, Message last) {
        return new EnglishList(
                Stream.concat(messages(texts).stream(), Stream.of(last)).toList());
    }

    /** The message of each text. The texts of any other list, such as a plug-in's, stay as they are. */
    public static List<Message> messages(List<String> texts) {
        return texts instanceof EnglishList list
                ? list.messages
                : texts.stream().map(Message::just).toList();
    }

    @Override
    public String get(int index) {
        return messages.get(index).get();
    }

    @Override
    public int size() {
        return messages.size();
    }
}
