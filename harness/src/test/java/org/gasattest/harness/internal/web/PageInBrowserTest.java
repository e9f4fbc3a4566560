package org.gasattest.harness.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.Responses;
import org.gasattest.harness.internal.archive.job.TypedAnswers;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reports.internal.record.Review;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** A laboratory's work, in one browser. */
class PageInBrowserTest {
    @TempDir
    static Path browserFolder;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void open() throws IOException {
        browser = new Browser(browserFolder);
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void fromTheFormToAVerifiedCertificate() throws Exception {
        String name = "Flow computer";
        String laboratory = "Example laboratory";
        try (Served served = new Served(folder.resolve("jobs"), null)) {
            browser.arrive(served.server().addressForOneVisit(), "en-GB");
            assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");
            browser.look("empty");
            browser.follow("main .primary");
            browser.look("new");
            browser.type("software.name", name);
            browser.choose("method", "gerg-91");
            browser.type("limits.density", "2");
            browser.find("[name=answers][value=automatic]").click();
            browser.find("[data-for-states] > details summary").click();
            browser.type("pressure.min", "7.5");
            browser.type("pressure.max", "0.1");
            browser.type("laboratory.name", laboratory);
            browser.find("#plan > details summary").click();
            browser.type("mixtures", "2");
            browser.type("points_per_mixture", "6");
            browser.type("seed", "7");
            browser.follow("#create");

            assertThat(browser.field("pressure-error").getText()).contains("7.5");
            assertThat(browser.driver.switchTo().activeElement()).isEqualTo(browser.field("pressure.min"));
            assertThat(browser.valueOf("software.name")).isEqualTo(name);
            browser.look("new-error");
            browser.press("0.1", Keys.ENTER, "7.5");
            browser.follow("#create");
            browser.look("new-preview");
            browser.follow("#create");
            assertThat(browser.text(".facts")).contains("0.1–7.5", laboratory);
            assertThat(browser.text("#departures")).contains("100");
            browser.look("job");

            Path workbook = browser.download("#workbook", ".xlsx");
            browser.field("response")
                    .sendKeys(FilledWorkbook.of(workbook, folder.resolve("заполнено (1).xlsx"))
                            .toString());
            browser.follow("#upload");
            browser.type("certificate.number", "17/26");
            browser.find("[name=answers_by][value=customer]").click();
            browser.look("job-answered");
            browser.follow("#judge");
            assertThat(browser.text("#verdict")).isEqualTo("Pass");
            browser.look("result");
            try (PDDocument pdf =
                    Loader.loadPDF(browser.download("#pdf-en", ".pdf").toFile())) {
                assertThat(new PDFTextStripper().getText(pdf)).contains("Pass", name, laboratory, "17/26");
            }

            Path zip = browser.download("#zip", ".zip");
            browser.follow("nav [href='/verify']");
            browser.look("verify");
            browser.field("zip").sendKeys(zip.toString());
            browser.follow("#verify");
            assertThat(browser.text(".outcome")).isEqualTo("Verified");
            assertThat(browser.text(".checksum"))
                    .isEqualTo(Digest.SHA256.of(
                            served.shelf.jobs().get(0).results().get(0).folder().file("record.json")));
            browser.look("verified");
            browser.follow("nav [href='/']");
            assertThat(browser.text("#jobs")).contains(name, "Pass", "17/26");
            browser.look("jobs");
            browser.follow("nav [href='/laboratory']");
            assertThat(browser.valueOf("laboratory.name")).isEqualTo(laboratory);
            browser.look("laboratory");
        }
    }

    /** The pictures of the manual are made in both languages. */
    static Stream<String> languagesOfTheGuide() {
        return Browser.savesPictures() ? Stream.of("ru", "en") : Stream.of("ru");
    }

    /** The worked example of docs/laboratory.md. */
    @ParameterizedTest
    @MethodSource("languagesOfTheGuide")
    void aSlipIsCaughtAndCorrectedOnTheWayFromTheFormToThePdf(String language) throws Exception {
        BinaryOperator<String> say = (english, russian) -> language.equals("ru") ? russian : english;
        try (Served served = new Served(folder.resolve("jobs"), null)) {
            browser.arrive(served.address("/new"), language);
            fillInTheGuidesForm(say);
            browser.follow("#create");
            browser.look("guide-preview");
            browser.follow("#create");
            browser.follow("#type");
            JobFolder job = served.shelf.jobs().get(0);
            List<String> shown = Served.shownK(job);
            List<String> typed = new ArrayList<>(shown);
            typed.set(
                    9, new BigDecimal(shown.get(9)).add(new BigDecimal("0.003")).toString());

            browser.press("7211", Keys.ENTER);
            browser.awaitText("#status", say.apply("7211", "7211 невозможно"));
            assertThat(job.typedRows()).isZero();
            for (List<String> part : List.of(typed.subList(0, 4), typed.subList(4, typed.size()))) {
                browser.press(part.stream()
                        .map(answer -> say.apply(answer, answer.replace('.', ',')) + Keys.ENTER)
                        .collect(joining()));
                browser.await("the first rows", () -> job.typedRows() >= 4);
                browser.look("guide-typing-" + part.size());
            }
            browser.follow("#done");

            browser.follow("#begin");
            List<Integer> asked = askedAgain();
            assertThat(asked).hasSize(6).contains(9);
            assertThat(Jsoup.parse(browser.driver.getPageSource())
                            .select("#typing input")
                            .eachAttr("value"))
                    .containsOnly("");
            for (int row : asked) {
                browser.press(shown.get(row), Keys.ENTER);
                if (row == 9) {
                    browser.awaitText("#status", say.apply("differs", "отличается от первого"));
                    browser.look("guide-review");
                    browser.press(Keys.ENTER);
                }
            }
            browser.follow("#done");

            assertThat(browser.valueOf("test.started")).matches(say.apply("[\\d.-]{10}", "\\d\\d\\.\\d\\d\\.\\d{4}"));
            browser.find("[name=answers_by][value=laboratory]").click();
            browser.type("certificate.number", "18/26");
            browser.look("guide-issue");
            browser.follow("#judge");
            assertThat(browser.text("#verdict")).isEqualTo(say.apply("Pass", "Соответствует"));
            browser.look("guide-result");
            assertThat(job.results().get(0).record().subject().review().answers())
                    .filteredOn(Review.Reread::corrected)
                    .extracting(Review.Reread::first, Review.Reread::second)
                    .containsExactly(tuple(typed.get(9), shown.get(9)));
            Path certificate = browser.download("#pdf-" + language, ".pdf");
            try (PDDocument pdf = Loader.loadPDF(certificate.toFile())) {
                assertThat(new PDFTextStripper().getText(pdf))
                        .contains(say.apply("Pass", "Соответствует"), "0412", "18/26")
                        .containsIgnoringCase(say.apply("corrected", "исправлен"));
            }
            browser.keep(certificate, "guide-certificate-" + language + ".pdf");
            assertThat(shown).hasSizeLessThanOrEqualTo(50);
        }
    }

    private static void fillInTheGuidesForm(BinaryOperator<String> say) throws IOException {
        browser.type("software.name", say.apply("Example corrector", "Пример корректора"));
        browser.find("[name=question][value=conformity]").click();
        browser.choose("method", "gerg-91");
        for (String property : List.of("z", "K", "density")) {
            if (browser.field("property." + property).isSelected() != property.equals("K")) {
                browser.field("property." + property).click();
            }
        }
        browser.type("display.K", "4");
        browser.look("guide-form");
        browser.driver.executeScript("document.querySelectorAll('details').forEach(part => part.open = true)");
        Map.of(
                        "software.version", "2.1",
                        "software.checksums.crc32", "1A2B3C4D",
                        "item.type", say.apply("Volume corrector", "Корректор объёма газа"),
                        "item.serial_number", "0412",
                        "customer.name", say.apply("Example customer", "Пример заказчика"),
                        "test.place", say.apply("At the laboratory", "В лаборатории"),
                        "laboratory.name", say.apply("Example laboratory", "Пример лаборатории"))
                .forEach(browser::type);
    }

    /** The rows on the screen, from 0. */
    private static List<Integer> askedAgain() {
        return Jsoup.parse(browser.driver.getPageSource()).select("#typing tbody th").eachText().stream()
                .map(number -> Integer.parseInt(number) - 1)
                .toList();
    }

    @Test
    void aWrongFileIsRefusedAtItsFieldAndNothingIsStored() throws Exception {
        try (Served served = new Served(folder.resolve("jobs"), null)) {
            JobFolder job = served.create(Map.of());
            JobFolder other = served.create(Map.of("seed", "8"));
            Path foreign = Files.writeString(
                    folder.resolve("ответы.csv"), Served.answers(other.request().csv()));
            browser.arrive(served.address("/jobs/" + job.id()), "ru");
            browser.field("response").sendKeys(foreign.toString());
            browser.follow("#upload");
            assertThat(browser.text("#response-error"))
                    .contains("ответы.csv", JobRequest.of(job).rows().id(0))
                    .doesNotContain(File.separator + "ответы");
            assertThat(Responses.haveCome(job)).isFalse();
            browser.look("wrong-file");

            browser.follow("nav [href='/verify']");
            browser.field("zip").sendKeys(foreign.toString());
            browser.follow("#verify");
            assertThat(browser.text("#zip-error")).contains("ответы.csv");
        }
    }

    @Test
    void typingOutlivesARestartAndEndsInADiagnosis() throws Exception {
        try (Served served = new Served(folder.resolve("jobs"), null)) {
            JobFolder job =
                    served.create(Map.of("question", "conformity", "property.density", "", "property.K", "yes"));
            // The device shows z where K is asked.
            List<String> shown = Served.answers(job.request().csv())
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1)[1].substring(0, 8).replace('.', ','))
                    .toList();
            browser.arrive(served.address("/jobs/" + job.id()), "ru");
            browser.follow("#type");
            browser.press(shown.get(0), Keys.ENTER);
            browser.awaitText("#count", "1 из");
            browser.press("0,9x", Keys.ENTER);
            browser.awaitText("#status", "0,9x");
            browser.look("typing");

            int port = served.server().address().getPort();
            served.stop();
            browser.press(shown.get(1), Keys.ENTER);
            browser.awaitText("#status", "не отвечает");
            assertThat(job.typedRows()).isEqualTo(1);
            served.startAgain(port);
            browser.driver.get(served.address("/").toString());
            assertThat(browser.text("#jobs")).contains("Введено строк");
            browser.follow("#jobs a");
            browser.follow("#type");
            browser.awaitText("#count", "2 из");
            browser.follow("#language");
            browser.look("typing");

            // All but the last three rows are put in beside the browser, to be quick.
            JobRequest request = JobRequest.of(job);
            Map<Integer, List<String>> typed = new TypedAnswers(request).read();
            IntStream.range(2, shown.size() - 3).forEach(row -> typed.put(row, List.of(shown.get(row))));
            request.rows().writeResponse(job.path().resolve(TypedAnswers.FILE), typed);
            browser.driver.navigate().refresh();
            browser.press(shown.stream()
                    .skip(shown.size() - 3L)
                    .map(answer -> answer + Keys.ENTER)
                    .collect(joining()));
            browser.follow("#done");
            assertThat(new TypedAnswers(JobRequest.of(job)).read().values())
                    .extracting(cells -> cells.get(0).replace('.', ','))
                    .isEqualTo(shown);
            browser.follow("#begin");
            browser.press(askedAgain().stream()
                    .map(row -> shown.get(row) + Keys.ENTER)
                    .collect(joining()));
            browser.follow("#done");
            browser.find("[name=answers_by][value=laboratory]").click();
            browser.follow("#judge");
            assertThat(browser.text("#verdict")).isEqualTo("Fail");
            assertThat(browser.text("#diagnosis"))
                    .contains("z seems to stand where K", "Compressibility coefficient K: the largest deviation");
            browser.look("failed");
        }
    }

    @Test
    void twoTabsNeitherLoseNorReplaceEachOthersAnswers() throws Exception {
        try (Served served = new Served(folder.resolve("jobs"), null)) {
            JobFolder job = served.create(Map.of());
            TypedAnswers typed = new TypedAnswers(JobRequest.of(job));
            URI address = served.address("/jobs/" + job.id() + "/typing?lang=en");
            browser.arrive(address, "en");
            String first = browser.driver.getWindowHandle();
            browser.driver.switchTo().newWindow(WindowType.TAB).get(address.toString());
            browser.press("1,234", Keys.ENTER, "22", Keys.ENTER, "33", Keys.ENTER);
            browser.awaitText("#count", "3 of");
            browser.driver.close();

            browser.driver.switchTo().window(first);
            browser.press("5", Keys.ENTER);
            browser.awaitText("#status", "another window has put 1.234");
            assertThat(typed.read().get(0)).containsExactly("1.234");
            browser.press(Keys.ESCAPE, Keys.ARROW_DOWN, "66", Keys.ENTER);
            browser.awaitText("#status", "another window has put 22");
            browser.press(Keys.ENTER);
            browser.awaitText("#status", "Saved");
            assertThat(typed.read().values()).containsExactly(List.of("1.234"), List.of("66"), List.of("33"));
        }
    }

    @Test
    void theFormFollowsTheMethodAndKeepsItsTextInTheOtherLanguage() throws Exception {
        try (Served served = new Served(folder.resolve("jobs"), null)) {
            browser.arrive(served.address("/new"), "de,ru,en");
            browser.type("software.name", "<b>Хроматограф</b>");
            browser.find("[name=question][value=conformity]").click();
            browser.choose("method", "iso-6976-2016");
            browser.follow("#language");
            assertThat(browser.text("h1")).isEqualTo("New attestation");
            assertThat(browser.field("pressure.min").isDisplayed()).isFalse();
            assertThat(browser.field("property.K").isDisplayed()).isFalse();
            assertThat(browser.field("property.wobbe_index").isSelected()).isTrue();
            browser.type("conditions", "15/15");
            browser.look("new-iso");
            browser.follow("#create");
            browser.follow("#create");
            assertThat(browser.text("h1")).isEqualTo("<b>Хроматограф</b>");
            browser.follow("#details");
            browser.look("details");
            browser.follow(".back a");
            browser.follow("#type");
            assertThat(browser.text("thead")).contains("Wobbe").doesNotContain("pressure");
            assertThat(browser.text("#conditions")).contains("15/15");
            browser.look("typing-iso");
        }
    }

    /** The gas and its figures are the example of Appendix B of GOST 30319.3-2015. */
    @ParameterizedTest
    @CsvSource({"en, ., Density", "ru, ',', Плотность"})
    void theCalculatorShowsWhatItReadAndWhatFollows(String language, char mark, String density) throws Exception {
        try (Served served = new Served(folder.resolve("jobs"), null)) {
            browser.arrive(served.address("/calculator"), language);
            browser.look("calculator");
            browser.type(
                    "analysis",
                    "метан 96,5\nэтан 1,8\nпропан 0,45\nизобутан 0,1\nн-бутан 0,1\nизопентан 0,05\nн-пентан 0,03\n"
                            + "н-гексан 0,07\nазот 0,3\nCO2 0,6");
            browser.type("p", "5,000");
            browser.type("t", "26,85");
            browser.follow("#calculate");
            assertThat(browser.text("#composition")).contains("н-гексан 0,07");
            String shown = browser.text("#properties")
                    .lines()
                    .filter(line -> line.startsWith(density))
                    .collect(joining());
            assertThat(shown).contains("36" + mark);
            assertThat(Double.parseDouble(shown.replaceFirst(".* ", "").replace(mark, '.')))
                    .isCloseTo(36.949, within(0.0005));
            assertThat(browser.field("plot").getDomProperty("naturalWidth")).isNotEqualTo("0");
            assertThat(browser.valueOf("analysis")).startsWith("метан 96,5\n");
            browser.look("calculated");
        }
    }
}
