package org.gasattest.harness.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.TypingLog;
import org.gasattest.harness.internal.attestation.choice.Access;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.cli.Outputs;
import org.gasattest.harness.internal.subject.external.ExecSubject;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.harness.internal.subject.modbus.DeviceAddress;
import org.gasattest.harness.internal.subject.modbus.DeviceSubject;
import org.gasattest.harness.internal.subject.modbus.Secrets;
import org.gasattest.reports.internal.record.Plan;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Repeating, finding and archiving jobs, and what a job's screen offers. */
class DailyWorkTest {
    private static final Path RELEASED = Outputs.ROOT.resolve("harness/src/test/resources/format-2");
    private static final String PAPERWORK = """
            answers_by: laboratory
            laboratory: {name: Example laboratory}
            customer: {name: ООО «Учёт»}
            software: {name: Corrector, version: "1.07", checksums: {CRC16: 1A2B}, files: [firmware.bin]}
            item: {type: EK-1, serial_number: "5501", received: 2020-03-02}
            test: {place: Room 4, started: 2020-03-03, finished: 2020-03-04}
            certificate: {number: 17/20, date: 2020-03-05, replaces: 16/20}
            """;

    @TempDir
    Path folder;

    private static Document page(Served served, String path) throws Exception {
        return Jsoup.parse(served.get(path).body());
    }

    private static List<String> listed(Served served, String query) throws Exception {
        return page(served, "/?" + query).select("#jobs a").eachText();
    }

    private JobFolder releasedJob() throws Exception {
        Path job = Outputs.copy(RELEASED.resolve("request"), folder.resolve("old"));
        return new JobFolder(job);
    }

    @Test
    void aRepeatKeepsTheTestAndThePartiesAndNothingOfTheEarlierRun() throws Exception {
        JobFolder old = releasedJob();
        Files.writeString(old.path().resolve("firmware.bin"), "1.07");
        Outputs.edit(old.plan().file(), text -> text + PAPERWORK);
        Map<String, String> before = Outputs.snapshot(old.path());
        try (Served served = new Served(folder, null)) {
            String address = page(served, "/jobs/" + old.id()).select("#repeat").attr("href");
            Map<String, String> fields = new HashMap<>();
            page(served, address).select("main input").forEach(input -> fields.put(input.attr("name"), input.val()));
            assertThat(served.post(address, fields).body()).contains("Give the version");

            fields.put("software.version", "1.08");
            JobFolder repeat = served.shelf
                    .job(Served.locationOf(served.post(address, fields)).replace("/jobs/", ""))
                    .orElseThrow();

            Plan earlier = JobRequest.of(old).plan();
            Plan later = JobRequest.of(repeat).plan();
            assertThat(later.seed()).isNotEqualTo(earlier.seed());
            assertThat(later)
                    .usingRecursiveComparison()
                    .ignoringFields("seed", "testSet", "paperwork")
                    .isEqualTo(earlier);
            assertThat(Files.readString(repeat.plan().file()))
                    .contains("Example laboratory", "Учёт", "Corrector", "1.08", "EK-1", "5501", "Room 4")
                    .doesNotContain("1.07", "1A2B", "firmware", "2020-", "/20\n", "certificate", "answers_by");
            assertThat(repeat.path().toFile().list()).containsOnly("plan.yaml", "request.csv", "request.xlsx");
            byte[] oldAnswers = Files.readAllBytes(old.path().resolve("response.csv"));
            assertThat(served.upload("/jobs/" + repeat.id() + "/upload", "response", "old.csv", oldAnswers)
                            .body())
                    .contains("belongs to another job");
            assertThat(Outputs.snapshot(old.path())).isEqualTo(before);

            Map<String, List<String>> found = Map.of(
                    "corrector", List.of("Corrector 1.08", "Corrector 1.07"),
                    "\"УЧЕТ\" 1.08", List.of("Corrector 1.08"),
                    "№17/20", List.of("Corrector 1.07"),
                    "5501 other", List.of());
            for (Map.Entry<String, List<String>> search : found.entrySet()) {
                assertThat(listed(served, "find=" + URLEncoder.encode(search.getKey(), StandardCharsets.UTF_8)))
                        .containsExactlyInAnyOrderElementsOf(search.getValue());
            }
        }
    }

