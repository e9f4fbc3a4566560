package org.gasattest.reports.internal.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reports.internal.record.Shape;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordSchemaTest {
    private static JsonNode published;
    private static Schema schema;

    @BeforeAll
    static void load() throws IOException {
        published = RecordJson.parse(
                Files.readAllBytes(Path.of(System.getProperty("gasattest.root"), "docs/schemas/record.schema.json")));
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(published);
    }

    @ParameterizedTest
    @EnumSource
    void everyShapeOfRecordIsValid(Shape shape) {
        assertThat(schema.validate(RecordJson.tree(shape.sample().record()))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "/plan", "/results/0", "/results/0/by_region/0", "/survey/0/worst", "/subject/software"})
    void aKeyTooManyOrTooFewIsInvalid(String place) {
        JsonNode more = RecordJson.tree(Shape.MARKUP.sample().record());
        JsonNode fewer = more.deepCopy();
        ((ObjectNode) more.at(place)).put("extra", 1);
        ((ObjectNode) fewer.at(place)).remove(fewer.at(place).fieldNames().next());
        assertThat(schema.validate(more)).isNotEmpty();
        assertThat(schema.validate(fewer)).isNotEmpty();
    }

    @Test
    void everyComponentIsListed() {
        assertThat(published.at("/$defs/component/enum")).isEqualTo(RecordJson.tree(List.of(Component.values())));
    }
}
