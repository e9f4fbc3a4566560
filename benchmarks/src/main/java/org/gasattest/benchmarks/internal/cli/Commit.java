package org.gasattest.benchmarks.internal.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The commit of the source tree whose {@code target} folder holds the running jar. */
final class Commit {
    private Commit() {}

    /** As git abbreviates it, with {@code -dirty} if files have changed since. */
    static Optional<String> ofThisBuild() {
        try {
            File jar = new File(Commit.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            File tree = new File(jar.getParentFile(), "..");
            if (!new File(tree, ".git").exists() || !new File(tree, "benchmarks").exists()) {
                return Optional.empty();
            }
            Process git = new ProcessBuilder("git", "describe", "--always", "--dirty", "--exclude=*")
                    .directory(tree)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String name = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return name.isEmpty() ? Optional.empty() : Optional.of(name);
        } catch (IOException | URISyntaxException noGit) {
            return Optional.empty();
        }
    }
}
