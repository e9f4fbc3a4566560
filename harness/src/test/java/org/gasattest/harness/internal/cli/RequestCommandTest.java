package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.record;
import static org.gasattest.harness.internal.cli.Outputs.run;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestCommandTest {
    @TempDir
    private Path folder;

    private Path request(String name, String flags, Object... more) {
        Path request = folder.resolve(name);
        Object[] arguments = Arrays.copyOf(more, more.length + 2);
        arguments[more.length] = "--out";
        arguments[more.length + 1] = request;
        succeed("request " + flags, arguments);
        return request;
    }

    private CommandRun judge(Path request, Path response, String name) {
        return run(
                "attest --plan",
                request.resolve("plan.yaml"),
                "--response",
                response,
                "--name",
                name,
                "--out",
                folder.resolve("out"));
    }

    @Test
    void aCorrectResponsePassesAndVerifies() throws IOException {
        Path request = request("request", "--reference gerg-91");

        CommandRun run = judge(request, Outputs.respond(request, "gerg-91"), "meter");

        assertThat(Files.readAllLines(request.resolve("request.csv")).get(0))
                .isEqualTo("id,p_MPa,T_K,rho_c,nitrogen,carbon_dioxide,methane,ethane,propane,n_butane,n_pentane,"
                        + "hydrogen_sulfide");
        assertThat(request.resolve("request.xlsx")).isNotEmptyFile();
        assertThat(run.out()).contains("meter: pass");
        assertThat(succeed("verify", folder.resolve("out/meter")).out()).contains("The verdict is pass");
    }

    @Test
    void eachRequestHasAFreshSeedAndTakesNoOtherRequestsResponse() throws IOException {
        Path first = request("first", "--reference gerg-91");
        Path second = request("second", "--reference gerg-91");

        CommandRun run = judge(second, Outputs.respond(first, "gerg-91"), "meter");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("another request");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aMissingRowIsIncomplete() throws IOException {
        Path request = request("request", "--reference gerg-91 --seed 1");
        Path response = Outputs.respond(request, "gerg-91");
        Outputs.edit(response, text -> text.replaceFirst("(?m)^g\\w+-17,.*\\R", ""));

        CommandRun run = judge(request, response, "meter");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("meter: incomplete", "with no answer: 1;");
        assertThat(succeed("verify", folder.resolve("out")).out()).contains("The verdict is incomplete");
    }

    @Test
    void noRequestIsReplacedByAnother() throws IOException {
        Path request = request("request", "--seed 3");
        Files.writeString(request.resolve("request.xlsx"), "answers typed in");
        Map<String, String> before = Outputs.snapshot(request);

        assertThat(run("request --seed 3 --out", request).status()).isZero();
        assertThat(run("request --seed 4 --out", request).err()).contains("belongs to another request");
        assertThat(Outputs.snapshot(request)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../up", "/abs", "C:\\up", "..", "NUL", "index.html", "<b>=1+1</b>", "Вычислитель №1"})
    void aNameStaysTextAndInsideTheOutputFolder(String name) throws IOException {
        Path request = request("request", "--reference gerg-91 --seed 1 --points-per-mixture 4");

        assertThat(judge(request, Outputs.respond(request, "gerg-91"), name).status())
                .isZero();

        Path subject = folder.resolve(Outputs.snapshot(folder).keySet().stream()
                        .filter(file -> file.endsWith("record.json"))
                        .findFirst()
                        .orElseThrow())
                .getParent();
        assertThat(subject.getParent()).isEqualTo(folder.resolve("out"));
        assertThat(record(subject).get("subject").get("name").asText()).isEqualTo(name);
        assertThat(subject.resolve("certificate.html")).content().doesNotContain("<b>=1");
        assertThat(folder.resolve("out/index.html")).content().doesNotContain("<b>=1");
    }

    /** The three checksums of "123456789" are the published check values of their algorithms. */
    @Test
    void aFileThatIsNotTheDeclaredOneCannotPass() throws IOException {
        Files.writeString(folder.resolve("firmware.bin"), "123456789");
        Path plan = Files.writeString(folder.resolve("plan.yaml"), """
                reference: gerg-91
                seed: 1
                software: {name: Meter, version: 1.10, files: [{path: firmware.bin, crc32: CBF43926}]}
                """);
        Path request = request("request", "--plan", plan);
        Path response = Outputs.respond(request, "gerg-91");

        assertThat(judge(request, response, "meter").status()).isZero();
        JsonNode software = record(folder.resolve("out/meter")).get("subject").get("software");
        assertThat(software.get("version").asText()).isEqualTo("1.10");
        assertThat(software.findValuesAsText("computed"))
                .containsExactly(
                        "15e2b0d3c33891ebb0f1ef609ec419420c20e320ce94c65fbc8c3312448eb225",
                        "25f9e794323b453885f5181f1b624d0b",
                        "cbf43926");

        Files.writeString(folder.resolve("firmware.bin"), "123456780");
        assertThat(judge(request, response, "meter").out()).contains("meter: incomplete", "not the declared cbf43926");
    }

    @Test
    void aRequestThatCouldNeverPassIsRefused() {
        assertThat(run("request --properties K --limit density=1 --out", folder).err())
                .contains("lists or limits density");
        assertThat(folder).isEmptyDirectory();
    }
}
