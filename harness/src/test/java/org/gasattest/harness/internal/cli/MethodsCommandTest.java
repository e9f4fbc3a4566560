package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
    void describesAMethodInRussian() {
        assertThat(CommandRun.of("methods", "sd-13-2008", "--lang", "ru").out())
                .contains("молярная доля 0–0,1 (азот)", "isentropic_exponent: не более 2 %");
    }

    @Test
    void knowsTheOtherNamesOfTwoEquations() {
        assertThat(CommandRun.of("methods").out()).contains("VNIC SMV is gost-30319.3-96", "AGA8-92DC is aga8-detail");
        assertThat(CommandRun.of("methods", "vnic-smv").out()).startsWith("gost-30319.3-96 (reference)");
        assertThat(CommandRun.of("methods", "VNIC SMV").out()).startsWith("gost-30319.3-96 (reference)");
        assertThat(CommandRun.of("methods", "AGA8-92DC").out()).startsWith("aga8-detail (reference)");
    }

    @Test
    void suggestsANameOnlyForAPlainMisspelling() {
        assertThat(CommandRun.of("methods", "sgerg88").err()).contains("Did you mean 'sgerg-88'?");
        for (String another : List.of("aga10", "gerg-2004", "iso-6976-1983", "aga8-gross", "gost-30319.2-96")) {
            assertThat(CommandRun.of("methods", another).err()).contains("The choices are");
        }
    }

    @Test
    void saysWhatTheInputsReferTo() {
        assertThat(CommandRun.of("methods", "sgerg-88").out()).contains("Hs, d, CO2, H2", "always 25/0");
        assertThat(CommandRun.of("methods", "aga8-gross-1").out()).contains("60F/60F/14.73psia, unless --conditions");
    }

    @Test
    void listsTheComponents() {
        assertThat(CommandRun.of("methods", "--components").out()).containsPattern("nitrogen +28.0135 +1.16455");
    }
}
