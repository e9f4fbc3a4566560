package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gasattest.harness.internal.cli.Commands;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Nothing that a release offered may go. The lists under {@code released} only grow: a run of this test leaves today's
 * in {@code target/surface}, to be copied there at a release.
 */
class ReleasedSurfaceTest {
    private static final Path RELEASED = Project.ROOT.resolve("distribution/src/test/resources/released");

    private static List<String> released(String name, Collection<String> today) throws IOException {
        Files.write(
                Files.createDirectories(Project.ROOT.resolve("target/surface")).resolve(name), today);
        return Files.readAllLines(RELEASED.resolve(name));
    }

    @Test
    void everyReleasedMemberIsThereAndNoInterfaceAsksForMore() throws IOException {
        Set<String> today = PublicSignatures.all();
        List<String> released = released("members.txt", today);

        assertThat(today).containsAll(released);
        List<String> interfaces = released.stream()
                .filter(line -> line.contains("interface "))
                .map(line -> line.substring(line.lastIndexOf(' ')) + ".")
                .toList();
        assertThat(interfaces).contains(" reference.Method.");
        assertThat(today)
                .filteredOn(line -> line.startsWith("abstract ")
                        && interfaces.stream().anyMatch(line.replaceFirst("\\(.*", "")::contains))
                .isSubsetOf(released);
    }

    @Test
    void everyReleasedCommandAndFlagIsThere() throws IOException {
        Set<String> today = new TreeSet<>();
        for (Subcommand command : Commands.all()) {
            CommandLine.Model.CommandSpec spec = new CommandLine(command.create(Terminal.ofProcess())).getCommandSpec();
            spec.optionsMap()
                    .forEach((name, option) -> today.add(command.name() + " " + name
                            + (option.arity().max() > 0 ? " VALUE" : "") + (option.required() ? " (required)" : "")));
            spec.negatedOptionsMap().keySet().forEach(name -> today.add(command.name() + " " + name));
        }

        assertThat(today).containsAll(released("flags.txt", today));
    }
}
