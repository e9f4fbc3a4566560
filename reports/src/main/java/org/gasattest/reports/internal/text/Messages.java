package org.gasattest.reports.internal.text;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.LibraryEnglish;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.text.Voice;

/**
 * The words of the terminal and the page in one language. No stored result depends on them. A note that the bundle lacks
 * is worded as the newest layout words it.
 */
public final class Messages implements Voice {
    /** Also the language of machine formats, whatever the user's is. */
    public static final Messages ENGLISH = new Messages(Language.EN);

    private static final Messages RUSSIAN = new Messages(Language.RU);

    /** Read when first needed, since a short command may say nothing. */
    private static final Map<Language, String> BUNDLES = new ConcurrentHashMap<>();

    private final Language language;
    private final Map<String, Optional<String>> lines = new ConcurrentHashMap<>();

    private Messages(Language language) {
        this.language = language;
    }

    public static Messages of(Language language) {
        return language == Language.RU ? RUSSIAN : ENGLISH;
    }

    public String say(String key, Object... arguments) {
        return say(Message.of(key, arguments));
    }

    /** Whether the bundle has the key. */
    public boolean has(String key) {
        return line(key).isPresent();
    }

    private Optional<String> line(String key) {
        String bundle =
                BUNDLES.computeIfAbsent(language, first -> Resources.text("messages_" + first.id() + ".properties"));
        return lines.computeIfAbsent(key, first -> Resources.lineIn(bundle, key));
    }

    @Override
    public String pattern(String key) {
        return line(key).orElseGet(() -> LibraryEnglish.VOICE.pattern(key));
    }

    /** Empty for a code that is unknown, as a plug-in's is. */
    Optional<String> notePattern(String code) {
        return line(code).or(() -> Wording.of(language).notePattern(code));
    }

    /** English keeps ids and plain numbers, as a user would type them. Russian has names and a decimal comma. */
    @Override
    public String value(Object argument, String type) {
        if (argument instanceof Note note) {
            return note(note);
        }
        if (argument instanceof Range range && language == Language.RU && range.min() >= 0) {
            return new Notation(language).range(range);
        }
        String text = plain(argument);
        String kind = type.isEmpty() ? typeOf(argument) : type;
        return language == Language.EN || kind.isEmpty()
                ? text
                : Wording.of(language).typed(text, kind);
    }

    private String note(Note note) {
        return notePattern(note.code())
                .filter(pattern -> Placeholder.fits(pattern, note))
                .map(pattern -> Voice.fill(
                        pattern, (index, type) -> value(note.arguments().get(index), type)))
                .orElse(note.text());
    }

    private static String plain(Object argument) {
        if (argument instanceof Double number) {
            return Decimals.plain(number);
        }
        if (argument instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return argument instanceof Enum<?> constant ? Ids.of(constant) : argument.toString();
    }

    private static String typeOf(Object argument) {
        if (argument instanceof Double || argument instanceof BigDecimal || argument instanceof Range) {
            return "number";
        }
        if (argument instanceof Component) {
            return "component";
        }
        return argument instanceof Property ? "property" : "";
    }
}
