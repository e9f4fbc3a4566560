package org.gasattest.harness.internal.attestation.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class PlanSchemaTest {
    private static List<String> objections(String plan) throws IOException {
        JsonNode tree = new ObjectMapper().valueToTree(new Yaml().load(plan));
        return Outputs.objections("plan", tree);
    }

    @Test
    void theExamplesAndAWrittenPlanAreValid() throws IOException {
        PlanDraft draft = PlanFile.parse(Path.of("plan.yaml"), PlanFileTest.EVERY_KEY);
        assertThat(objections(PlanFileTest.EVERY_KEY + "survey: {states: 1000, sets: 2}"))
                .isEmpty();
        assertThat(objections(PlanWriter.write(draft.forVendor(), draft.attachments(), Path.of(""))))
                .isEmpty();

        try (Stream<Path> files = Files.list(Outputs.ROOT.resolve("examples"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .hasSizeGreaterThanOrEqualTo(3)
                    .allSatisfy(file ->
                            assertThat(objections(Files.readString(file))).isEmpty());
        }
    }

    @Test
    void theSchemaHasTheReadersKeys() throws IOException {
        JsonNode schema = new ObjectMapper()
                .readTree(Outputs.ROOT.resolve("docs/schemas/plan.schema.json").toFile());

        assertThat(schema.get("properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(
                        PlanKey.all().stream().map(PlanKey::name).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "presure: 1..2",
                "format: 4",
                "limits: {kappa: 1}",
                "limits: {K: 0}",
                "pressure: [1]",
                "gases: [{name: a}]",
                "software: {files: [{path: a, sha1: b}]}"
            })
    void aMistakeIsInvalid(String plan) throws IOException {
        assertThat(objections(plan)).isNotEmpty();
    }
}
