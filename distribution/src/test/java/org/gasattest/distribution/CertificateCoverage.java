package org.gasattest.distribution;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The notes, warnings and statements of a release's layout.
 *
 * @param shown those that the release has put on a page in each language
 */
record CertificateCoverage(Set<String> all, Set<String> shown) {
    private static final Path LAYOUTS = Project.ROOT.resolve("reports/src/main/resources/org/gasattest/reports");
    private static final Pattern CODE = Pattern.compile("\"code\" ?: \"([^\"]+)\"");

    static CertificateCoverage of(Release release) throws IOException {
        List<Path> pages = ReleasedRun.files(release.results(), "certificate.*\\.html").stream()
                // Beside "out" there may be what today's code made of a release's request.
                .filter(page -> page.getParent().getParent().endsWith("out"))
                .toList();
        int layout = 0;
        for (Path page : pages) {
            layout = Math.max(layout, layoutOf(page));
        }
        Set<String> all = new TreeSet<>();
        Set<String> english = shownIn("en", layout, pages, all);
        english.retainAll(shownIn("ru", layout, pages, all));
        return new CertificateCoverage(all, english);
    }

    private static Set<String> shownIn(String language, int layout, List<Path> pages, Set<String> all)
            throws IOException {
        Properties words = read(layout, "words", language);
        words.keySet().removeIf(key -> !key.toString().matches("(warning|statement)\\..*"));
        all.addAll(words.stringPropertyNames());
        all.addAll(read(layout, "notes", language).stringPropertyNames());

        Set<String> shown = new TreeSet<>();
        for (Path page : pages) {
            if (layoutOf(page) == layout && attribute(page, "lang").equals(language)) {
                CODE.matcher(Files.readString(page.resolveSibling("record.json")))
                        .results()
                        .forEach(code -> shown.add(code.group(1)));
                String text = Files.readString(page).replace("&#39;", "'");
                words.stringPropertyNames().stream()
                        .filter(key -> !shown.contains(key) && says(text, words.getProperty(key)))
                        .forEach(shown::add);
            }
        }
        return shown;
    }

    private static boolean says(String page, String sentence) {
        String pattern =
                Stream.of(sentence.split("\\{\\d[^}]*}")).map(Pattern::quote).collect(Collectors.joining(".{1,300}?"));
        return Pattern.compile(pattern).matcher(page).find();
    }

    private static Properties read(int layout, String name, String language) throws IOException {
        Path file = LAYOUTS.resolve("layout-" + layout).resolve(name + "_" + language + ".properties");
        try (Reader reader = Files.newBufferedReader(file)) {
            Properties properties = new Properties();
            properties.load(reader);
            return properties;
        }
    }

    private static int layoutOf(Path page) throws IOException {
        return Integer.parseInt(attribute(page, "layout"));
    }

    /** Of the page's html tag. */
    static String attribute(Path page, String name) throws IOException {
        return Pattern.compile("<html[^>]*" + name + "=\"([^\"]*)\"")
                .matcher(Files.readString(page))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
