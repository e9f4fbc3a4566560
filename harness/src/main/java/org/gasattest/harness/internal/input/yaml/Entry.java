package org.gasattest.harness.internal.input.yaml;

import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * One value in a YAML file, which knows its place for errors. A value stays the text that was typed, so version 1.10 is
 * not 1.1 and number 007 is not 7. No object is ever built from a tag.
 */
public final class Entry {
    /** Text from Word or a web page has no-break spaces in its indents and after its keys, where YAML wants plain ones. */
    private static final Pattern NO_BREAK_GAP =
            Pattern.compile("(?m)\\xA0(?<=^(?:[ \\xA0-]{0,40}|[^:\"'\\n]{1,80}:).)");

    private final Path file;
    private final String source;
    private final String keys;
    private final Node node;

    private Entry(Path file, String source, String keys, Node node) {
        this.file = file;
        this.source = source;
        this.keys = keys;
        this.node = node;
        if (!node.getTag().startsWith(Tag.PREFIX) || source.startsWith("! ", offset(node.getStartMark()))) {
            throw problem(Message.of("yaml.tag"));
        }
    }

    private int offset(Mark mark) {
        return source.offsetByCodePoints(0, Math.min(mark.getIndex(), source.codePointCount(0, source.length())));
    }

    /** A note if YAML may have cut this text short: at a #, which starts a comment, or by a first word with &. */
    public Optional<Message> cutShort() {
        if (!(node instanceof ScalarNode scalar) || !scalar.isPlain()) {
            return Optional.empty();
        }
        int start = offset(node.getStartMark());
        int end = offset(node.getEndMark());
        String rest = source.substring(end).lines().findFirst().orElse("");
        // Beside an empty field of a form, "# words" is an instruction.
        if (!source.startsWith("&", start) && !rest.matches(isBlank() ? "\\h*#\\S.*" : "\\h*#.*")) {
            return Optional.empty();
        }
        String whole = strip(source.substring(start, end) + rest);
        return Optional.of(Message.of("yaml.cut_short", scalar.getValue(), whole.replace("'", "''"))
                .at(place()));
    }

    private Message place() {
        int line = node.getStartMark().getLine() + 1;
        return keys.isEmpty() ? Message.of("place.line", file, line) : Message.of("yaml.place", file, line, keys);
    }

    private boolean hasPlaceInThisFile(Message complaint) {
        return List.of("place.line", "yaml.place").contains(complaint.key())
                && complaint.arguments().get(0).equals(file);
    }

    /** Empty for a file of nothing but comments. */
    public static Optional<Entry> root(Path file, String text) {
        String spaced = NO_BREAK_GAP.matcher(text).replaceAll(" ");
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(10);
        try {
            return Optional.ofNullable(new Yaml(new SafeConstructor(options)).compose(new StringReader(spaced)))
                    .map(node -> new Entry(file, spaced, "", node));
        } catch (MarkedYAMLException malformed) {
            int line = malformed.getProblemMark() == null
                    ? 1
                    : malformed.getProblemMark().getLine() + 1;
            throw new BadInputException(Message.of("yaml.malformed", String.valueOf(malformed.getProblem()))
                    .at(Message.of("place.line", file, line)));
        } catch (YAMLException | IllegalArgumentException malformed) {
            throw BadInputException.of("yaml.unreadable", file, Causes.of(malformed));
        }
    }

    public BadInputException problem(Message cause) {
        return new BadInputException(cause.at(place()));
    }

    public boolean isText() {
        return node instanceof ScalarNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isBlank() {
        return node instanceof ScalarNode scalar
                && (scalar.getTag().equals(Tag.NULL) || strip(scalar.getValue()).isEmpty());
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw problem(Message.of("yaml.one_value_expected"));
        }
        if (isBlank()) {
            throw problem(Message.of("yaml.empty_value"));
        }
        return strip(scalar.getValue());
    }

    /** With the spaces and line ends around it. */
    public String verbatim() {
        return node instanceof ScalarNode scalar ? scalar.getValue() : text();
    }

    /** Reads the text, and puts this place in front of any complaint about it. */
    public <T> T as(Function<String, T> reader) {
        return reading(text(), reader);
    }

    /** The same for something else that was taken from this entry, such as its key or its items. */
    public <S, T> T reading(S taken, Function<S, T> reader) {
        try {
            return reader.apply(taken);
        } catch (BadInputException bad) {
            throw problem(bad.message());
        }
    }

    public void into(Consumer<String> setter) {
        String text = text();
        at(() -> setter.accept(text));
    }

    /** Runs a step, and puts this place in front of any complaint that has none of this file. */
    public void at(Runnable step) {
        try {
            step.run();
        } catch (BadInputException bad) {
            throw hasPlaceInThisFile(bad.message()) ? bad : problem(bad.message());
        }
    }

    /** A file, from the folder of this one. A plan written on Windows has backslashes. */
    public Path path() {
        try {
            return file.resolveSibling(text().replace('\\', '/'));
        } catch (InvalidPathException invalid) {
            throw problem(Message.of("yaml.not_a_file_name", invalid.getReason()));
        }
    }

    public Entry required(Map<String, Entry> section, String key) {
        Entry value = section.get(key);
        if (value == null) {
            throw problem(Message.of("yaml.missing_key", key));
        }
        return value;
    }

    /** One value counts as a list of one. */
    public List<Entry> items() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        }
        return sequence.getValue().stream()
                .map(item -> new Entry(file, source, keys, item))
                .toList();
    }

    /** The keys as they were typed, in order. */
    public Map<String, Entry> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw problem(Message.of("yaml.keys_expected"));
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Entry key = new Entry(file, source, keys, tuple.getKeyNode());
            Entry value = new Entry(
                    file, source, keys.isEmpty() ? key.text() : keys + "." + key.text(), tuple.getValueNode());
            if (key.text().matches("\\d+ ?%?") && value.isBlank()) {
                throw key.problem(Message.of("yaml.comma_in_braces"));
            }
            if (entries.put(key.text(), value) != null) {
                throw key.problem(Message.of("yaml.key_twice", key.text()));
            }
        }
        return entries;
    }

    /** The values under known keys, which may be in any letter case and have dashes for underscores. */
    public Map<String, Entry> section(String... known) {
        List<String> names = List.of(known);
        Map<String, Entry> section = new LinkedHashMap<>();
        entries().forEach((typed, value) -> {
            String key = typed.toLowerCase(Locale.ROOT).replace('-', '_');
            // The flag is --limit, so that is what people type.
            key = key.equals("limit") ? "limits" : key;
            if (!names.contains(key)) {
                throw value.problem(Message.of("yaml.unknown_key", Hint.of(key, names)));
            }
            if (section.put(key, value) != null) {
                throw value.problem(Message.of("yaml.key_twice", key));
            }
        });
        return section;
    }

    /** Without the spaces and invisible marks that pasted text has at its ends. */
    public static String strip(String text) {
        return text.replaceAll("^[\\s\\h\\p{Cf}]++|(?<![\\s\\h\\p{Cf}])[\\s\\h\\p{Cf}]++$", "");
    }
}
