package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.Issuing;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.archive.job.TypedAnswers;
import org.gasattest.harness.internal.archive.job.TypedReview;
import org.gasattest.harness.internal.archive.job.TypingLog;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.reports.internal.record.Review;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The review gives no way to try answers until they pass, and its record is true. */
class ReviewOnThePageTest {
    @TempDir
    Path folder;

    private static String type(Served served, JobFolder job, String screen, int row, String text, String sure)
            throws Exception {
        return served.post(
                        "/jobs/" + job.id() + screen,
                        Map.of("row", JobRequest.of(job).rows().id(row), "property", "K", "text", text, "sure", sure))
                .body();
    }

    private static List<Integer> asked(JobFolder job) {
        return TypingLog.of(job).readings().stream()
                .filter(each -> each.stage() == TypingLog.Stage.ASKED)
                .map(TypingLog.FirstReading::row)
                .toList();
    }

    @Test
    void measuredStatesAreTypedReviewedAndJudged() throws Exception {
        try (Served served = new Served(folder, null)) {
            JobFolder job = served.create(Map.of(
                    "question",
                    "conformity",
                    "property.density",
                    "",
                    "property.K",
                    "yes",
                    "mixtures",
                    "",
                    "points_per_mixture",
                    "",
                    "short",
                    "yes",
                    "as_read.T",
                    "yes"));
            RequestRows rows = JobRequest.of(job).rows();
            // The device measures half a kelvin more than was requested, and calculates rightly there.
            List<String> lines =
                    new ArrayList<>(Files.readAllLines(job.request().csv()));
            List<String> measured = new ArrayList<>();
            for (int i = 1; i < lines.size(); i++) {
                String[] cells = lines.get(i).split(",", -1);
                cells[2] = new BigDecimal(cells[2]).add(new BigDecimal("0.5")).toString();
                measured.add(cells[2]);
                lines.set(i, String.join(",", cells));
            }
            List<String> answers = Served.answers(Files.write(folder.resolve("measured.csv"), lines))
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1)[2])
                    .toList();
            TypedAnswers typed = new TypedAnswers(JobRequest.of(job));

            assertThat(served.get("/jobs/" + job.id() + "/typing").body()).contains("T_read");
            assertThatThrownBy(() -> typed.save(rows.id(0), "T_read", "", "400"))
                    .hasMessageContaining(rows.id(0));
            for (int row = 0; row < rows.size(); row++) {
                typed.save(rows.id(row), "T_read", "", measured.get(row));
                typed.save(rows.id(row), "K", "", answers.get(row));
            }
            new TypedReview(typed).begin();
            for (int row : new TreeSet<>(asked(job))) {
                typed.saveSecond(rows.id(row), "T_read", measured.get(row));
                typed.saveSecond(rows.id(row), "K", answers.get(row));
            }
            IssuedResult result =
                    new Issuing(job, new PlanForm(Map.of()), "", Language.EN, false).runTyped(stage -> {});

