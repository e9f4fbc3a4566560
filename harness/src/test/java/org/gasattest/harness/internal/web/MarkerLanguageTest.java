package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands and the screens with Russian bundles in which every word is a mark. A word that is left in the output
 * came from the code, or from an English bundle, unless it is an identifier or the user's own.
 */
class MarkerLanguageTest {
    private static final String MARK = "¤";
    private static final Pattern PLACEHOLDER_OR_WORD = Pattern.compile("(\\{\\d[,a-z]*})|\\p{L}+");

    /** Letters alone: what has a digit, a dash, a dot or the like in it is a flag, a key, a unit or a file. */
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\p{N}_/.=<-])\\p{L}\\p{Ll}+(?![\\p{L}\\p{N}_/=>-]|\\.\\w)");

    /** Commands; keys, values and symbols; proper names; and what the tour typed or the example's file holds. */
    private static final Set<String> IDENTIFIERS = Set.of("""
            gasattest attest bench calc convert device dew gate methods render request serve verify volume
            check restore forget short customer conformity sour survey mixtures baseline verdict id any ru csv json table rtu bar Hs
            Kunz Wagner English Русский
            atest менее Протокол анализа природного газа
            """.split("\\s+"));

    @Test
    void everySentenceComesFromABundle(@TempDir Path folder) throws Exception {
        Map<String, String> outputs = inMarkerLanguage(folder);
        Set<String> known = new HashSet<>(IDENTIFIERS);
        Stream.<Enum<?>[]>of(Component.values(), Property.values(), Verdict.values())
                .flatMap(Stream::of)
                .forEach(constant -> known.add(Ids.of(constant)));

        Map<String, Set<String>> left = new TreeMap<>();
        outputs.forEach((run, text) -> WORD.matcher(text)
                .results()
                .filter(word -> !known.contains(word.group()))
                .forEach(word ->
                        left.computeIfAbsent(run, key -> new TreeSet<>()).add(word.group())));

        assertThat(outputs).allSatisfy((run, text) -> assertThat(text).as(run).contains(MARK));
        assertThat(left).isEmpty();
    }

    @SuppressWarnings("unchecked")
    private static Map<String, String> inMarkerLanguage(Path folder) throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader marking = new MarkingLoader(classPath, before)) {
            Thread.currentThread().setContextClassLoader(marking);
            return (Map<String, String>) marking.loadClass(RussianTour.class.getName())
                    .getMethod("outputs", Path.class)
                    .invoke(null, folder);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** Loads the product anew, so that it reads its bundles again. */
    private static final class MarkingLoader extends URLClassLoader {
        MarkingLoader(List<URL> classPath, ClassLoader libraries) {
            super(classPath.toArray(URL[]::new), libraries);
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.gasattest.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            InputStream original = super.getResourceAsStream(name);
            if (original == null || !name.endsWith("_ru.properties")) {
                return original;
            }
            try (original) {
                Properties lines = new Properties();
                lines.load(new InputStreamReader(original, UTF_8));
                lines.replaceAll((key, text) -> PLACEHOLDER_OR_WORD
                        .matcher((String) text)
                        .replaceAll(found -> found.group(1) == null ? MARK : Matcher.quoteReplacement(found.group())));
                StringWriter marked = new StringWriter();
                lines.store(marked, null);
                return new ByteArrayInputStream(marked.toString().getBytes(UTF_8));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
