package org.gasattest.reports.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every sentence of page 1 is true of its run, which is on 2026-03-01. */
class ParticularsTest {
    private final Sample sample = small();

    private static Sample small() {
        Sample sample = Sample.full("Placeholder");
        sample.properties = List.of(Property.K);
        sample.gridLines = 2;
        sample.mixtures = 2;
        sample.surveyed = false;
        sample.deviation = (p, t) -> 0.01;
        return sample;
    }

    private Document page() {
        return Jsoup.parse(sample.html(Language.EN).replace("<small>", " <small>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RESPONSE | LABORATORY |            |            | Date of test not given                     | The laboratory itself obtained | supplied by the customer
            RESPONSE | CUSTOMER   | 2026-02-24 | 2026-02-27 | Date of test 2026-02-24 to 2026-02-27      | supplied by the customer       | were obtained on
            RESPONSE |            | 2026-02-24 |            | Date of test started on 2026-02-24         | does not say who obtained      | supplied by the customer
            MODBUS   | CUSTOMER   |            |            | Date of test 2026-03-01                    | Method of the software         | supplied by the customer
            EXEC     | LABORATORY | 2026-02-24 | 2026-02-24 | Date of test 2026-02-24 The results        | were obtained on 2026-03-01    | laboratory itself
            """)
    void theDatesAndWhoObtainedTheResults(
            SubjectIdentity.Kind kind,
            Paperwork.Party party,
            String started,
            String finished,
            String dates,
            String said,
            String unsaid) {
        sample.external = kind;
        sample.paperwork = new Paperwork(
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                party,
                null,
                new Paperwork.Testing(null, started, finished, null, null),
                null);

        assertThat(page().select(".front").text()).contains(dates, said);
        assertThat(page().text()).doesNotContain(unsaid);
    }

    @Test
    void aCleanConformityPassNamesItsRequirementAndHasNoWarning() {
        sample.procedure = Procedure.CONFORMITY;
        sample.limit = null;
        sample.maxDeviation = 0.02;
        sample.connection = new SubjectIdentity.Connection("typed.csv", List.of(), SubjectIdentity.Tie.NONE);
        Document page = page();

        assertThat(page.select(".front .verdict").text())
                .contains("Pass", "calculation by GERG-2008", "at most 0.02 % (K)");
        assertThat(page.select(".warning")).isEmpty();
        assertThat(page.select(".front").text())
                .contains("not an attestation by section 6")
                .doesNotContain("typed.csv", "seed", "Test set", "gerg-2008");
        assertThat(page.select(".details").text()).contains("typed.csv", "Seed", "Test set");
    }

    @Test
    void aTypedShortTestSaysHowItWasMadeEvenInTheTemplateOfAnEarlierRelease() {
        sample.typed();
        String earlier = sample.html(Language.EN, Branding.of(Layout.SECOND.template(), null));

        for (Document page : List.of(page(), Jsoup.parse(earlier))) {
            assertThat(page.select(".front").text())
                    .contains(
                            "Short test",
                            "formula (23) over all mixtures",
                            "replaced by GOST 30319.3-2015 on 2017-01-01")
                    .contains(
                            "values of p, T that the device measured",
                            "a second time: 2; corrected: 1",
                            "Requirement:");
            assertThat(page.select("div:has(> #points) tbody tr")).hasSize(8);
            assertThat(page.select("div:has(> #review)").text()).contains("0.9871 0.9817 corrected");
        }
    }

    @Test
    void whatAMethodRestsOnIsSaidInTheNameOfItsAuthors() {
        sample.notes = List.of(Note.of("gost30319_2.reconstructed", "{0}", "gerg-91"));
        String details = page().select(".details").text();

        assertThat(details)
                .doesNotContain("Choices and exclusions")
                .containsSubsequence("made by the authors of gasattest", "was not available", "of GERG-91 mod.");
    }
}
