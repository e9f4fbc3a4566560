package org.gasattest.reports.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;

/** Puts a note into Russian from its code and arguments. */
final class RussianNotes {
    static final List<String> BUNDLES = List.of("attestation", "candidates", "equations", "inputs");
    static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(?:,(number|component|property|source))?}");

    private static final Pattern DECIMAL = Pattern.compile("(?<![\\d.])\\d+\\.\\d+|(?<=\\.\\.)\\d+\\.\\d+");
    private static final Pattern ID = Pattern.compile("[A-Za-z_]+");
    private static final Pattern SPACE_BEFORE_UNIT =
            Pattern.compile("(?<=}) (?=%|°|(МПа|кПа|К|K|кг/м|м/с|мкПа|МДж/м|с)(?!\\p{L}))");
    private static final Map<String, String> PATTERNS = load();

    private RussianNotes() {}

    private static Map<String, String> load() {
        Map<String, String> patterns = new TreeMap<>();
        BUNDLES.stream()
                .map(name -> "notes/" + name + "_ru")
                .filter(name -> Resources.has(name + ".properties"))
                .forEach(name -> patterns.putAll(Resources.bundle(name)));
        patterns.replaceAll((code, text) -> SPACE_BEFORE_UNIT.matcher(text).replaceAll("\u00a0"));
        return patterns;
    }

    /** The English text serves for a code that is unknown, as a plug-in's is, or that comes with too few arguments. */
    static String text(Note note, Wording russian) {
        String pattern = PATTERNS.get(note.code());
        List<String> arguments = note.arguments();
        if (pattern == null
                || PLACEHOLDER
                        .matcher(pattern)
                        .results()
                        .anyMatch(found -> Integer.parseInt(found.group(1)) >= arguments.size())) {
            return note.text();
        }
        return PLACEHOLDER.matcher(pattern).replaceAll(found -> {
            String argument = arguments.get(Integer.parseInt(found.group(1)));
            return Matcher.quoteReplacement(
                    found.group(2) == null ? argument : typed(argument, found.group(2), russian));
        });
    }

    static String typed(String argument, String type, Wording russian) {
        return switch (type) {
            case "number" -> numbers(argument);
            case "component" -> names(argument, id -> Component.byId(id).map(it -> russian.name(type, it)));
            case "property" -> names(argument, id -> Property.byId(id).map(it -> russian.name(type, it)));
            default -> russian.source(argument);
        };
    }

    /** A number, a range such as {@code 0.1..7.5}, or a list of them, which then needs semicolons. */
    private static String numbers(String argument) {
        return Arrays.stream(argument.split(", ", -1))
                .map(item ->
                        DECIMAL.matcher(item).replaceAll(found -> found.group().replace('.', ',')))
                .map(item -> item.replace("..", item.contains("-") ? "…" : "–").replace('-', '−'))
                .collect(Collectors.joining("; "));
    }

    /** One id or several, each as its name in running text. A symbol, after a no-break space, keeps its case. */
    private static String names(String argument, Function<String, Optional<String>> nameOf) {
        return ID.matcher(argument)
                .replaceAll(found -> nameOf.apply(found.group())
                        .map(name -> name.contains("\u00a0")
                                ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
                                : name.toLowerCase(Locale.ROOT))
                        .orElse(found.group()));
    }
}
