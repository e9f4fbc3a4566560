package org.gasattest.harness.internal.archive.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    private Path folder;

    private void publish(String name, String content) throws IOException {
        try (OutputFolder output = OutputFolder.open(folder)) {
            Files.writeString(output.draftFor(name).resolve(FileNames.RECORD), content);
            output.publish(List.of(name), () -> {});
        }
    }

    @Test
    void aRunThatStopsBeforeItPublishesLeavesTheEarlierResult() throws IOException {
        publish("a", "earlier");

        try (OutputFolder output = OutputFolder.open(folder)) {
            Files.writeString(output.draftFor("a").resolve(FileNames.RECORD), "half");
        }

        assertThat(folder.resolve("a/record.json")).hasContent("earlier");
        assertThat(Manifest.filesIn(folder)).containsExactly(".gasattest.lock", "a");
    }

    @Test
    void whatARunKilledBetweenItsTwoRenamesLeftIsPutBack() throws IOException {
        publish("a", "earlier");
        Files.move(folder.resolve("a"), folder.resolve(".earlier-a"));
        Files.createFile(Files.createDirectory(folder.resolve(".draft-killed")).resolve(".gasattest.lock"));

        publish("b", "other");

        assertThat(folder.resolve("a/record.json")).hasContent("earlier");
        assertThat(Manifest.filesIn(folder)).containsExactly(".gasattest.lock", "a", "b");
    }
}
