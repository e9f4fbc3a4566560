package org.gasattest.reports.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gasattest.reference.Note;

/** Puts a note into Russian from its code and arguments. */
final class RussianNotes {
    static final List<String> BUNDLES = List.of(
            "attestation",
            "candidates",
            "diagnosis",
            "equations",
            "inputs",
            "phase",
            "retired",
            "subjects",
            "testset",
            "verdict");

    private static final Pattern DECIMAL = Pattern.compile("(?<![\\d.])\\d+\\.\\d+");
    private static final Pattern UNBROKEN_SPACE =
            Pattern.compile("(?<=}) (?=%|°|(МПа|кПа|К|K|кг/м|м/с|мкПа|МДж/м|с)(?!\\p{L}))|(?<=№|мол\\.) ");
    private static final Map<String, String> PATTERNS = load();

    private RussianNotes() {}

    private static Map<String, String> load() {
        Map<String, String> patterns = new TreeMap<>();
        BUNDLES.stream()
                .map(name -> "notes/" + name + "_ru")
                .filter(name -> Resources.has(name + ".properties"))
                .forEach(name -> patterns.putAll(Resources.bundle(name)));
        patterns.replaceAll((code, text) -> UNBROKEN_SPACE.matcher(text).replaceAll("\u00a0"));
        return patterns;
    }

    /** Empty for a code that is unknown, as a plug-in's is, or that comes with too few arguments. */
    private static Optional<String> patternOf(Note note) {
        return Optional.ofNullable(PATTERNS.get(note.code()))
                .filter(pattern -> placeholdersIn(pattern).stream()
                        .allMatch(each -> each.index() < note.arguments().size()));
    }

    static List<Placeholder> placeholdersOf(Note note) {
        return placeholdersIn(patternOf(note).orElse(""));
    }

    private static List<Placeholder> placeholdersIn(String pattern) {
        return Placeholder.PATTERN
                .matcher(pattern)
                .results()
                .map(Placeholder::of)
                .toList();
    }

    /** The English text serves where there is no pattern. */
    static String text(Note note, Wording russian) {
        return patternOf(note)
                .map(pattern -> Placeholder.PATTERN.matcher(pattern).replaceAll(found -> {
                    Placeholder each = Placeholder.of(found);
                    return Matcher.quoteReplacement(typed(note.arguments().get(each.index()), each.type(), russian));
                }))
                .orElse(note.text());
    }

    static String typed(String argument, String type, Wording russian) {
        return switch (type) {
            case "number" -> numbers(argument);
            case "component", "property" -> russian.inRunningText(type, argument);
            case "source" -> russian.source(argument);
            default -> argument;
        };
    }

    /** A number, a range such as {@code 0.1..7.5}, or a list of them, which then needs semicolons. */
    private static String numbers(String argument) {
        return Arrays.stream(argument.split(", ", -1))
                .map(Notation::dashed)
                .map(item ->
                        DECIMAL.matcher(item).replaceAll(found -> found.group().replace('.', ',')))
                .map(item -> item.replace('-', '−'))
                .collect(Collectors.joining("; "));
    }
}
