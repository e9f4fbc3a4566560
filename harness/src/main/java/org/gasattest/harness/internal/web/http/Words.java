package org.gasattest.harness.internal.web.http;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.Translation;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.Wording;

/** The page's own words in one language, and the way to the certificate's words and to the product's messages. */
public final class Words {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");
    /** A Latin letter alone is a symbol, such as z; a Cyrillic one is a preposition. */
    private static final Pattern FIRST_WORD = Pattern.compile("^\\p{Ll}(?=\\p{Ll}+ )|^\\p{IsCyrillic}(?= )");
    /** Advice on how to write a unit in a flag or a table. On the page it is chosen from a list. */
    private static final Pattern UNIT_ADVICE = Pattern.compile(" If it is in [^.]+ name the column \\w+\\.$");
    /** A refusal may name one of these flags as its cure. The page has a field for each. */
    private static final Pattern FLAG = Pattern.compile("--(normalize|basis mole|basis volume|gas-column)");

    private static final Map<Language, Words> LOADED = new ConcurrentHashMap<>();

    private final Wording wording;
    private final Properties texts = new Properties();

    private Words(Language language) {
        wording = Wording.of(language);
        try {
            texts.load(new StringReader(Pages.resource("words_" + language.id() + ".properties")));
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    public static Words of(Language language) {
        return LOADED.computeIfAbsent(language, Words::new);
    }

    public Language language() {
        return wording.language();
    }

    public Wording certificate() {
        return wording;
    }

    public Notation notation() {
        return wording.notation();
    }

    public boolean has(String key) {
        return texts.containsKey(key);
    }

    /** With {@code {0}} to {@code {9}} filled in. */
    public String say(String key, Object... arguments) {
        if (!has(key)) {
            throw new IllegalStateException("the page has no words for " + key + " in " + language());
        }
        return ARGUMENT.matcher(texts.getProperty(key))
                .replaceAll(
                        found -> Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(found.group(1))])));
    }

    /** An English error or note from the rest of the product. */
    public String message(String english) {
        Matcher advice = UNIT_ADVICE.matcher(english);
        if (advice.find()) {
            return message(english.substring(0, advice.start())) + " " + say("form.unit.check");
        }
        String text = FLAG.matcher(Printable.of(Translation.of(english, language())))
                .replaceAll(flag ->
                        Matcher.quoteReplacement(say("flag." + flag.group(1).replace(' ', '_'))));
        return FIRST_WORD.matcher(text).replaceFirst(letter -> letter.group().toUpperCase(Locale.ROOT));
    }

    public String message(Message message) {
        return message(message.todoText());
    }

    /** The same, with the files in this folder called by their names alone. */
    public String message(String english, Path folder) {
        return message(english.replace(folder + File.separator, ""));
    }

    public List<String> notes(List<Note> notes) {
        return notes.stream().map(wording::note).map(Printable::of).distinct().toList();
    }

    /** A unit in ASCII, such as {@code kg/m3}, as it is printed. */
    public String unit(String ascii) {
        String key = "unit." + ascii.replace(' ', '_');
        return has(key) ? say(key) : ascii;
    }

    /** The name of a property, with its unit if it has one. */
    public String heading(Property property, String unit) {
        return wording.name("property", property) + (unit.isEmpty() ? "" : ", " + unit(unit));
    }
}
