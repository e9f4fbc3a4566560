package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.attestation.choice.Access;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.cli.Outputs;
import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The page and the command line share their jobs, and neither loses a result. */
class JobsOnThePageTest {
    private static final Path RELEASED = Outputs.ROOT.resolve("harness/src/test/resources/format-1");

    @TempDir
    Path folder;

    private static String issue(Served served, JobFolder job, Map<String, String> fields) throws Exception {
        HttpResponse<String> page = served.post("/jobs/" + job.id() + "/issue", fields);
        while (page.body().contains("data-progress")) {
            Thread.sleep(50);
            page = served.get("/jobs/" + job.id());
        }
        return page.statusCode() == 303 ? served.get(Served.locationOf(page)).body() : page.body();
    }

    @Test
    void aSecondCertificateNeedsConsentAndANewNumberAndTheFirstStays() throws Exception {
        try (Served served = new Served(folder, null)) {
            JobFolder job = served.create(Map.of("laboratory.name", "Example"));
            Path response = Files.writeString(
                    job.path().resolve("response.csv"),
                    Served.answers(job.request().csv()));
            served.post("/jobs/" + job.id() + "/details", Map.of("software.name", "M", "laboratory.name", "Example"));
            job.plan().amend(new PlanForm(Map.of("certificate.number", "007")));
            CommandRun run = CommandRun.of(
                    "attest",
                    "--plan",
                    job.plan().file(),
                    "--response",
                    response,
                    "--out",
                    job.path().resolve("out"));
            assertThat(run.status()).as(run.err()).isZero();
            IssuedResult first = job.results().get(0);
            assertThat(served.get("/").body()).contains("007");

            Map<String, String> fields = new HashMap<>(Map.of("source", "response.csv", "certificate.number", "007"));
            assertThat(issue(served, job, fields)).contains("Another certificate was issued");
            fields.put("follows", first.id());
            assertThat(issue(served, job, fields)).contains("again-error", "with this number has been issued");
            fields.putAll(Map.of("again", "yes", "certificate.number", "008", "certificate.replaces", "007"));
            assertThat(issue(served, job, fields)).contains("id=\"verdict\"");

            assertThat(job.results()).extracting(IssuedResult::number).containsExactly("008", "007");
            assertThat(job.results().get(0).record().plan().paperwork().replaces())
                    .isEqualTo("007");
            assertThat(job.results().get(1).recordSha256()).isEqualTo(first.recordSha256());
            String earlier = "/jobs/" + job.id() + "/results/" + first.id();
            assertThat(served.get(earlier).body()).contains("A later certificate");
            assertThat(served.get(earlier + "/certificate").headers().firstValue("Content-Security-Policy"))
                    .hasValueSatisfying(policy -> assertThat(policy).startsWith("sandbox; default-src 'none'"));
        }
    }

    @Test
    void aConformityResultShowsNoCombinedErrorAsItsCertificateDoesNot() throws Exception {
        try (Served served = new Served(folder, null)) {
            for (String question : List.of("error", "conformity")) {
                JobFolder job = served.create(Map.of("question", question));
                Files.writeString(
                        job.path().resolve("response.csv"),
                        Served.answers(job.request().csv()));
                String page = issue(served, job, Map.of("source", "response.csv"));
                assertThat(page).contains("Largest deviation");
                assertThat(page.contains("Combined error")).as(question).isEqualTo(question.equals("error"));
            }
        }
    }

    @Test
    void aRefusalFitsThePageInItsLanguage() throws Exception {
        try (Served served = new Served(folder, null)) {
            JobFolder job = served.create(Map.of());
            String upload = "/jobs/" + job.id() + "/upload?lang=ru";
            String id = Files.readAllLines(job.request().csv()).get(1).split(",", -1)[0];
            assertThat(served.upload(upload, "response", "a.csv", ("id,foo,note\n" + id + ",1,\n").getBytes(UTF_8))
                            .body())
                    .contains("В a.csv нет результатов", "Столбец «foo» не учтён", "предел 128 МБ");
            assertThat(served.upload(upload, "response", "b.csv", "words".getBytes(UTF_8))
                            .body())
                    .contains("например z, K, density");
            Map<String, String> state = new HashMap<>(
                    Map.of("analysis", "methane 95\nethane 5", "method", "gost-30319.3-96", "p", "5", "t", "20"));
            assertThat(served.post("/calculator?lang=ru", state).body())
                    .contains("Проверьте единицу")
                    .doesNotContain("t_C");
            state.putAll(Map.of("analysis", "methane 90\npropane 10", "t", "290"));
            assertThat(served.post("/calculator?lang=ru", state).body()).contains("Молярная доля (пропан)");
        }
    }

