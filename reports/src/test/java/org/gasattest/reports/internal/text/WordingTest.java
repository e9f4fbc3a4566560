package org.gasattest.reports.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.StatedError;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.PropertyResult.Region;
import org.gasattest.reports.internal.record.SubjectIdentity.Kind;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final Wording RUSSIAN = Wording.of(Language.RU);

    @Test
    void everyConstantHasAName() {
        Map<String, Enum<?>[]> groups = Map.of(
                "component", Component.values(),
                "property", Property.values(),
                "symbol", Property.values(),
                "measure", StatedError.Measure.values(),
                "title", Procedure.values(),
                "index.procedure", Procedure.values(),
                "region", Region.values(),
                "kind", Kind.values(),
                "outcome", Verdict.values(),
                "explanation", Verdict.values());
        groups.forEach((group, constants) -> assertThat(constants)
                .allSatisfy(each -> assertThat(RUSSIAN.name(group, each)).isNotBlank()));
    }

    @Test
    void argumentsAreLocalisedByTheirType() {
        assertThat(RUSSIAN.typed("0.1..7.5", "number")).isEqualTo("0,1–7,5");
        assertThat(RUSSIAN.typed("260.5..260.5", "number")).isEqualTo("260,5");
        assertThat(RUSSIAN.typed("220..<250.5", "number")).isEqualTo("220–<250,5");
        assertThat(RUSSIAN.typed("-0.5, 1.25", "number")).isEqualTo("−0,5; 1,25");
        assertThat(RUSSIAN.typed("n_butane, unobtainium", "component")).isEqualTo("н-бутан, unobtainium");
        assertThat(RUSSIAN.typed("K", "property")).isEqualTo("коэффициент сжимаемости\u00a0K");
        assertThat(RUSSIAN.source("GOST R 70927-2023, section 4")).isEqualTo("ГОСТ Р 70927-2023, раздел 4");
    }

    @Test
    void aNoteIsTranslatedByItsCode() {
        Note note = Note.of("gas.normalised", "The sum is {0} %.", 99.5);
        assertThat(RUSSIAN.note(note)).contains("99,5\u00a0%").doesNotContain("sum");
        assertThat(Wording.of(Language.EN).note(note)).isEqualTo("The components sum to 99.5 % and were normalised.");
        assertThat(Wording.of(Language.EN, "layout-2/").note(note)).isEqualTo("The sum is 99.5 %.");
    }

    @Test
    void englishServesWhereRussianCannot() {
        assertThat(RUSSIAN.note(Note.of("vendor.own", "As it is."))).isEqualTo("As it is.");
        assertThat(RUSSIAN.note(Note.of("gas.normalised", "No argument."))).isEqualTo("No argument.");
    }
}
