package org.gasattest.harness.internal.attestation.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a command line names as a program or an argument. What only a shell could tell counts as not named. */
record CommandWords(String command) {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"';&|<>()])++|[;&|(]");
    private static final Pattern MOVES = Pattern.compile("(?i)(cd|chdir|pushd)|PATH=.*");

    boolean names(Path file) {
        // The whole may be one path with spaces in it.
        if (isSame(command, file)) {
            return true;
        }
        boolean isProgram = true;
        boolean moved = false;
        for (String typed :
                WORD.matcher(command).results().map(MatchResult::group).toList()) {
            if (typed.startsWith("#")) {
                return false;
            }
            String word = typed.replaceAll("[\"']", "");
            moved |= MOVES.matcher(word).matches();
            if (placesOf(word, isProgram, moved).anyMatch(place -> isSame(place, file))) {
                return true;
            }
            isProgram = typed.matches("[;&|(]");
        }
        return false;
    }

    /** An argument may be {@code --option=file}, or a list such as a class path. */
    private static Stream<String> placesOf(String word, boolean isProgram, boolean moved) {
        Stream<String> places = isProgram && !word.contains("/") && !word.contains("\\")
                ? onSearchPath(word)
                : Stream.concat(Stream.of(word), Stream.of(word.split("[=" + File.pathSeparator + "]", -1)));
        return places.filter(place -> !moved || (new File(place).isAbsolute() && word.contains(place)));
    }

    /** The first that the shell would find. Only Windows looks in the working folder, and adds an ending. */
    private static Stream<String> onSearchPath(String program) {
        boolean onWindows = File.separatorChar == '\\';
        String folders =
                (onWindows ? "." + File.pathSeparator : "") + Objects.requireNonNullElse(System.getenv("PATH"), "");
        List<String> endings = onWindows ? List.of("", ".com", ".exe", ".bat", ".cmd") : List.of("");
        return Stream.of(folders.split(File.pathSeparator, -1))
                .flatMap(folder -> endings.stream().map(ending -> new File(folder, program + ending)))
                .filter(File::isFile)
                .limit(1)
                .map(File::getPath);
    }

    private static boolean isSame(String place, Path file) {
        try {
            return !place.isEmpty() && Files.isSameFile(Path.of(place), file);
        } catch (IOException | InvalidPathException noFile) {
            return false;
        }
    }
}
