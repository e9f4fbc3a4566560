package org.gasattest.reports.internal.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Voice;

/** The words of one layout of the certificate in one language, all from that layout's own folder. Immutable. */
public final class Wording {
    /** The folder of the layout that new certificates have. */
    public static final String NEWEST = "layout-3/";

    /** These layouts print the English that a record holds, and later ones word a note from its code and arguments. */
    private static final Set<String> PRINT_STORED_ENGLISH = Set.of("layout-1/", "layout-2/");

    private static final Pattern ID = Pattern.compile("\\w+");
    private static final Pattern DECIMAL = Pattern.compile("(?<![\\d.])\\d+\\.\\d+");
    private static final Pattern UNBROKEN_SPACE =
            Pattern.compile("(?<=}) (?=%|°|(МПа|кПа|К|K|кг/м|м/с|мкПа|МДж/м|с)(?!\\p{L}))|(?<=№|мол\\.) ");
    private static final Map<String, Map<String, String>> FILES = new ConcurrentHashMap<>();
    private static final Map<String, RussianCitations> CITATIONS = new ConcurrentHashMap<>();

    private final Notation notation;
    private final String folder;

    private Wording(Language language, String folder) {
        this.notation = new Notation(language);
        this.folder = folder;
    }

    /** Those of the newest layout. */
    public static Wording of(Language language) {
        return of(language, NEWEST);
    }

    public static Wording of(Language language, String folder) {
        return new Wording(language, folder);
    }

    public Language language() {
        return notation.language();
    }

    public Notation notation() {
        return notation;
    }

    private Map<String, String> file(String name) {
        return FILES.computeIfAbsent(folder + name + "_" + language().id(), Resources::bundle);
    }

    /** The words with <code>{0}</code> to <code>{9}</code> filled in. */
    public String say(String key, String... arguments) {
        String pattern = file("words").get(key);
        if (pattern == null) {
            throw new IllegalStateException(folder + " has no words for " + key + " in " + language());
        }
        return Voice.fill(pattern, (index, type) -> arguments[index]);
    }

    /** The words for a constant, such as {@code property.density} for the group {@code property}. */
    public String name(String group, Enum<?> constant) {
        return say(group + "." + Ids.of(constant));
    }

    /** All the words of a group, by the rest of their keys. */
    public Map<String, String> group(String group) {
        Map<String, String> found = new TreeMap<>();
        file("words").forEach((key, text) -> {
            if (key.startsWith(group + ".")) {
                found.put(key.substring(group.length() + 1), text);
            }
        });
        return found;
    }

    /** A unit in ASCII as it is printed; itself if the layout has no words for it. */
    public String unit(String ascii) {
        return file("words").getOrDefault("unit." + ascii, ascii);
    }

    Optional<String> notePattern(String code) {
        return Optional.ofNullable(file("notes").get(code));
    }

    private Optional<String> patternOf(Note note, Language language) {
        return of(language, folder).notePattern(note.code()).filter(pattern -> Placeholder.fits(pattern, note));
    }

    /** The note with the English text that a record has for it, if its format goes with this layout. */
    public Note stored(Note note) {
        return patternOf(note, Language.EN)
                .map(pattern -> Note.of(note.code(), pattern, note.arguments().toArray()))
                .orElse(note);
    }

    public List<Note> stored(List<Note> notes) {
        return notes.stream().map(this::stored).toList();
    }

    /** Whether it is a note such as "density: the combined error is...", which can be said of several at once. */
    public boolean opensWithProperty(Note note) {
        return patternOf(note, Language.EN).orElse("").startsWith("{0}: ")
                && placeholdersOf(note).contains(new Placeholder(0, "property"));
    }

    /** The Russian pattern tells which arguments are ids and numbers. */
    private List<Placeholder> placeholdersOf(Note note) {
        return Placeholder.allIn(patternOf(note, Language.RU).orElse(""));
    }

    /** The note in this language; its own text where the layout does not know its code. */
    public String note(Note note) {
        String text =
                language() == Language.EN && PRINT_STORED_ENGLISH.contains(folder) ? asStored(note) : filled(note);
        // A note on one answer has its place first among the arguments, and begins with its property all the same.
        boolean beginsWithProperty = placeholdersOf(note).contains(new Placeholder(0, "property"))
                || patternOf(note, Language.RU).orElse("").startsWith("{2,property}");
        return beginsWithProperty && !text.isEmpty() ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    private String filled(Note note) {
        Map<Integer, String> types = new HashMap<>();
        placeholdersOf(note).forEach(each -> types.put(each.index(), each.type()));
        return patternOf(note, language())
                .map(pattern -> Voice.fill(
                        language() == Language.RU
                                ? UNBROKEN_SPACE.matcher(pattern).replaceAll("\u00a0")
                                : pattern,
                        (index, type) -> typed(note.arguments().get(index), types.getOrDefault(index, type))))
                .orElse(note.text());
    }

    /** The record's own text, set for print: names stand for ids, and a dash for the two dots of a range. */
    private String asStored(Note note) {
        String text = note.text();
        for (Placeholder each : placeholdersOf(note)) {
            String argument = note.arguments().get(each.index());
            String printed = typed(argument, each.type());
            if (!printed.equals(argument)) {
                text = Pattern.compile("(?<![\\w'-])" + Pattern.quote(argument) + "(?![\\w'-])")
                        .matcher(text)
                        .replaceFirst(Matcher.quoteReplacement(printed));
            }
        }
        return text;
    }

    /** An argument as a placeholder of this type prints it. */
    String typed(String argument, String type) {
        return switch (type) {
            case "number" -> language() == Language.RU ? withCommas(argument) : Notation.dashed(argument);
            case "component", "property" -> inRunningText(type, argument);
            case "source" -> source(argument);
            default -> argument;
        };
    }

    /** A number, a range such as {@code 0.1..7.5}, or a list of them, which then needs semicolons. */
    private static String withCommas(String argument) {
        return Arrays.stream(argument.split(", ", -1))
                .map(Notation::dashed)
                .map(item ->
                        DECIMAL.matcher(item).replaceAll(found -> found.group().replace('.', ',')))
                .map(item -> item.replace('-', '−'))
                .collect(Collectors.joining("; "));
    }

    /** One id of a group or several, each as its name. A symbol, after a no-break space, keeps its case. */
    private String inRunningText(String group, String ids) {
        return ID.matcher(ids).replaceAll(found -> {
            String name = file("words").get(group + "." + found.group());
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
        return language() == Language.RU
                ? CITATIONS
                        .computeIfAbsent(folder, key -> new RussianCitations(file("citations")))
                        .of(citation)
                : citation;
    }
}
