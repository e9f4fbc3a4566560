package org.gasattest.harness.internal.web.http;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.Wording;

/** The page's own words in one language, and the way to the certificate's words and to the product's messages. */
public final class Words {
    private static final String OWN = "page.";
    /** A Latin letter alone is a symbol, such as z; a Cyrillic one is a preposition. */
    private static final Pattern FIRST_WORD = Pattern.compile("^\\p{Ll}(?=\\p{Ll}+\\h)|^\\p{IsCyrillic}(?= )");

    private final Wording wording;
    private final Messages messages;

    private Words(Language language) {
        wording = Wording.of(language);
        messages = Messages.of(language);
    }

    public static Words of(Language language) {
        return new Words(language);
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
        return messages.has(OWN + key);
    }

    /** The key is given without the prefix that it has in the bundle. */
    public String say(String key, Object... arguments) {
        return messages.say(Message.of(OWN + key, arguments));
    }

    /** An error or a note from the rest of the product, with a capital letter. */
    public String message(Message message) {
        String text = Printable.of(messages.say(message.replacing(Words::onThePage)));
        return FIRST_WORD.matcher(text).replaceFirst(letter -> letter.group().toUpperCase(Locale.ROOT));
    }

    /** The same, with the files in this folder called by their names alone. */
    public String message(Message message, Path folder) {
        return message(
                message.replacing(part -> part instanceof Path file && file.startsWith(folder) && !file.equals(folder)
                        ? file.subpath(folder.getNameCount(), file.getNameCount())
                        : part));
    }

    /** The page has a field for each flag that a refusal names as its cure, and its units are chosen from a list. */
    private static Object onThePage(Object part) {
        if (!(part instanceof Message message)) {
            return part;
        }
        Message own = switch (message.key()) {
            case "cure.normalize" -> Message.of("page.cure.normalize");
            case "cure.basis" -> Message.of("page.cure.basis");
            case "cure.basis_mole" -> Message.of("page.cure.basis_mole");
            case "cure.basis_volume" -> Message.of("page.cure.basis_volume");
            case "cure.gas_column" -> Message.of("page.cure.gas_column");
            case "unit.hint_pressure", "unit.hint_celsius" -> Message.of("page.form.unit.check");
            case "reading.impossible" -> Message.of("page.job.software.no_readings");
            case "plan.plugin_with_interface" -> Message.of("page.job.software.no_units");
            default -> message;
        };
        return new Message(own.key(), own.arguments(), message.cause());
    }

    public List<String> notes(List<Note> notes) {
        return notes.stream().map(wording::note).map(Printable::of).distinct().toList();
    }

    /** For notes that hold no user's text, in which an id of a method can be nothing else. */
    public List<String> notesOnTest(List<Note> notes) {
        return notes(Certificate.withMethodNames(notes, language()));
    }

    /** A unit in ASCII, such as {@code kg/m3}, as it is printed. */
    public String unit(String ascii) {
        String key = "unit." + ascii.replace(' ', '_');
        return has(key) ? say(key) : wording.unit(ascii);
    }

    /** The name of a property, with its unit if it has one. */
    public String heading(Property property, String unit) {
        return wording.name("property", property) + (unit.isEmpty() ? "" : ", " + unit(unit));
    }
}
