package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.cli.CommandRun;
import org.jspecify.annotations.Nullable;

/** A server on a folder of a test's own, and a client that sends what no form would. */
final class Served implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "part-of-a-form";

    /** A job of two gases with four rows each, in fields of the form. */
    static final Map<String, String> SMALL_JOB = Map.of(
            "software.name", "Meter",
            "method", "gerg-91",
            "property.density", "yes",
            "mixtures", "2",
            "points_per_mixture", "4",
            "seed", "7");

    final JobShelf shelf;
    private final @Nullable ExternalSoftware software;
    private final List<Exception> faults = new CopyOnWriteArrayList<>();
    private LaboratoryServer server;

    Served(Path folder, @Nullable ExternalSoftware software) throws LaboratoryServer.PortRefused {
        this.shelf = JobShelf.open(folder);
        this.software = software;
        this.server = LaboratoryServer.start(0, shelf, software, faults::add);
    }

    void stop() {
        server.close();
    }

    void startAgain(int port) throws LaboratoryServer.PortRefused {
        server = LaboratoryServer.start(port, shelf, software, faults::add);
    }

    LaboratoryServer server() {
        return server;
    }

    URI address(String path) {
        return server.address()
                .resolve(path
                        + (path.contains("?") ? "&" : "?")
                        + server.address().getQuery());
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(HttpRequest.newBuilder(address(path)));
    }

    HttpResponse<String> post(String path, Map<String, String> fields) throws IOException, InterruptedException {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        return send(HttpRequest.newBuilder(address(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    /** Without a file's name, the content is the text of a field. */
    HttpResponse<String> upload(String path, String field, @Nullable String fileName, byte[] content)
            throws IOException, InterruptedException {
        String head = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + field
                + (fileName == null ? "" : "\"; filename=\"" + fileName) + "\"\r\n\r\n";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(head.getBytes(UTF_8));
        body.write(content);
        body.write(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return send(HttpRequest.newBuilder(address(path))
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    /** The small job, with these fields in addition. */
    JobFolder create(Map<String, String> more) throws IOException, InterruptedException {
        Map<String, String> fields = new HashMap<>(SMALL_JOB);
        fields.putAll(more);
        HttpResponse<String> made = post("/new", fields);
        assertThat(made.statusCode()).as(made.body()).isEqualTo(303);
        return shelf.job(locationOf(made).replaceAll("/jobs/|\\?.*", "")).orElseThrow();
    }

    static String locationOf(HttpResponse<String> response) {
        return response.headers().firstValue("Location").orElseThrow();
    }

    /** What a vendor's correct GERG-91 would answer, as CSV. */
    static String answers(Path request) {
        CommandRun run = CommandRun.of("calc", "--method", "gerg-91", "--points", request, "--format", "csv");
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    /** K by a correct GERG-91 for each row, on a display of four decimals. */
    static List<String> shownK(JobFolder job) {
        return answers(job.request().csv())
                .lines()
                .skip(1)
                .map(line -> new BigDecimal(line.split(",", -1)[2])
                        .setScale(4, RoundingMode.HALF_UP)
                        .toPlainString())
                .toList();
    }

    /** No test may leave a fault of the server unnoticed. */
    @Override
    public void close() {
        stop();
        assertThat(faults).isEmpty();
    }
}
