package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalcLongInputTest {
    @Test
    void aFootnoteOfManyGasesIsNotedOnce(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("gases.csv"), "id,CH4,N2\na,97,3\nb,96,4\nc,100,-\n* by the night shift\n");

        assertThat(CommandRun.of("calc", "--method", "gerg-2008", "--gas", file, "--p", 5, "--T", 290)
                        .err()
                        .lines())
                .containsExactly(
                        "note: Row 5 ('* by the night shift') was left aside.",
                        "note: c: No value is given for nitrogen; it counts as 0.");
    }

    /** The bad cell of the first row would be named if any row were used. */
    @Test
    void tooManyRowsOnStandardInputAreRefusedBeforeAnyIsUsed() {
        byte[] table = ("p,T\nx,290\n" + "5,290\n".repeat(1_999_999)).getBytes(UTF_8);

        assertThat(CommandRun.withInput(table, "calc", "--method", "gerg-2008", "--gas", "methane=100", "--points", "-")
                        .err())
                .contains("standard input has more rows than the limit of 2000000");
    }
}