    @Test
    void missingAnswersAreNotJudgedUnaskedAndNoReferenceValueIsShown() throws Exception {
        try (Served served = new Served(folder, null)) {
            JobFolder job = served.create(Map.of());
            String address = "/jobs/" + job.id();
            assertThat(served.upload(
                                    address + "/upload",
                                    "response",
                                    "a.xlsx",
                                    Files.readAllBytes(job.request().workbook()))
                            .body())
                    .contains("a.xlsx holds no results");
            String firstRows =
                    Served.answers(job.request().csv()).lines().limit(3).collect(joining("\n"));
            served.upload(address + "/upload", "response", "a.csv", firstRows.getBytes(UTF_8));
            String page = issue(served, job, Map.of("source", "response.csv"));
            assertThat(page).contains("gaps-error", "Answered: 2 of");
            assertThat(job.results()).isEmpty();

            String reference = CommandRun.of(
                            "calc",
                            "--method",
                            "gost-30319.3-96",
                            "--points",
                            job.request().csv(),
                            "--format",
                            "csv")
                    .out()
                    .lines()
                    .toList()
                    .get(2)
                    .split(",", -1)[3];
            assertThat(page + served.get(address + "/typing").body()).doesNotContain(reference.substring(0, 5));
        }
    }

    @Test
    void aRequestOfTheFirstReleaseIsContinuedAndAChangedPlanIsNot() throws Exception {
        Path job = Files.createDirectories(folder.resolve("old"));
        Files.copy(RELEASED.resolve("plan.yaml"), job.resolve("plan.yaml"));
        Files.copy(RELEASED.resolve("response.csv"), job.resolve("response.csv"));
        CommandRun.of(
                "request", "--plan", job.resolve("plan.yaml"), "--test-set", 1, "--out", folder.resolve(".again"));
        Files.copy(folder.resolve(".again/request.csv"), job.resolve("request.csv"));
        try (Served served = new Served(folder, null)) {
            String address = "/jobs/" + served.shelf.jobs().get(0).id();
            assertThat(served.get(address).body()).contains("Answered: 48 of 48");
            Files.writeString(
                    job.resolve("plan.yaml"),
                    Files.readString(job.resolve("plan.yaml")).replaceFirst("seed: ", "test_set: 1\nseed: 1"));
            assertThat(served.get(address + "/typing").body()).contains("no longer gives the request");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs sh")
    void theSoftwareRunsFromThePageAndCanBeStopped() throws Exception {
        Path answers = folder.resolve("answers.csv");
        String command = "cat > /dev/null; cat '" + answers + "' || sleep 60";
        ExternalSoftware program =
                new ExternalSoftware(new Access.Program(new ExecSubject(command, Duration.ofMinutes(2))), null, null);
        try (Served served = new Served(folder.resolve("jobs"), program)) {
            JobFolder job = served.create(Map.of());
            String address = "/jobs/" + job.id();
            assertThat(served.post(address + "/issue", Map.of("source", "software"))
                            .body())
                    .contains("Stop");
            assertThat(served.get(address + "/progress").body()).contains("\"running\":true");
            served.post(address + "/stop", Map.of());
            assertThat(served.get(address).body()).contains("The work was stopped");
            assertThat(job.path().resolve("out")).doesNotExist();

            Files.writeString(answers, Served.answers(job.request().csv()));
            assertThat(issue(served, job, Map.of("source", "software"))).contains("id=\"verdict\"");
            assertThat(job.results().get(0).record().subject().kind()).isEqualTo(SubjectIdentity.Kind.EXEC);
            assertThat(job.results().get(0).record().verdict()).isEqualTo(Verdict.ATTESTED);
        }
    }

    @Test
    void theCalculatorKeepsAFileForTheNextStateAndRefusesPartByPart() throws Exception {
        byte[] file = "gas;methane;ethane\nA;95;5\nB;90,5;9,5\n".getBytes(UTF_8);
        try (Served served = new Served(folder, null)) {
            String kept = served.upload("/calculator", "file", "two.csv", file)
                    .body()
                    .replaceFirst("(?s).*name=\"kept\" value=\"([^\"]*)\".*", "$1");
            String page = served.post(
                            "/calculator",
                            Map.of(
                                    "kept", kept,
                                    "kept_name", "two.csv",
                                    "use_kept", "yes",
                                    "gas", "2 B",
                                    "method", "gerg-91",
                                    "p", "20",
                                    "t", "290",
                                    "quality_by", "25/20"))
                    .body();
            assertThat(page).contains("90.5000", "properties-error", "Inferior Wobbe index", "id=\"plot\"");
        }
    }
}
