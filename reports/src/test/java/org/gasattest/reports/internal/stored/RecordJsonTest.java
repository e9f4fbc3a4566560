package org.gasattest.reports.internal.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Sample;
import org.gasattest.reports.internal.record.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecordJsonTest {
    private static final String STORED = new String(RecordJson.write(new Sample().record()), UTF_8);

    @ParameterizedTest
    @EnumSource
    void aRecordReadsBack(Shape shape) {
        AttestationRecord record = shape.sample().record();
        assertThat(RecordJson.read(RecordJson.write(record))).isEqualTo(record);
    }

    @Test
    void theKeysAreThoseOfTheContract() {
        JsonNode tree = RecordJson.parse(STORED.getBytes(UTF_8));
        assertThat(tree.get("procedure").asText()).isEqualTo("section_6");
        assertThat(tree.at("/mixtures/0").fieldNames())
                .toIterable()
                .containsExactly("id", "name", "band", "rho_c", "composition", "purpose", "envelope");
        assertThat(tree.at("/results/0").fieldNames())
                .toIterable()
                .startsWith("property", "n", "systematic", "standard", "reference_error", "combined", "max_abs");
        assertThat(tree.at("/results/0/property").asText()).isEqualTo("K");
        assertThat(tree.at("/results/0/max_at/p_MPa").isInt()).isTrue();
        assertThat(STORED)
                .contains("\n  \"survey\": null,\n")
                .doesNotContain("\r")
                .endsWith("}\n");
    }

    @Test
    void aRangeHasFlagsOnlyForEndsLeftOut() {
        assertThat(RecordJson.tree(Range.of(0.1, 12))).hasToString("{\"min\":0.1,\"max\":12}");
        assertThat(RecordJson.tree(new Range(220, 250, true, false)))
                .hasToString("{\"min\":220,\"max\":250,\"includes_max\":false}");
    }

    @Test
    void aMapIsInTheOrderOfItsEnum() {
        Map<Property, Double> limits = new LinkedHashMap<>();
        limits.put(Property.DENSITY, 1.0);
        limits.put(Property.K, 2.0);
        assertThat(RecordJson.tree(limits)).hasToString("{\"K\":2,\"density\":1}");
        AttestationRecord read = read(STORED.replace("\"limits\": {}", "\"limits\": {\"density\": 1, \"z\": 2}"));
        assertThat(read.plan().limits().keySet()).containsExactly(Property.Z, Property.DENSITY);
    }

    @Test
    void aNumberThatIsNotFiniteIsNotWritten() {
        assertThatThrownBy(() -> RecordJson.write(Map.of(Property.K, Double.NaN)))
                .hasMessage("JSON cannot hold NaN at /K");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "n": 600,             | "n": 600, "extra": 1,    | results[0]: unknown key 'extra'
            "n": 600,             | ``                       | results[0]: the key 'n' is missing
            "n": 600,             | "n": 600, "n": 600,      | Duplicate field 'n'
            "n": 600,             | "n": null,               | results[0].n: expected a whole number
            "n": 600,             | "n": 600.5,              | results[0].n: expected a whole number
            "n": 600,             | "n": "600",              | found the text '600'
            "n": 600,             | "n": 6000000000,         | results[0].n: expected a whole number below 2^31
            "rho_c": 0.681        | "rho_c": 1e999           | mixtures[0].rho_c: expected a finite number
            "rho_c": 0.681        | "rho_c": NaN             | not valid JSON: Non-standard token 'NaN'
            "name": "gerg-91"     | "name": null             | subject.name: expected text, found 'null'
            "departures": []      | "departures": [null]     | departures[0]: expected an object
            "sour": false         | "sour": 0                | plan.sour: expected true or false
            "verdict": "attested" | "verdict": "PASS"        | verdict: 'PASS' is not one of attested, pass
            "methane"             | "marsh_gas"              | mixtures[0].composition: 'marsh_gas' is not one of
            "min": 250            | "min": 350               | results[0].covered.temperature: the range 350..340 holds no value
            "format": 3           | "format": 0              | there is no format 0
            """)
    void aFaultIsNamedWithItsPlace(String sound, String faulty, String message) {
        String changed = STORED.replaceFirst(Pattern.quote(sound), Matcher.quoteReplacement(faulty));
        assertThatThrownBy(() -> read(changed))
                .isInstanceOf(StoredFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNewerFormatIsToldFromDamage() {
        assertThatThrownBy(() -> read("{\"format\": 4, \"anything\": []}"))
                .isInstanceOf(StoredFormatException.class)
                .hasMessageContaining("format 4 is newer");
    }

    @Test
    void whatIsNotOneRecordIsRefused() {
        assertThatThrownBy(() -> read(STORED + "{}")).hasMessageContaining("more follows");
        assertThatThrownBy(() -> read(" ")).hasMessage("the file is empty");
        assertThatThrownBy(() -> read("[]")).hasMessage("top level: expected an object, found an array");
        assertThatThrownBy(() -> read("[".repeat(100_000))).isInstanceOf(StoredFormatException.class);
        assertThatThrownBy(() -> RecordJson.read(new byte[RecordJson.MAX_BYTES + 1]))
                .hasMessageContaining("16 MiB");
    }

    @Test
    void aDamagedByteGivesARecordOrTheTypedFault() {
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] bytes = STORED.getBytes(UTF_8);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                RecordJson.read(bytes);
            } catch (StoredFormatException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(400);
    }

    private static AttestationRecord read(String json) {
        return RecordJson.read(json.getBytes(UTF_8));
    }

    @Test
    void anEarlierFormatNeitherGetsNorTakesALaterKey() {
        Sample sample = new Sample();
        sample.format = 1;
        String first = new String(RecordJson.write(sample.record()), UTF_8);

        assertThat(first).doesNotContain("test_set", "not_gas", "warnings", "envelope", "connection");
        assertThat(read(first)).isEqualTo(sample.record());
        assertThatThrownBy(() -> read(first.replace("\"departures\"", "\"warnings\": [], \"departures\"")))
                .hasMessageContaining("unknown key 'warnings'");
        assertThatThrownBy(() -> read(STORED.replace("\"warnings\": [],", "")))
                .hasMessageContaining("the key 'warnings' is missing");
    }
}
