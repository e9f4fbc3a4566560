package org.gasattest.harness.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.cli.Outputs;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Goes through every command and screen in Russian, with good input and bad, and keeps what a person would read. */
public final class RussianTour {
    /** The exit status, and the command. An @ stands for the folder, and a $ for that of the examples. */
    private static final String COMMANDS = """
            0 --help
            2 atest
            2 attest --sead 1
            2 attest --seed
            2 calc --format x1
            0 methods
            0 methods --components
            0 calc --method gost-30319.3-96 --gas methane=95,ethane=3,argon=0.5,nitrogen=1.45 --p 5,50 --T 290 --error p=0.25,T=0.1,composition=2
            0 calc --method gerg-91 --gas methane=80,propane=10,n_pentane=2,nitrogen=8 --p 3 --T 250 --error p=0.25,T=0.1,rho_c=0.2
            0 calc --quality --gas $/gas-report.csv --error composition=2
            0 calc --quality --method iso-6976-2016 --gas $/gas-report.csv --error composition=2
            0 calc --composition --gas $/gas-report.csv
            2 calc --method gerg-91 --rho-c 0.7 --n2-percent 1 --co2-percent 1 --p 5000 --T 290
            2 calc --method gerg-2008 --gas methane=95,neopentane=5 --p 5 --T 290
            2 calc --method gerg-2008 --gas methane=90,ethane=3 --p 5 --T 290
            2 calc --method gerg-2008 --gas @/none.csv --p 5 --T 290
            0 convert wobbe_index 49.6 --to 15/15
            0 dew --gas methane=92,ethane=5,propane=2,n_butane=0.9,n_hexane=0.1 --p 1,9
            0 volume --log $/meter-log.csv --gas methane=97,ethane=2,nitrogen=1 --atmosphere 99.8kPa
            2 volume --log $/gas-report.csv --gas methane=97,ethane=2,nitrogen=1
            1 attest gerg-91 --limit density=0.1 --properties density --mixtures 2 --points-per-mixture 9 --survey-states 1000 --survey-sets 2 --out @/o1
            0 attest gost-30319.1-96 --mixtures 2 --points-per-mixture 9 --out @/o1
            2 attest gerg-91 --pressure 20..30 --out @/o1
            2 attest --plan $/gas-report.csv
            0 request --reference nx19 --mixtures 2 --points-per-mixture 4 --seed 7 --out @/r1
            1 attest --plan @/r1/plan.yaml --response @/r1/response.csv --name m1 --out @/o1
            0 verify @/o1
            2 render --pdf
            2 verify @/r1
            0 gate nx19 --mixtures 2 --points-per-mixture 4 --baseline @/b1.json --update
            0 gate nx19 --mixtures 2 --points-per-mixture 4 --baseline @/b1.json
            1 gate nx19 gerg-91 --mixtures 3 --points-per-mixture 4 --baseline @/b1.json
            2 device check --modbus x1 --interface $/device/interface.yaml
            0 device forget --modbus rtu:x1 --interface $/device/interface.yaml --device-dir @/d1
            """;

    private final Map<String, String> outputs = new LinkedHashMap<>();
    private final Path folder;

    private RussianTour(Path folder) {
        this.folder = folder;
    }

    public static Map<String, String> outputs(Path folder) throws Exception {
        RussianTour tour = new RussianTour(folder);
        tour.commands();
        Outputs.edit(folder.resolve("o1/m1/record.json"), text -> text.replace("\"fail\"", "\"pass\""));
        tour.command("1 verify @/o1/m1");
        tour.screens();
        return tour.outputs;
    }

    private void commands() throws Exception {
        for (String name :
                "attest request verify render gate device serve methods calc dew volume convert".split(" ")) {
            command("0 " + name + " --help");
        }
        BuiltInMethods.all().forEach(method -> command("0 methods " + method.id()));
        for (String line : COMMANDS.lines().toList()) {
            command(line);
            if (line.startsWith("0 request")) {
                Outputs.respond(folder.resolve("r1"), "gerg-91");
            }
        }
    }

    private void command(String line) {
        String examples = Outputs.ROOT.resolve("examples").toString();
        CommandRun run = CommandRun.of(Stream.of(("--lang ru" + line.substring(1)).split(" "))
                .map(word -> word.replace("@", folder.toString()).replace("$", examples))
                .toArray());
        assertThat(run.status()).as(line + "\n" + run.err()).isEqualTo(line.charAt(0) - '0');
        outputs.put(line, (run.out() + run.err()).replace(folder.toString(), "").replace(examples, ""));
    }

    private void screens() throws Exception {
        try (Served served = new Served(folder.resolve("j1"), null)) {
            JobFolder job = served.create(Map.of("software.name", "m1", "method", "nx19"));
            String address = "/jobs/" + job.id();
            screen("a bad form", served.post("/new?lang=ru", Map.of("method", "nx19", "mixtures", "0")));
            screen(
                    "a bad upload",
                    served.upload(address + "/upload?lang=ru", "response", "a1.csv", "1".getBytes(UTF_8)));
            screen(
                    "a bad zip",
                    served.get(Served.locationOf(served.upload("/verify?lang=ru", "zip", "a1.zip", "1".getBytes(UTF_8)))
                            + "?lang=ru"));
            Files.writeString(
                    job.path().resolve("response.csv"),
                    Served.answers(job.request().csv()));
            HttpResponse<String> issued = served.post(address + "/issue?lang=ru", Map.of("source", "response.csv"));
            while (issued.body().contains("data-progress")) {
                Thread.sleep(50);
                issued = served.get(address + "?lang=ru");
            }
            String id = JobRequest.of(job).rows().id(0);
            served.post(address + "/typing", Map.of("row", id, "property", "density", "text", "1"));
            screen("a review to begin", served.get(address + "/review?lang=ru"));
            served.post(address + "/review/begin", Map.of());
            screen("a review", served.get(address + "/review?lang=ru"));
            String result = address + "/results/" + job.results().get(0).id();
            for (String path : ("/ /new /laboratory /verify /calculator /none % %/details %/repeat %/typing " + result)
                    .split(" ")) {
                screen(path, served.get(path.replace("%", address) + "?lang=ru"));
            }
        }
    }

    private void screen(String name, HttpResponse<String> response) {
        Document page = Jsoup.parse(response.body());
        String hints = String.join(" ", page.select("[placeholder]").eachAttr("placeholder"))
                + String.join(" ", page.select("[title]").eachAttr("title"))
                + String.join(" ", page.select("[aria-label]").eachAttr("aria-label"));
        outputs.put(name, (page.title() + " " + page.text() + " " + hints).replace(folder.toString(), ""));
    }
}
