package org.gasattest.harness.internal.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * How this process was started: its arguments, whether they arrived as typed, and the status that its launcher expects.
 *
 * <p>On Windows, Java turns each letter that the system's code page lacks into a question mark, and then expands that as
 * a wildcard. It reads the environment in Unicode, so gasattest.cmd puts the command line there.
 */
record Invocation(List<String> given, Function<String, @Nullable String> properties, Map<String, String> environment) {
    /** Java gives 1 when it cannot start, as a failed verdict does. A launcher tells the two apart by this. */
    private static final int STATUS_OFFSET = 100;

    private static final String LINE = "GASATTEST_LINE";
    private static final String WORD = "GASATTEST_WORD_";
    private static final String SYNTAX_OF_CMD = "^&|<>";
    private static final char UNDECODED = 0xFFFD;

    static Invocation ofProcess(String[] arguments) {
        return new Invocation(List.of(arguments), System::getProperty, System.getenv());
    }

    /** The launcher only asks whether Java can start this jar. */
    boolean isProbe() {
        return launcher().equals("probe");
    }

    int exitStatus(int status) {
        return launcher().isEmpty() ? status : STATUS_OFFSET + status;
    }

    List<String> arguments() {
        return isFromCmd() ? split(line()) : given;
    }

    /** Why the arguments or the working folder are not what the user meant. */
    Optional<Message> damage() {
        if (property("user.dir").indexOf(UNDECODED) >= 0) {
            return Optional.of(Message.of("main.folder_not_decoded"));
        }
        if (isFromCmd()) {
            return lostToCmd().map(sign -> Message.of("main.needs_quotes", sign));
        }
        // This property holds the jar and the arguments as they were before Java expanded wildcards.
        if (property("file.separator").equals("\\")
                && property("sun.java.command").contains("?")) {
            return Optional.of(Message.of("main.letters_lost"));
        }
        return given.stream()
                .filter(word -> word.indexOf(UNDECODED) >= 0)
                .findFirst()
                .map(word -> Message.of("main.argument_not_decoded", word));
    }

    /** A script's line is parsed twice, so a sign escaped with a caret is lost from it. Each single word keeps it. */
    private Optional<String> lostToCmd() {
        StringBuilder words = new StringBuilder();
        for (int i = 1; environment.containsKey(WORD + i); i++) {
            words.append(environment.get(WORD + i));
        }
        return SYNTAX_OF_CMD
                .chars()
                .filter(sign -> count(sign, words) > count(sign, line()))
                .mapToObj(Character::toString)
                .findFirst();
    }

    private static long count(int sign, CharSequence text) {
        return text.chars().filter(each -> each == sign).count();
    }

    /** By the rules of Microsoft's C runtime, as java.exe does. No wildcard is expanded. */
    private static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        int at = 0;
        while (at < line.length()) {
            char next = line.charAt(at++);
            if (!quoted && (next == ' ' || next == '\t')) {
                if (begun) {
                    words.add(word.toString());
                }
                word.setLength(0);
                begun = false;
            } else if (next == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append('"');
                } else if (quoted && line.startsWith("\"", at)) {
                    word.append(line.charAt(at++));
                } else {
                    quoted = !quoted;
                }
                begun = true;
            } else {
                word.append(next);
                begun = true;
            }
            backslashes = next == '\\' ? backslashes + 1 : 0;
        }
        if (begun) {
            words.add(word.toString());
        }
        return words;
    }

    private boolean isFromCmd() {
        return launcher().equals("cmd");
    }

    private String line() {
        return environment.getOrDefault(LINE, "");
    }

    private String launcher() {
        return property("gasattest.launcher");
    }

    private String property(String name) {
        return requireNonNullElse(properties.apply(name), "");
    }
}
