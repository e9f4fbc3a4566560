package org.gasattest.reports.internal.text;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.gasattest.reference.Note;

/** The words of the documents in one language, from its message bundle. Immutable. */
public final class Wording {
    private static final Pattern ID = Pattern.compile("\\w+");
    private static final Map<String, Wording> LOADED = new ConcurrentHashMap<>();

    private final Notation notation;
    private final Map<String, String> messages;
    private final RussianCitations citations;

    private Wording(Language language, String folder) {
        notation = new Notation(language);
        messages = Resources.bundle("messages_" + language.id());
        messages.putAll(Resources.bundle(folder + "messages_" + language.id()));
        citations = new RussianCitations(Resources.bundle(folder + "citations_ru"));
    }

    public static Wording of(Language language) {
        return of(language, "");
    }

    /** As it once was: the folder holds the messages that have changed since, and the whole glossary of citations. */
    public static Wording of(Language language, String folder) {
        return LOADED.computeIfAbsent(folder + language.id(), key -> new Wording(language, folder));
    }

    public Language language() {
        return notation.language();
    }

    public Notation notation() {
        return notation;
    }

    /** The message with {@code {0}} to {@code {9}} filled in. An argument is never read as a pattern. */
    public String say(String key, String... arguments) {
        String pattern = messages.get(key);
        if (pattern == null) {
            throw new IllegalStateException("no message " + key + " in " + language());
        }
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', from)) {
            text.append(pattern, from, at).append(arguments[pattern.charAt(at + 1) - '0']);
            from = at + "{0}".length();
        }
        return text.append(pattern, from, pattern.length()).toString();
    }

    /** The message for a constant, such as {@code property.density} for the group {@code property}. */
    public String name(String group, Enum<?> constant) {
        return say(group + "." + Ids.of(constant));
    }

    /** Every message of a group, by the rest of its key. */
    public Map<String, String> group(String group) {
        Map<String, String> found = new TreeMap<>();
        messages.forEach((key, text) -> {
            if (key.startsWith(group + ".")) {
                found.put(key.substring(group.length() + 1), text);
            }
        });
        return found;
    }

    /** The note in this language; its English text where there is no other. */
    public String note(Note note) {
        String text = language() == Language.RU ? RussianNotes.text(note, this) : EnglishNotes.text(note, this);
        boolean opensWithProperty = RussianNotes.placeholdersOf(note).contains(new Placeholder(0, "property"));
        return opensWithProperty && !text.isEmpty() ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** One id of a group or several, each as its name. A symbol, after a no-break space, keeps its case. */
    String inRunningText(String group, String ids) {
        return ID.matcher(ids).replaceAll(found -> {
            String name = messages.get(group + "." + found.group());
            if (name == null) {
                return found.group();
            }
            return name.contains("\u00a0")
                    ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
                    : name.toLowerCase(Locale.ROOT);
        });
    }

    /** A citation such as {@code GOST 30319.1-96, formula (26)} in this language. */
    public String source(String citation) {
        return language() == Language.RU ? citations.of(citation) : citation;
    }
}
