package org.gasattest.harness.internal.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamerTest {
    @TempDir
    private Path folder;

    private int refusals;

    private final Renamer renamer = new Renamer(
            (from, to) -> {
                if (refusals-- > 0) {
                    throw new AccessDeniedException(to.toString());
                }
                Renamer.SYSTEM.rename(from, to);
            },
            Duration.ZERO);

    private void replaceWith(String content) throws IOException {
        renamer.replace(Files.writeString(folder.resolve("draft"), content), folder.resolve("log.xlsx"));
    }

    @Test
    void aFileThatIsHeldBrieflyIsReplaced() throws IOException {
        Files.writeString(folder.resolve("log.xlsx"), "old");
        refusals = 5;

        replaceWith("new");

        assertThat(folder.resolve("log.xlsx")).hasContent("new");
    }

    @Test
    void besideAFileThatStaysOpenEachResultIsKept() throws IOException {
        Files.writeString(folder.resolve("log.xlsx"), "old");
        refusals = Integer.MAX_VALUE;

        assertThatThrownBy(() -> replaceWith("first")).hasMessageContaining("log-new.xlsx");
        assertThatThrownBy(() -> replaceWith("second")).hasMessageContaining("log-new-2.xlsx");

        assertThat(folder.resolve("log.xlsx")).hasContent("old");
        assertThat(folder.resolve("log-new.xlsx")).hasContent("first");
        assertThat(folder.resolve("log-new-2.xlsx")).hasContent("second");
    }
}
