package org.gasattest.harness.internal.failure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;

/**
 * The Russian for every message, loaded only when Russian is asked for. Each entry of its files is a line of English
 * and a line of Russian, with <code>{0}</code> to <code>{9}</code> for the values. In place of the Russian, {@code @code}
 * stands for the text of the note with that code, and {@code =} marks words that are no message.
 */
final class Catalogue {
    static final String OF_SOURCE = "messages_ru.txt";

    /** Messages of libraries, and phrases that the source puts together from single words. */
    static final String GLOSSARY = "glossary_ru.txt";

    static final Pattern VALUE = Pattern.compile("\\{(\\d)}");

    private static final List<Phrase> PHRASES = Stream.of(OF_SOURCE, GLOSSARY)
            .flatMap(name -> entries(name).entrySet().stream())
            .filter(entry -> !entry.getValue().equals("="))
            .map(entry -> Phrase.of(entry.getKey(), entry.getValue()))
            .toList();

    private Catalogue() {}

    /** Those whose words all occur in the message. */
    static List<Phrase> within(String message) {
        return PHRASES.stream()
                .filter(phrase -> phrase.words.stream().allMatch(message::contains))
                .toList();
    }

    static Map<String, String> entries(String name) {
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream(name))) {
            List<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty())
                    .map(line -> line.replace("\\n", "\n"))
                    .toList();
            Map<String, String> entries = new LinkedHashMap<>();
            for (int i = 0; i < lines.size(); i += 2) {
                entries.put(lines.get(i), lines.get(i + 1));
            }
            return entries;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * One entry.
     *
     * @param words the English before, between and after the values
     * @param numbers the number of each value, in the English order
     */
    record Phrase(List<String> words, List<Integer> numbers, String russian) {
        static Phrase of(String english, String russian) {
            return new Phrase(
                    List.of(VALUE.split(english, -1)),
                    VALUE.matcher(english)
                            .results()
                            .map(found -> Integer.valueOf(found.group(1)))
                            .toList(),
                    russian);
        }

        int letters() {
            return words.stream().mapToInt(String::length).sum();
        }

        /** Empty unless the whole text is this phrase. */
        Optional<List<String>> valuesIn(String text) {
            String last = words.get(words.size() - 1);
            int end = text.length() - last.length();
            if (numbers.isEmpty() || !text.startsWith(words.get(0)) || !text.endsWith(last)) {
                return text.equals(last) && numbers.isEmpty() ? Optional.of(List.of()) : Optional.empty();
            }
            List<String> values = new ArrayList<>();
            int from = words.get(0).length();
            for (int i = 1; i < words.size(); i++) {
                int to = i == words.size() - 1 ? end : text.indexOf(words.get(i), from);
                if (to < from) {
                    return Optional.empty();
                }
                values.add(text.substring(from, to));
                from = to + words.get(i).length();
            }
            return Optional.of(values);
        }

        /** What stands in quotes is the user's own text. */
        boolean isVerbatim(int value) {
            return words.get(value).endsWith("'") && words.get(value + 1).startsWith("'");
        }

        String inRussian(List<String> values) {
            IntFunction<String> numbered =
                    number -> numbers.contains(number) ? values.get(numbers.indexOf(number)) : "";
            if (russian.startsWith("@")) {
                Note note = new Note(
                        russian.substring(1),
                        IntStream.range(0, 10).mapToObj(numbered).toList(),
                        "");
                return org.gasattest.reports.internal.text.Messages.of(Language.RU)
                        .say(Message.just(note))
                        .replaceFirst("\\.$", "");
            }
            return VALUE.matcher(russian)
                    .replaceAll(found -> Matcher.quoteReplacement(numbered.apply(Integer.parseInt(found.group(1)))));
        }
    }
}
