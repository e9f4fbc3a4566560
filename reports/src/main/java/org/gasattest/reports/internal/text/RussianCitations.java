package org.gasattest.reports.internal.text;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the citation of a standard into Russian, phrase by phrase. What the glossary lacks stays as it is. */
final class RussianCitations {
    private static final Map<String, String> GLOSSARY = Resources.bundle("citations_ru");
    private static final Pattern PHRASE = Pattern.compile(GLOSSARY.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?<![A-Za-z])(?:", ")(?![A-Za-z])")));

    private RussianCitations() {}

    static String of(String citation) {
        return PHRASE.matcher(citation)
                .replaceAll(found -> Matcher.quoteReplacement(GLOSSARY.getOrDefault(found.group(), found.group())));
    }
}
