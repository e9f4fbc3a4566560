package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MethodsCommandTest {
    @Test
    void listsReferencesThenCandidatesWithTheirRanges() {
        assertThat(CommandRun.of("methods").out())
                .containsSubsequence("gost-30319.3-96", "reference", "gerg-2008", "nx19", "candidate", "220..<250");
    }

    @Test
    void describesOneMethod() {
        assertThat(CommandRun.of("methods", "SD-13-2008").out())
                .contains(
                        "mole fraction 0..0.1 of nitrogen",
                        "isentropic_exponent 2 % at most, for standard density 0.6682..0.7 kg/m3",
                        "ends at formula (8)");
        assertThat(CommandRun.of("methods", "gerg-91").out())
                .contains("superior heating value 20..48 MJ/m3", "Stated errors: none known");
    }

    @Test
    void listsTheComponents() {
        assertThat(CommandRun.of("methods", "--components").out()).containsPattern("nitrogen +28.0135 +1.16455");
    }
}
