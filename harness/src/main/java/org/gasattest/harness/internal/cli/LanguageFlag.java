package org.gasattest.harness.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * {@code --lang}, which counts on either side of the command's name. It is found before the arguments are parsed, so
 * that a mistake in them is told in that language too. picocli refuses it as the value of another flag, so before
 * {@code --} the word is always the flag.
 */
final class LanguageFlag {
    private static final String NAME = "--lang";

    private LanguageFlag() {}

    static Language language(List<String> arguments, @Nullable String ofEnvironment) {
        String chosen = Objects.requireNonNullElse(valueIn(arguments), Objects.requireNonNullElse(ofEnvironment, ""));
        return chosen.toLowerCase(Locale.ROOT).startsWith("ru") ? Language.RU : Language.EN;
    }

    /** Where the command's name is due. */
    static int commandIndex(List<String> arguments) {
        int at = 0;
        while (at < arguments.size()
                && (arguments.get(at).equals(NAME) || arguments.get(at).startsWith(NAME + "="))) {
            at += arguments.get(at).equals(NAME) ? 2 : 1;
        }
        return at;
    }

    /** Repeats after the command's name a flag that stands before it, unless the command has its own. */
    static List<String> handedOn(List<String> arguments, int commandIndex) {
        List<String> words = new ArrayList<>(arguments);
        String before = valueIn(arguments.subList(0, commandIndex));
        if (before != null && valueIn(arguments.subList(commandIndex, arguments.size())) == null) {
            words.add(commandIndex + 1, NAME + "=" + before);
        }
        return words;
    }

    /** A command that writes documents declares the flag itself. */
    static void addTo(CommandSpec command) {
        if (command.findOption(NAME) == null) {
            command.addOption(OptionSpec.builder(NAME)
                    .type(Language.class)
                    .paramLabel("en|ru")
                    .build());
        }
    }

    private static @Nullable String valueIn(List<String> words) {
        String value = null;
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            if (words.get(i).startsWith(NAME + "=")) {
                value = words.get(i).substring(NAME.length() + 1);
            } else if (words.get(i).equals(NAME) && i + 1 < words.size()) {
                value = words.get(i + 1);
            }
        }
        return value;
    }
}
