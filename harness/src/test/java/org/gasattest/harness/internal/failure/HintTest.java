package org.gasattest.harness.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintTest {
    private static final List<String> KNOWN = List.of(
            "density", "viscosity", "nx19", "gerg-91", "gerg-2008", "methanol", "Ireland", "z", "spend", "speed");

    @ParameterizedTest
    @CsvSource({
        "densty, density",
        "DENSITTY, density",
        "denisty, density",
        "viskosity, viscosity",
        "gerg91, gerg-91",
        "greg-2008, gerg-2008",
        "NX-19, nx19"
    })
    void suggestsANameThatWasMisspelt(String typed, String name) {
        assertThat(Messages.ENGLISH.say(Hint.of(typed, KNOWN))).isEqualTo("Did you mean '" + name + "'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"enthalpy", "vnic-smv", "gerg-2004", "gerg-9", "ethanol", "Iceland", "k", "sped", "", "-"})
    void listsTheChoicesForAnotherThing(String typed) {
        assertThat(Messages.ENGLISH.say(Hint.of(typed, KNOWN)))
                .isEqualTo("The choices are: " + String.join(", ", KNOWN) + ".");
    }
}