    /** Release 1.2.0 made this folder in the worked example of the guide, and put the job into the archive. */
    @Test
    void aStoredJobKeepsItsPlaceItsAnswersAndItsSecondReadings() throws Exception {
        Outputs.copy(RELEASED.resolveSibling("format-3/jobs"), folder);
        try (Served served = new Served(folder, null)) {
            JobFolder job = served.shelf.jobs().get(0);

            assertThat(listed(served, "")).isEmpty();
            assertThat(listed(served, "archive=yes")).singleElement().asString().contains("Пример корректора");
            assertThat(page(served, "/jobs/" + job.id()).text()).contains("Answered: 50 of 50", "18/26");
            assertThat(TypingLog.of(job).readings())
                    .filteredOn(reading -> reading.stage() == TypingLog.Stage.JUDGED)
                    .hasSize(6);
            assertThat(served.get("/laboratory").body()).contains("Пример лаборатории");
        }
    }

    @Test
    void aFinishedJobIsPutAwayUntouchedAndComesBack() throws Exception {
        JobFolder job = new JobFolder(Outputs.copy(RELEASED.resolve("gerg-91"), folder.resolve("finished")));
        JobFolder open = releasedJob();
        Map<String, String> before = Outputs.snapshot(job.path());
        String address = "/jobs/" + job.id();
        try (Served served = new Served(folder, null)) {
            assertThat(page(served, "/jobs/" + open.id()).select("#put-away")).isEmpty();
            assertThat(served.post("/jobs/" + open.id() + "/put-away", Map.of()).statusCode())
                    .isEqualTo(422);
            assertThat(page(served, address).select(".tools > *").eachAttr("id"))
                    .containsExactly("put-away");

            served.post(address + "/put-away", Map.of());
            assertThat(listed(served, "")).hasSize(1).doesNotContain("finished");
            assertThat(listed(served, "archive=yes")).containsExactly("finished");
            assertThat(listed(served, "find=" + job.results().get(0).number())).containsExactly("finished");
            assertThat(Outputs.snapshot(job.path())).isEqualTo(before);

            Path list = served.shelf.archive().file();
            String stored = Files.readString(list);
            for (String unreadable : List.of("{", "{}", stored.replace("\"format\": 1", "\"format\": 2"))) {
                Files.writeString(list, unreadable);
                assertThat(listed(served, "")).hasSize(2);
                assertThat(page(served, "/").select(".warnings").text())
                        .contains("archived-jobs.json", unreadable.contains("format") ? "format 2" : "damaged");
                assertThat(served.post(address + "/put-away", Map.of()).statusCode())
                        .isEqualTo(422);
                assertThat(list).hasContent(unreadable);
            }
            Files.writeString(list, stored);
            served.post(address + "/bring-back", Map.of());
            assertThat(listed(served, "")).hasSize(2);
        }
    }

    /** The ids of the offers to run the software and to survey it. */
    private static List<String> offers(Served served, Map<String, String> fields) throws Exception {
        return page(served, "/jobs/" + served.create(fields).id())
                .select("#run, #judge, #survey, #software .fault")
                .stream()
                .map(offer -> offer.id().isEmpty() ? "why not" : offer.id())
                .toList();
    }

    @Test
    void aProgramIsOfferedWithASurveyWhereThereCanBeOne() throws Exception {
        Access program = new Access.Program(new ExecSubject("never run", Duration.ofSeconds(1)));
        try (Served served = new Served(folder, new ExternalSoftware(program, null, null))) {
            assertThat(offers(served, Map.of())).containsExactly("run", "survey", "judge");
            assertThat(offers(served, Map.of("as_read.p", "yes"))).containsExactly("run", "judge");
        }
    }

    @Test
    void aDeviceIsOfferedOnlyWhatItCanDoAndIsNotReachedForThat() throws Exception {
        try (ServerSocketChannel port = ServerSocketChannel.open()) {
            port.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            InterfaceFile map = InterfaceFile.read(Outputs.ROOT.resolve("examples/device/interface.yaml"));
            DeviceAddress address =
                    DeviceAddress.parse("tcp://127.0.0.1:" + port.socket().getLocalPort());
            Device device = new Device(
                    address, map, folder.resolve(".devices"), note -> {}, new Secrets(name -> Optional.empty()));
            ExternalSoftware software =
                    new ExternalSoftware(new Access.Modbus(device, DeviceSubject.Resume.NO), null, map);
            try (Served served = new Served(folder, software)) {
                assertThat(offers(served, Map.of())).containsExactly("run", "judge");
                assertThat(offers(served, Map.of("as_read.p", "yes"))).containsExactly("why not");
                assertThat(offers(served, Map.of("method", "", "property.viscosity", "yes")))
                        .containsExactly("why not");
            }
            assertThat(port.accept()).isNull();
        }
    }
}
