package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server refuses, whoever asks. */
class GuardTest {
    @TempDir
    static Path folder;

    private static Served served;

    @BeforeAll
    static void start() throws LaboratoryServer.PortRefused {
        served = new Served(folder.resolve("jobs"), null);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static HttpRequest.Builder withoutToken(String path) {
        return HttpRequest.newBuilder(served.server().address().resolve(path));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/new", "/page.js", "/nothing", "/?token=", "/?token=0123"})
    void everyAddressNeedsTheToken(String path) throws Exception {
        HttpResponse<String> refused = Served.send(withoutToken(path).header("Accept-Language", "ru"));
        assertThat(refused.statusCode()).isEqualTo(403);
        assertThat(refused.body()).contains("Откройте полный адрес");
        assertThat(refused.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @Test
    void aTicketWorksOnceAndGivesACookieThatWorks() throws Exception {
        HttpRequest.Builder once = HttpRequest.newBuilder(served.server().addressForOneVisit());
        String cookie = Served.send(once).headers().firstValue("Set-Cookie").orElseThrow();
        assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
        assertThat(Served.send(once).statusCode()).isEqualTo(403);
        assertThat(Served.send(withoutToken("/").header("Cookie", cookie.replaceFirst(";.*", "")))
                        .statusCode())
                .isEqualTo(200);
    }

    /** Java's client sets these headers itself, so the request is written by hand. */
    private static String statusOf(String method, String headers) throws IOException {
        URI address = served.address("/verify");
        try (Socket socket = new Socket(InetAddress.getByName(address.getHost()), address.getPort())) {
            String request = method + " /verify?" + address.getQuery() + " HTTP/1.1\r\n"
                    + headers.replace("PORT", "" + address.getPort()).replace(";", "\r\n") + "\r\n\r\n";
            // The server looks at a request when its body begins.
            socket.getOutputStream()
                    .write((request + (headers.contains("Length") || headers.contains("chunked") ? "1\r\nx\r\n" : ""))
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GET, Host: localhost:PORT;Origin: http://localhost:PORT, 200",
        "GET, Host: other.invalid:PORT, 403",
        "GET, Host: 127.0.0.1:1, 403",
        "POST, Host: 127.0.0.1:PORT;Origin: http://other.invalid, 403",
        "POST, Host: 127.0.0.1:PORT;Origin: http://127.0.0.1:1, 403",
        "POST, Host: 127.0.0.1:PORT;Origin: null, 403",
        "POST, Host: 127.0.0.1:PORT;Content-Length: 1048577, 413",
        "POST, Host: 127.0.0.1:PORT;Content-Type: multipart/form-data;Content-Length: 140000000, 413",
        "POST, Host: 127.0.0.1:PORT;Transfer-Encoding: chunked, 411"
    })
    void aForeignOrUnboundedRequestIsRefusedEvenWithTheToken(String method, String headers, String status)
            throws IOException {
        assertThat(statusOf(method, headers)).isEqualTo(status);
    }

    /** The server's own limit would be 200,000 bytes. */
    @Test
    void aLongTextWithinTheStatedLimitIsRead() throws Exception {
        byte[] analysis = ("methane,97\nnitrogen,3" + ("\n" + " ".repeat(1000)).repeat(400)).getBytes(UTF_8);

        assertThat(served.upload("/calculator", "analysis", null, analysis).statusCode())
                .isEqualTo(200);
    }

    @Test
    void aFormCannotPutAPathIntoAPlan() throws Exception {
        String name = "../x\"\nlaboratory: {template: own.ftlh} # <script>";
        JobFolder job = served.create(Map.of(
                "software.name", name,
                "software.files", "own.bin",
                "laboratory.logo", "own.png",
                "gases", "own.csv",
                "interface", "own.yaml"));
        assertThat(job.path().getParent()).isEqualTo(served.shelf.folder());
        assertThat(job.plan().draft().attachments())
                .isEqualTo(new PlanAttachments(name, null, List.of(), Map.of(), null, null, null));
        assertThat(job.plan().draft().forVendor().gases()).isEmpty();
        assertThat(served.get("/jobs/" + job.id()).body())
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
        assertThatThrownBy(() -> new PlanForm(Map.of("laboratory.template", "own.ftlh")))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anUploadKeepsNoPartOfItsPathAndNoFieldNamesAFile() throws Exception {
        JobFolder job = served.create(Map.of());
        String address = "/jobs/" + job.id();
        served.upload(address + "/details", "file", "../../record.json", new byte[] {1});
        assertThat(job.plan().draft().attachments().files())
                .extracting(PlanAttachments.VendorFile::path)
                .containsExactly(job.path().resolve("software/record.json"));

        Path outside = Files.writeString(
                folder.resolve("outside.csv"), Served.answers(job.request().csv()));
        for (String source : List.of(outside.toString(), "../../outside.csv", "software")) {
            assertThat(served.post(address + "/issue", Map.of("source", source)).body())
                    .contains("Choose the results for the certificate");
        }
        assertThat(job.results(problem -> fail(Messages.ENGLISH.say(problem)))).isEmpty();
        assertThat(served.get("/jobs/" + job.name() + "/request.csv").statusCode())
                .isEqualTo(404);
    }
}
