package org.gasattest.reports.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CertificateTest {
    @ParameterizedTest
    @EnumSource
    void everyShapeGivesAWholePageThatItsStoredRecordGivesAgain(Shape shape) {
        Sample sample = shape.sample();
        AttestationRecord stored = RecordJson.read(RecordJson.write(sample.record()));
        for (Language language : Language.values()) {
            String html = sample.html(language);
            assertThat(Certificate.html(stored, Sample.SHA, sample.points(), language, Branding.NONE, Layout.NEWEST))
                    .isEqualTo(html);
            assertThat(Certificate.languageOf(html)).contains(language);
            // As a laboratory's template, the page is also inspected for its result and for anything that it loads.
            assertThat(sample.html(language, Branding.of(Certificate.builtInTemplate(), null)))
                    .isEqualTo(html);
            assertThat(html).doesNotContain("NaN", "Infinity", "null");
            assertThat(html.split("<div", -1)).hasSameSizeAs(html.split("</div>", -1));
        }
    }

    @Test
    void defaultsOfTheMachineAndOtherThreadsChangeNothing() {
        Sample sample = Shape.MARKUP.sample();
        String expected = sample.html(Language.EN);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            for (String tag : List.of("ru-RU", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(IntStream.range(0, 4).parallel().mapToObj(i -> sample.html(Language.EN)))
                        .containsOnly(expected);
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void theFirstPageHoldsIdentityResultRangeAndSignature() {
        assertThat(front(Shape.FULL.sample(), Language.RU))
                .contains(
                        "Протокол аттестации",
                        "от 04.03.2026",
                        "Взамен протокола №",
                        "Уникальный номер записи об аккредитации",
                        "Заказчик",
                        "Цифровой идентификатор ПО " + Sample.SHA,
                        "ГОСТ 30319.3-96 (редакция 1996 года), раздел 6",
                        "Даты проведения испытаний с 24.02.2026 по 27.02.2026",
                        "Заводской номер",
                        "Дата получения: 20.02.2026",
                        "Испытания провёл",
                        "Заключение Не соответствует",
                        "0,1–12 МПа; 250–340 К",
                        "Правило принятия решения",
                        "данные, предоставленные заказчиком",
                        "Утверждаю")
                .doesNotContain("ПРОЕКТ");
    }

    @Test
    void withoutALaboratoryItIsADraftNumberedByItsRecord() {
        assertThat(front(new Sample(), Language.EN)).contains("DRAFT", "No. 0123456789AB of 2026-03-01");
    }

    @ParameterizedTest
    @EnumSource(names = {"CONFORMITY", "COMPARISON"})
    void onlySection6IsCalledAnAttestation(Procedure procedure) {
        Sample sample = new Sample();
        sample.procedure = procedure;
        String english = page(sample, Language.EN).text();
        assertThat(english)
                .contains(
                        "This is not an attestation by section 6", "Reference equation GERG-2008", "formed without it");
        assertThat(english.replace("not an attestation by section 6", "").replace("gasattest", ""))
                .doesNotContainIgnoringCase("attest")
                .doesNotContain("section 6 of", ", section 6");
        assertThat(page(sample, Language.RU).select("h1, title, .verdict").text())
                .doesNotContainIgnoringCase("аттест");
    }

    @Test
    void aLimitThatIsBarelyBrokenLooksBroken() {
        Sample sample = new Sample();
        sample.deviation = (p, t) -> 0.5004;
        sample.maxDeviation = 0.5;
        Document page = page(sample, Language.EN);
        assertThat(page.select(".front td.number.bad").eachText()).containsOnly("0.5004 over limit 0.5");
        assertThat(page.select("h2").first().text()).isEqualTo("1 Reasons for the verdict");
        assertThat(page.text()).contains("The reason for the verdict.", "The likely cause.");
    }

    @Test
    void aContradictedChecksumIsOnTheFirstPage() {
        assertThat(front(Shape.WRONG_CHECKSUM.sample(), Language.EN))
                .contains("A computed checksum differs", "cbf43926", "DIFFERS from the declared deadbeef");
    }

    @Test
    void aSurveyShowsItsThreePartsWithPlots() {
        Sample sample = Sample.full("Vendor");
        sample.properties = List.of(Property.DENSITY);
        Document page = page(sample, Language.EN);
        assertThat(page.text())
                .contains(
                        "not a proven bound",
                        "for gas alone",
                        "gasattest calc --method gost-30319.3-96",
                        "than this certificate's: 400 of 1000",
                        "keep the limits: 999 of 1000",
                        "--pressure 0.1..8 --temperature 262..340",
                        "none found");
        assertThat(page.select(".figure")).hasSize(4);
    }

    @Test
    void theVerdictIsSaidToDependOnTheDrawOnlyIfSomeDrawWouldPass() {
        Sample sample = Sample.full("Vendor");
        assertThat(front(sample, Language.EN))
                .contains("the survey rules out a pass")
                .doesNotContain("The verdict depends");
        sample.maxDeviation = null;
        assertThat(front(sample, Language.EN)).contains("The verdict depends on the choice of test mixtures");
    }

    @Test
    void aRangeWithUntestedPartsIsMarkedOnTheFirstPage() {
        Sample sample = new Sample();
        assertThat(front(sample, Language.EN)).doesNotContain("out of scope");
        sample.outOfScope = 3;
        assertThat(front(sample, Language.EN)).contains("For K, ρ, part of the range above is out of scope");
    }

    @Test
    void aFailureDoesNotHideMissingAnswers() {
        Sample sample = Shape.SOME_ANSWERS.sample();
        sample.maxDeviation = 0.5;
        assertThat(front(sample, Language.EN)).contains("Verdict Fail", "For K, ρ, some points have no usable answer");
    }

    @Test
    void aLaterLayoutIsRecognised() {
        String html = new Sample().html(Language.EN);
        assertThat(Certificate.layoutOf(html)).contains(Layout.NEWEST);
        assertThat(Certificate.layoutOf(html.replaceFirst("data-layout=\"\\d+", "data-layout=\"99")))
                .isEmpty();
        assertThat(Certificate.languageOf("<html lang=\"ru\">")).isEmpty();
    }

    @Test
    void theIndexRanksSubjectsAndLinksToTheirFolders() {
        Sample better = new Sample();
        better.name = "<b>better</b>";
        better.deviation = (p, t) -> 0.01;
        Document index = Jsoup.parse(IndexPage.html(
                List.of(
                        new IndexPage.Entry("silent", Shape.NO_ANSWERS.sample().record()),
                        new IndexPage.Entry("gerg-91", new Sample().record()),
                        new IndexPage.Entry("a b:#я", better.record())),
                Language.EN));
        assertThat(index.select("table").last().select("a").eachText())
                .containsExactly("<b>better</b>", "gerg-91", "Silent");
        assertThat(index.select("a").eachAttr("href")).contains("a%20b%3A%23%D1%8F/certificate.html");
    }

    private static Document page(Sample sample, Language language) {
        return Jsoup.parse(sample.html(language).replace("<small>", " <small>").replace("</small>", "</small> "));
    }

    private static String front(Sample sample, Language language) {
        return page(sample, language).select(".front").text();
    }
}
