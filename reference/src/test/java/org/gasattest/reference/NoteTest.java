package org.gasattest.reference;

import static org.assertj.core.api.Assertions.assertThat;

import org.gasattest.reference.internal.text.Decimals;
import org.junit.jupiter.api.Test;

class NoteTest {
    @Test
    void putsItsArgumentsIntoTheTextAsTheyAre() {
        Note note = Note.of("code", "{3} {2}: {1} {0}", 0.1 + 0.2, Component.N_BUTANE, Property.K, "$1 {0}");
        assertThat(note.text()).isEqualTo("$1 {0} K: n_butane 0.3");
        assertThat(note.arguments()).containsExactly("0.3", "n_butane", "K", "$1 {0}");
    }

    @Test
    void numbersArePlainUnlessTheyAreExtreme() {
        assertThat(Decimals.plain(5e6)).isEqualTo("5000000");
        assertThat(Decimals.plain(1e-24)).isEqualTo("0.000000000000000000000001");
        assertThat(Decimals.plain(1e-25)).isEqualTo("1E-25");
        assertThat(Decimals.plain(Double.NaN)).isEqualTo("NaN");
        assertThat(Decimals.significant(1.25, 2)).isEqualTo("1.3");
    }
}
