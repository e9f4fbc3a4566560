package org.gasattest.harness.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.text.Percent;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the form tells before a job is made, and what it puts into the job. */
class NewJobFormTest {
    /** The example of Appendix B of GOST 30319.3-2015. */
    private static final String EXAMPLE = """
            p_MPa;T_K;methane;ethane;propane;isobutane;n_butane;isopentane;n_pentane;n_hexane;nitrogen;carbon_dioxide;density
            5;300;0,965;0,018;0,0045;0,001;0,001;0,0005;0,0003;0,0007;0,003;0,006;36,949
            """;

    @TempDir
    Path folder;

    /** Fields as {@code name=value&name=value}. */
    private static Map<String, String> fields(String text) {
        Map<String, String> fields = new HashMap<>();
        Stream.of(text.split("&", -1))
                .map(field -> field.split("=", 2))
                .forEach(field -> fields.put(field[0], field[1]));
        return fields;
    }

    private static Map<String, String> smallJob(String more) {
        Map<String, String> fields = new HashMap<>(Served.SMALL_JOB);
        fields.putAll(fields(more));
        return fields;
    }

    private static Document page(HttpResponse<String> response) {
        return Jsoup.parse(response.body().replace('\u00a0', ' '));
    }

    /** Table 1 gives density 0.2 % from 270 K up, 0.3 % below that up to 6 MPa, and 0.4 % above 6 MPa. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits.density=0,11&temperature.min=270&temperature.max=340     | limits.density | is 0.2 %
            limits.density=0.29&pressure.min=1&pressure.max=6               | limits.density | is 0.3 %
            limits.density=0.39&points_per_mixture=100                      | limits.density | is 0.4 %
            display.density=4,5                                             | display.density | 4,5
            question=conformity&property.K=yes&display.K=1&display.density=9 | display.K | decimal places for a limit of 0.02 %
            limits.density=1&display.density=1&display.density.kind=digits  | display.density | significant digits
            device.p=kPa}, gases: own.csv                                   | device.p | from the list
            device.p.kind=gauge                                             | device.atmosphere | set in the device
            device.p.kind=gauge&device.atmosphere=760&device.atmosphere.unit=kPa | device.atmosphere | 760
            software.checksums.algorithm=CRC16                              | software.checksums.value | both
            item.received=3.2.2026&test.started=2.2.2026                    | test.started | 2026-02-03
            """)
    void aRefusalStandsAtItsFieldAndNoJobIsMade(String more, String field, String cause) throws Exception {
        try (Served served = new Served(folder, null)) {
            Document page = page(served.post("/new", smallJob(more)));

            assertThat(page.select(".error").eachAttr("id")).containsExactly(field + "-error");
            assertThat(page.select(".error").text()).contains(cause);
            assertThat(served.shelf.jobs()).isEmpty();
        }
    }

    @Test
    void aLimitThatEqualsTheErrorOfTheReferenceIsOnlyWarnedOf() throws Exception {
        try (Served served = new Served(folder, null)) {
            Document page = page(served.post(
                    "/new", smallJob("shown=none&method=&limits.density=0.2&temperature.min=270&temperature.max=340")));

            assertThat(page.select("#preview .warnings").text()).contains("equals the reference's own error");
        }
    }

    @Test
    void theJobIsTheVeryTestThatWasShown() throws Exception {
        try (Served served = new Served(folder, null)) {
            Map<String, String> form = smallJob("seed=&shown=none&answers=typed&points_per_mixture=6");
            Document first = page(served.post("/new", form));
            first.select("[type=hidden]").forEach(field -> form.put(field.attr("name"), field.val()));
            form.put("limits.density", "5");
            Document second = page(served.post("/new", form));

            assertThat(first.select("#preview").text()).contains("a correct program");
            assertThat(second.select("#preview").text()).contains("up to 5 %");
            assertThat(served.shelf.jobs()).isEmpty();

            second.select("[type=hidden]").forEach(field -> form.put(field.attr("name"), field.val()));
            form.put("customer.name", "Named later");
            assertThat(served.post("/new", form).statusCode()).isEqualTo(303);
            assertThat(JobRequest.of(served.shelf.jobs().get(0)).plan().seed())
                    .hasToString(first.select("[name=shown_seed]").val());
            // The seed is fresh, and a state that is not gas may be replaced by two. A row takes 40-60 s.
            int rows = Files.readAllLines(served.shelf.jobs().get(0).path().resolve("request.csv"))
                            .size()
                    - 1;
            assertThat(rows).isGreaterThanOrEqualTo(12);
            assertThat(first.select("#preview").text())
                    .contains("rows: " + rows + " ", Math.round(rows * 2 / 3.0) + "–" + rows + " min");
        }
    }

    @Test
    void requestAndAttestForetellWhatACorrectProgramThenGets() throws Exception {
        CommandRun request = CommandRun.of(
                "request",
                "--scope-of",
                "gerg-91",
                "--properties",
                "K,density",
                "--limit",
                "K=0.11",
                "--max-deviation",
                "density=0.001",
                "--mixtures",
                2,
                "--points-per-mixture",
                9,
                "--seed",
                7,
                "--out",
                folder);
        Path response =
                Files.writeString(folder.resolve("response.csv"), Served.answers(folder.resolve("request.csv")));
        CommandRun attest = CommandRun.of(
                "attest",
                "--plan",
                folder.resolve("plan.yaml"),
                "--response",
                response,
                "--out",
                folder.resolve("out"));
        Figures got =
                new JobFolder(folder).results().get(0).record().results().get(1).figures();

        for (CommandRun run : List.of(request, attest)) {
            assertThat(run.err().replaceAll("\\s+", " "))
                    .contains(
                            "no software can keep a limit of 0.11 %",
                            "even a correct program (GOST 30319.2-96, GERG-91 mod.) would fail",
                            "combined error of " + Percent.of(Objects.requireNonNull(got.combined())) + " %");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "error, gerg-91, rho_c",
        "error, '', rho_c",
        "error, aga8-detail, methane",
        "conformity, sgerg-88, hs",
        "conformity, aga8-gross-2, relative_density"
    })
    void theRequestFollowsTheUnitsOfTheDevice(String question, String method, String input) throws Exception {
        try (Served served = new Served(folder, null)) {
            JobRequest job = JobRequest.of(served.create(fields("question=" + question + "&method=" + method
                    + "&device.p=kgf/cm2&device.p.kind=gauge&device.atmosphere=750&device.atmosphere.unit=mmHg"
                    + "&device.T=C&device.fraction=mol%&display.density.unit=g/cm3")));
            List<Double> typed =
                    job.rows().values(0).stream().map(Double::valueOf).toList();
            GasStates gas = job.request().blocks().get(0);

            assertThat(gas.pressures()[0]).isCloseTo(typed.get(0) * 0.0980665 + 750 * 133.322387e-6, within(1e-8));
            assertThat(gas.temperatures()[0]).isCloseTo(typed.get(1) + 273.15, within(1e-9));
            assertThat(job.rows().inputs()).extracting(RequestRows.Field::key).contains(input);
            assertThat(job.rows().inputs()).extracting(RequestRows.Field::unit).contains("mol%");
            assertThat(job.rows().outputs()).extracting(RequestRows.Field::unit).containsExactly("g/cm3");
        }
    }

    @Test
    void paperworkCanBeCorrectedAndThePlaceIsRemembered() throws Exception {
        try (Served served = new Served(folder, null)) {
            JobFolder job = served.create(
                    fields(
                            "software.checksums.algorithm=GOST R 34.11&software.checksums.value=0A1B&test.place=Room 1&item.serial_number=007"));
            String address = "/jobs/" + job.id() + "/details";
            Map<String, String> form = new HashMap<>();
            page(served.get(address)).select("[type=text]").forEach(field -> form.put(field.attr("name"), field.val()));

            assertThat(form)
                    .containsAllEntriesOf(fields("software.checksums.algorithm=GOST R 34.11&item.serial_number=007"));
            assertThat(page(served.get("/new")).select("[name=test.place]").val())
                    .isEqualTo("Room 1");

            form.putAll(fields("software.checksums.algorithm=CRC16&test.started=2.2.2026"));
            served.post(address, form);
            assertThat(job.plan().draft().attachments().declared()).isEqualTo(Map.of("CRC16", "0A1B"));
            assertThat(JobRequest.of(job).plan().paperwork().test())
                    .isEqualTo(new Paperwork.Testing("Room 1", "2026-02-02", null, null, null));
        }
    }

    @Test
    void controlExamplesAreCheckedAtOnceAndGoIntoTheJobsOfTheirMethod() throws Exception {
        try (Served served = new Served(folder, null)) {
            Map<String, String> ofMethod = fields("question=conformity&method=gost-30319.3-2015");
            JobFolder earlier = served.create(ofMethod);
            Map<String, String> form = fields("examples.method=gost-30319.3-2015&examples.source=Appendix B");
            form.put("examples.table", EXAMPLE.replace("36,949", "36,952"));
            assertThat(page(served.post("/laboratory/controls", form))
                            .select(".error")
                            .text())
                    .contains("36.952", "row 2");
            assertThat(folder.resolve("controls")).doesNotExist();

            form.put("examples.table", EXAMPLE.replace(';', '\t'));
            served.post("/laboratory/controls", form);
            assertThat(served.get("/laboratory").body()).contains("Appendix B", "Rows: 1");
            served.post("/jobs/" + earlier.id() + "/details", fields("software.name=M&add_controls=yes"));
            JobFolder later = served.create(ofMethod);
            JobFolder other = served.create(Map.of());
            served.post("/laboratory/controls", fields("forget=gost-30319.3-2015"));

            assertThat(served.get("/laboratory").body()).doesNotContain("Appendix B");
            assertThat(other.plan().draft().attachments().controls()).isNull();
            for (JobFolder job : List.of(earlier, later)) {
                assertThat(job.plan().draft().attachments().controls()).startsWith(job.path());
                assertThat(job.plan().draft().forVendor().paperwork().controls())
                        .extracting(Controls::source)
                        .isEqualTo("Appendix B");
            }
        }
    }
}
