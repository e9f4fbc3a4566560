package org.gasattest.harness.internal.attestation.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.stored.RecordJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    private static AttestationRecord gerg91(String... plan) {
        return Runs.vendor(
                Runs.plan(plan), Runs.subject(Runs.method("gerg-91"), Property.Z, Property.K, Property.DENSITY));
    }

    private static List<String> texts(List<Note> notes) {
        return notes.stream().map(Note::text).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed: 2                                   |
            max_deviation: {K: 0.01}                  |
            pressure: 0.05..20                        |
            max_deviation: {K: 10}                    | K: the limit on deviations is 10 %, in place of the default 0.02 %.
            points_per_mixture: 4                     | number of states for a mixture is 4
            mixtures: 2                               | number of mixtures is 2
            pressure: 1..12                           | z, K, density: the test is limited to 1..12 MPa and 250..340 K
            temperature: 250..339                     | where the default test covers 0.1..12 MPa and 250..340 K
            rho_c: 0.67..0.76                         | standard density of 0.67..0.76 kg/m3
            mole_percent: {nitrogen: 0..0.6}          | keeps nitrogen to 0..0.6 mol %
            scope_of: nx19                            | keeps to the scope of nx19
            properties: K                             | z, density: part of the method, but left out
            gases: [{composition: {CH4: 98, N2: 2}}]  | The gases are the plan's own
            laboratory: {name: Placeholder}           | The test points are the default ones
            test_set: 1                               | est set 1
            """)
    void eachWayOfWeakeningAConformityTestIsNamedAndNoOther(String key, String words) {
        AttestationRecord record = gerg91("reference: gerg-91", key);

        assertThat(record.verdict()).isEqualTo(Verdict.PASS);
        if (words == null) {
            assertThat(record.warnings()).isEmpty();
        } else {
            assertThat(texts(record.warnings())).singleElement().asString().contains(words);
        }
    }

    @Test
    void aRangeOfDensityThatHoldsAllOfTable3StillWeakensTheTestOfComponents() {
        AttestationRecord record = Runs.vendor(
                Runs.plan("reference: iso-6976-2016", "rho_c: 0.66..1.05"),
                Runs.subject(Runs.method("iso-6976-2016"), Property.WOBBE_INDEX));

        assertThat(record.warnings()).extracting(Note::code).contains("warning.narrow-density");
    }

    @Test
    void aWarningIsNeverTakenAsStored() {
        String honest = new String(RecordJson.write(gerg91("reference: gerg-91", "mixtures: 2")), UTF_8);
        AttestationRecord edited = RecordJson.read(honest.replace("in place of the default", "which is better than")
                .getBytes(UTF_8));

        assertThat(texts(StoredAdvice.into(RecordJson.read(honest.getBytes(UTF_8)), edited)
                        .warnings()))
                .singleElement()
                .asString()
                .contains("in place of the default");
    }

    @Test
    void aColumnThatWasLeftAsideIsNamedWithWhatWentUnjudged() {
        Subject onlyK = Runs.subject(Runs.method("gerg-91"), Property.K);
        Subject withStrayColumn = request -> new Answers(
                onlyK.answer(request).columns(), List.of(), List.of(ComponentColumns.columnLeftAside("Dichte")));

        assertThat(texts(Runs.vendor(Runs.plan("reference: gerg-91"), withStrayColumn)
                        .warnings()))
                .containsExactly(
                        "z, density: asked for, but not given, and so not judged.",
                        "The column 'Dichte' of the answers was not judged: its heading names no property that was asked for.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gost-30319.3-96", "gerg-2008"})
    void aGrossErrorKeepsItsVerdictButIsWarnedOfAndDiagnosed(String reference) {
        Runs.Formula right = Runs.method(reference);
        AttestationRecord record = Runs.vendor(
                Runs.plan("reference: " + reference, "conformity: false", "properties: density"),
                Runs.subject((q, g, p, t) -> 10 * right.at(q, g, p, t), Property.DENSITY));

        assertThat(record.verdict()).isEqualTo(Verdict.ATTESTED);
        assertThat(texts(record.warnings())).singleElement().asString().contains("the combined error is 900 %");
        assertThat(texts(record.diagnosis()))
                .containsExactly("density: the answers seem to be in a wrong unit, by a factor of 10.");
    }

    @Test
    void aConformityResultHoldsNoErrorOfTheReference() {
        Figures figures = Runs.vendor(
                        Runs.plan("conformity: true", "properties: density"),
                        Runs.subject(Runs.method("gost-30319.3-96"), Property.DENSITY))
                .results()
                .get(0)
                .figures();

        assertThat(figures.referenceError()).isNull();
        assertThat(figures.combined()).isZero();
    }

    @Test
    void aLaboratoryGetsAFreshSeedButADraftAGateAndABuiltInMethodDoNot() {
        Function<String, PlanDraft> issuing = keys -> {
            PlanDraft draft = Runs.plan(keys);
            draft.issuing();
            return draft;
        };
        String laboratory = "laboratory: {name: Placeholder}";

        assertThat(Stream.generate(() -> issuing.apply(laboratory).forVendor().seed())
                        .limit(3)
                        .distinct())
                .hasSizeGreaterThan(1);
        assertThat(issuing.apply(laboratory + "\nseed: 7").forVendor().seed()).isEqualTo(7);
        assertThat(List.of(
                        issuing.apply("").forVendor(),
                        issuing.apply(laboratory).forBuiltIn(),
                        Runs.plan(laboratory).forVendor()))
                .extracting(Plan::seed)
                .containsOnly(1L);
    }
}
