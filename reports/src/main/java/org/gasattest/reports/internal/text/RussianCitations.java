package org.gasattest.reports.internal.text;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the citation of a standard into Russian, phrase by phrase. What the glossary lacks stays as it is. */
final class RussianCitations {
    private final Map<String, String> glossary;
    private final Pattern phrase;

    RussianCitations(Map<String, String> glossary) {
        this.glossary = glossary;
        phrase = Pattern.compile(glossary.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![A-Za-z])(?:", ")(?![A-Za-z])")));
    }

    String of(String citation) {
        return phrase.matcher(citation)
                .replaceAll(found -> Matcher.quoteReplacement(glossary.getOrDefault(found.group(), found.group())));
    }
}