            assertThat(result.record().results().get(0).figures().maxAbs()).isLessThan(1e-6);
            assertThat(result.record().subject().review().correctedRows()).isZero();
            assertThat(CommandRun.of("verify", result.folder().path()).status()).isZero();
        }
    }

    @Test
    void answersAreLockedBothReadingsAreKeptAndVerifyChecksThem() throws Exception {
        try (Served served = new Served(folder, null)) {
            JobFolder job =
                    served.create(Map.of("property.density", "", "property.K", "yes", "points_per_mixture", "6"));
            String address = "/jobs/" + job.id();
            List<String> shown = Served.shownK(job);
            int last = shown.size() - 1;
            assertThat(type(served, job, "/typing", 0, "7211", "")).contains("doubted");
            assertThat(type(served, job, "/typing", 0, "7211", "yes")).contains("stored");
            for (int row = 1; row < last; row++) {
                type(served, job, "/typing", row, shown.get(row), "");
            }
            Map<String, String> issue = Map.of("source", "typed.csv", "answers_by", "laboratory");
            assertThat(Served.locationOf(served.post(address + "/issue", issue)))
                    .endsWith("/review");
            served.post(address + "/review/begin", Map.of());
            List<Integer> asked = asked(job);
            int other = IntStream.range(0, last)
                    .filter(row -> !asked.contains(row))
                    .findFirst()
                    .orElseThrow();

            served.stop();
            served.startAgain(0);
            served.post(address + "/review/begin", Map.of());
            assertThat(asked(job)).isEqualTo(asked).hasSize(6).contains(0);
            assertThat(served.get(address + "/typing").body()
                            + served.get(address + "/review").body())
                    .doesNotContain("\"7211\"");
            assertThat(type(served, job, "/typing", 0, "0.9", "yes")).contains("no longer be changed");
            assertThat(type(served, job, "/review", other, "0.9", "yes")).contains("no longer be changed");

            // The row that was left empty gets a review of its own.
            type(served, job, "/typing", last, shown.get(last), "");
            served.post(address + "/review/begin", Map.of());
            assertThat(asked(job)).hasSize(7).contains(last);
            for (int row : asked(job)) {
                type(served, job, "/review", row, shown.get(row) + "0", "yes");
            }
            assertThat(served.post(address + "/issue", Map.of("source", "typed.csv"))
                            .body())
                    .contains("answers_by-error");
            IssuedResult result =
                    new Issuing(job, new PlanForm(Map.of()), "", Language.EN, false).runTyped(stage -> {});
            Review review = result.record().subject().review();
            assertThat(review.rows()).isEqualTo(7);
            assertThat(review.answers())
                    .filteredOn(Review.Reread::corrected)
                    .extracting(Review.Reread::first, Review.Reread::second)
                    .containsExactly(tuple("7211", shown.get(0) + "0"));
            assertThat(type(served, job, "/review", 0, "0.9", "yes")).contains("no longer be changed");

            Path record = result.folder().file("record.json");
            String stored = Files.readString(record);
            assertThat(CommandRun.of("verify", result.folder().path()).status()).isZero();
            Map.of("\"" + shown.get(0) + "0\"", "is not the answer that was judged", "\"7211\"", "mark of a correction")
                    .forEach((reading, cause) -> {
                        String changed = reading.contains("7211") ? "\"" + shown.get(0) + "\"" : "\"0.5\"";
                        WholeFile.replace(
                                record, stored.replace(reading, changed).getBytes(UTF_8));
                        CommandRun run = CommandRun.of("verify", result.folder().path());
                        assertThat(run.out() + run.err()).contains(cause);
                    });
        }
    }

    @Test
    void aSlipInAFileIsNamedOnThePageAndByAttest() throws Exception {
        try (Served served = new Served(folder, null)) {
            JobFolder job = served.create(Map.of("property.density", "", "property.K", "yes"));
            RequestRows rows = JobRequest.of(job).rows();
            List<String> shown = Served.shownK(job);
            Map<Integer, List<String>> answers = new HashMap<>();
            IntStream.range(0, shown.size()).forEach(row -> answers.put(row, List.of(shown.get(row))));
            answers.put(
                    2,
                    List.of(new BigDecimal(shown.get(2))
                            .multiply(new BigDecimal("1.003"))
                            .toString()));
            Path response = job.path().resolve("response.csv");
            rows.writeResponse(response, answers);

            String[] warning = {"ow 4, id " + rows.id(2), "% from gerg-91"};
            assertThat(served.get("/jobs/" + job.id()).body()).contains(warning);
            CommandRun run = CommandRun.of(
                    "attest",
                    "--plan",
                    job.plan().file(),
                    "--response",
                    response,
                    "--out",
                    job.path().resolve("out"));
            assertThat(run.out()).contains(warning);
            assertThat(run.status()).isZero();
        }
    }
}
