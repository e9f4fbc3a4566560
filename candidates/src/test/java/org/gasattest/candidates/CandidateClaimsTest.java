package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.candidates.Fixtures.method;

import java.util.stream.Collectors;
import org.gasattest.candidates.internal.correlation.Gost30319Part1;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a method says of itself goes on its certificate. */
class CandidateClaimsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nx19                   | ''
            gerg-91                | ''
            gost-30319.1-96        | isentropic_exponent 2.0 L 0<..10 0.66..1.05; speed_of_sound 1.5 L 0.1..10 0.66..1.05; viscosity 6.0 L 0<..12 0.66..1.05
            gost-30319.1-96-linear | K 0.11 L 0.1..1.2 0.66..0.7
            sd-13-2008             | isentropic_exponent 3.0 L 0.1..12 0.6682..0.725; isentropic_exponent 2.0 L 0.1..12 0.6682..0.7
            sd-13-2008-detail      | isentropic_exponent 3.0 L 0.1..25 0.6682..0.725; isentropic_exponent 2.0 L 0.1..25 0.6682..0.7
            gost-r-70927-2023      | z 0.11 C 0.1..0.701325 0.66..1.05
            """)
    void statesTheErrorsOfItsStandard(String id, String expected) {
        assertThat(method(id).statedErrors().stream()
                        .map(each -> each.property().id() + " " + each.percent() + " "
                                + each.measure().name().charAt(0) + " "
                                + each.scope().pressure() + " "
                                + each.scope().standardDensity())
                        .collect(Collectors.joining("; ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nx19                   | GOST 30319.2-96   | z K density                                  | gost30319_2.reconstructed
            gerg-91                | GOST 30319.2-96   | z K density                                  | gost30319_2.limits
            gost-30319.1-96        | K by gerg-91      | isentropic_exponent speed_of_sound viscosity | gerg91.rounded-coefficient
            gost-30319.1-96-nx19   | K by nx19         | isentropic_exponent speed_of_sound viscosity | gost30319_1.gases
            gost-30319.1-96-linear | formula (26)      | K density                                    | gost30319_1.linear
            sd-13-2008             | SD 13-2008        | isentropic_exponent                          | sd13.gerg91
            sd-13-2008-detail      | aga8-detail       | isentropic_exponent                          | sd13.detail
            gost-r-70927-2023      | GOST R 70927-2023 | z K density                                  | gost70927.pressure
            """)
    void namesItsSourceAndEvidence(String id, String source, String properties, String note) {
        Method method = method(id);
        assertThat(method.source()).contains(source);
        assertThat(method.properties()).map(Property::id).containsExactly(properties.split(" "));
        assertThat(method.notes()).extracting(Note::code).contains(note).doesNotHaveDuplicates();
    }

    @Test
    void listsEveryCandidateInAFixedOrder() {
        assertThat(CandidateMethods.all())
                .extracting(Method::id)
                .containsExactly(
                        "nx19",
                        "gerg-91",
                        "gost-30319.1-96",
                        "gost-30319.1-96-nx19",
                        "gost-30319.1-96-linear",
                        "sd-13-2008",
                        "sd-13-2008-detail",
                        "gost-r-70927-2023",
                        "gost-30319.2-2015",
                        "sgerg-88",
                        "aga8-gross-1",
                        "aga8-gross-2",
                        "iso-6976-2016",
                        "gost-r-70927-2023-corrector",
                        "iso-6976-1995");
    }

    @Test
    void putsEveryLimitOnTheGasIntoItsScope() {
        Method correlations = Gost30319Part1.withGerg91();
        assertThat(correlations.scope(Property.VISCOSITY).conditions())
                .anyMatch(text -> text.contains("heating value at least 20 MJ/m3"));
        assertThat(correlations.scope(Property.SPEED_OF_SOUND).conditions())
                .anyMatch(text -> text.contains("heating value 20..48 MJ/m3"));
        assertThat(correlations.scope(Property.SPEED_OF_SOUND).compositionLimits())
                .containsExactly(
                        CompositionLimit.atMost(0.15, Component.NITROGEN),
                        CompositionLimit.atMost(0.15, Component.CARBON_DIOXIDE));
    }
}
