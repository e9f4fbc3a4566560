package org.gasattest.harness.internal.archive.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.input.file.Renamer;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    @TempDir
    private Path folder;

    private final List<String> notes = new ArrayList<>();
    private Renamer renamer = Renamer.SYSTEM;

    private void publish(String name, String content) throws IOException {
        try (OutputFolder output = OutputFolder.open(folder, renamer)) {
            Files.writeString(output.draftFor(name).resolve(FileNames.RECORD), content);
            output.publish(List.of(name), () -> {}, note -> notes.add(Messages.ENGLISH.say(note)));
        }
    }

    /** Windows refuses to rename a folder while a file in it is open: the earlier result's, or the new one's. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResultWhosePlaceCannotBeFreedIsKeptBesideIt(boolean earlierIsOpen) throws IOException {
        publish("a", "earlier");
        renamer = new Renamer(
                (from, to) -> {
                    if (from.endsWith("a") && from.getParent().equals(folder) == earlierIsOpen) {
                        throw new AccessDeniedException(from.toString());
                    }
                    Renamer.SYSTEM.rename(from, to);
                },
                Duration.ZERO);

        assertThatThrownBy(() -> publish("a", "later")).hasMessageContaining("kept as " + folder.resolve("a-new"));

        assertThat(folder.resolve("a/record.json")).hasContent("earlier");
        assertThat(folder.resolve("a-new/record.json")).hasContent("later");
        assertThat(Manifest.filesIn(folder)).containsExactly(".gasattest.lock", "a", "a-new");
    }

    @Test
    void aCopyOrASignedPdfOfTheEarlierCertificateIsKeptAndNamed() throws IOException {
        publish("a", "earlier");
        Files.writeString(folder.resolve("a/certificate - Copy.html"), "Pass");
        Files.writeString(folder.resolve("a/certificate.pdf"), "/ByteRange [0 1 2 3]");
        Files.writeString(folder.resolve("a/certificate-ru.pdf"), "not signed");

        publish("a", "later");

        List<String> files = Manifest.filesIn(folder.resolve("a"));
        assertThat(files).hasSize(3);
        assertThat(folder.resolve("a").resolve(files.get(1))).hasContent("/ByteRange [0 1 2 3]");
        assertThat(notes).hasSize(2);
        assertThat(String.join("\n", notes)).contains("certificate - Copy.html is kept", files.get(1));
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
