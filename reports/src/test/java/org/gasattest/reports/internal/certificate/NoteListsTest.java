package org.gasattest.reports.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord.MixtureNote;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Wording;
import org.junit.jupiter.api.Test;

class NoteListsTest {
    private static final NoteLists ENGLISH = new NoteLists(Wording.of(Language.EN));
    private static final NoteLists RUSSIAN = new NoteLists(Wording.of(Language.RU));

    @Test
    void propertiesShareAnItemOnlyWhereTheirFiguresAgree() {
        List<Note> notes = List.of(broken(Property.Z, 0.8), broken(Property.DENSITY, 0.9), broken(Property.K, 0.8));
        assertThat(ENGLISH.of(notes))
                .containsExactly(
                        "Compression factor\u00a0z, compressibility coefficient\u00a0K: the largest deviation is 0.8 %, above the limit of 0.02 %.",
                        "Density\u00a0ρ: the largest deviation is 0.9 %, above the limit of 0.02 %.");
        assertThat(RUSSIAN.of(notes).get(0))
                .startsWith("Фактор сжимаемости\u00a0z, коэффициент сжимаемости\u00a0K: наибольшее отклонение 0,8");
    }

    private static Note broken(Property property, double deviation) {
        return Notes.of("reason.deviation", property, deviation, 0.02);
    }

    @Test
    void mixturesShareAnItemWithTheRangeOfTheirAmounts() {
        List<MixtureNote> notes = List.of(
                lumped("M1", Component.N_PENTANE, 10),
                lumped("M1", Component.N_HEXANE, 0.1),
                lumped("M2", Component.N_PENTANE, 0.25),
                lumped("M3", Component.N_PENTANE, 2));
        List<String> all = List.of("M1", "M2", "M3");
        assertThat(ENGLISH.ofMixtures(notes, all))
                .containsExactly(
                        "All mixtures: n-pentane (0.25–10 mol %) is counted as n-butane, except in the molar mass (GOST 30319.3-96, Appendix A).",
                        "M1: n-hexane (0.1 mol %) is counted as n-butane, except in the molar mass (GOST 30319.3-96, Appendix A).");
        assertThat(RUSSIAN.ofMixtures(notes.subList(2, 4), all))
                .singleElement()
                .asString()
                .startsWith("M2, M3. ")
                .contains("«н-пентан» (0,25–2 мол");
    }

    private static MixtureNote lumped(String mixture, Component component, double percent) {
        return new MixtureNote(mixture, Notes.of("vnic.lumped", component, percent, Component.N_BUTANE));
    }

    @Test
    void aUsersOwnWordsAreNotRenamed() {
        Note note = Notes.of("gas.group", "n_hexane", Component.N_HEXANE);
        assertThat(ENGLISH.of(List.of(note))).containsExactly("'n_hexane' counts as n-hexane.");
    }
}
