package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.cli.Outputs.ROOT;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplePlansTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "sd-13-2008-detail, sd-13-2008-to-25-mpa, /pressure/max, 25",
        "gost-r-70927-2023, gost-r-70927-cold, /temperature/min, 220"
    })
    void aPlanReachesWhereTheEquationOf1996DoesNot(String method, String plan, String end, double value)
            throws IOException {
        succeed("attest " + method + " --plan", ROOT.resolve("examples/" + plan + ".yaml"), "--out", folder);

        JsonNode record = Outputs.record(folder.resolve(method));
        assertThat(record.at("/results/0/covered" + end).asDouble()).isEqualTo(value);
        assertThat(record.get("procedure").asText()).isEqualTo("comparison");
        assertThat(record.get("findings")).isNotEmpty();
        assertThat(Outputs.objections("record", record)).isEmpty();
    }

    @Test
    void theVendorsPlanGoesThroughARequestAndItsResponse() throws IOException {
        succeed("request --seed 1 --plan", ROOT.resolve("examples/vendor-plan.yaml"), "--out", folder);
        Path response = Outputs.respond(folder, "nx19");

        succeed("attest --plan", folder.resolve("plan.yaml"), "--response", response, "--out", folder);

        JsonNode record = Outputs.record(folder.resolve("Example NX19"));
        assertThat(record.get("verdict").asText()).isEqualTo("pass");
        assertThat(record.at("/subject/software/checksums/0/file").asText()).isEqualTo("nx19.py");
        assertThat(Outputs.objections("record", record)).isEmpty();
    }
}
