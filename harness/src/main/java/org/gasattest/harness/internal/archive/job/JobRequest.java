package org.gasattest.harness.internal.archive.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.LimitForecast;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.run.ResponseTestSet;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks, drawn again from its plan. The reference values in its test set are not for a screen.
 *
 * @param notes where the test is narrower than the plan, and what else was decided in drawing it
 * @param departures why a test of the error will not be an attestation by section 6
 */
public record JobRequest(
        JobFolder job,
        Plan plan,
        Request request,
        RequestRows rows,
        TestSet testSet,
        List<Note> notes,
        List<Note> departures,
        LimitForecast forecast) {
    /** Drawing a test set takes up to seconds, and it is needed for every answer that is typed. */
    private static final AtomicReference<@Nullable Drawn> LAST = new AtomicReference<>();

    private record Drawn(Plan from, JobRequest request) {}

    /** Refuses a plan that no longer gives the request beside it, since answers to that could not be judged. */
    public static JobRequest of(JobFolder job) {
        Plan plan = job.plan().draft().forVendor();
        Drawn last = LAST.get();
        if (last != null && last.request.job.equals(job) && last.from.equals(plan)) {
            return last.request;
        }
        JobRequest request = drawn(job, plan)
                .or(() -> drawn(job, ResponseTestSet.planFor(job.plan().draft(), asked -> wasSent(job, asked))))
                .orElseThrow(() ->
                        BadInputException.of("job.plan_changed", job.plan().file()));
        LAST.set(new Drawn(plan, request));
        return request;
    }

    Comparison compare(Path response) {
        return Comparison.of(
                testSet,
                new NamedSubject(job.name(), SubjectIdentity.Kind.RESPONSE, null, null, new ResponseFile(response)));
    }

    /** A plan of release 1.0.0 names no test set, so the ids of its request must tell. */
    private static boolean wasSent(JobFolder job, Request request) {
        Path sent = job.request().csv();
        String firstId = new RequestRows(request).id(0);
        try (Stream<String> lines = Files.lines(sent, StandardCharsets.ISO_8859_1)) {
            return lines.anyMatch(line -> line.contains(firstId));
        } catch (NoSuchFileException onlyPlanned) {
            return true;
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", sent), failure);
        }
    }

    private static Optional<JobRequest> drawn(JobFolder job, Plan plan) {
        TestSet testSet = WrittenRequest.testSetOf(plan);
        Request request = testSet.request();
        if (!wasSent(job, request)) {
            return Optional.empty();
        }
        List<Note> notes = Stream.concat(testSet.scope().notes().stream(), testSet.notes().stream())
                .toList();
        return Optional.of(new JobRequest(
                job,
                plan,
                request,
                new RequestRows(request),
                testSet,
                notes,
                plan.conformity() ? List.of() : Section6.departures(testSet),
                LimitForecast.of(testSet)));
    }
}
