package org.gasattest.harness.internal.attestation.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFileTest {
    static final String EVERY_KEY = """
            format: 1
            reference: gerg-2008
            reference_errors: {density: 0.1}
            conformity: false
            seed: 42
            mixtures: 1
            points_per_mixture: 120
            sour: true
            scope_of: gerg-91
            pressure: 0.1..7.5
            temperature: 220..<250
            rho_c: [0.67, 0.76]
            mole_percent: {nitrogen: 0..15, n_butane + isobutane: 1.5}
            input: standard_density
            properties: [K, density]
            limits: {density: 0.5}
            max_deviation: {K: 0.02}
            gases:
              - {name: "Газ: 1", composition: {methane: 95, ethane: 3, nitrogen: 2}}
            laboratory:
              name: Название лаборатории
              address: "Адрес: строка"
              accreditation: "007"
              approver_position: Должность
              approver_name: Имя
              logo: images/logo.png
              template: own.ftlh
            customer: {name: "no", address: Адрес}
            certificate: {number: "012", date: 31.01.2026, replaces: "011"}
            answers_by: laboratory
            item: {type: Тип, manufacturer: Изготовитель, serial_number: "0042", received: 12.01.2026}
            test: {place: Место, started: 13.01.2026, finished: 15.01.2026, tester_position: Должность, tester_name: Имя}
            software:
              checksums: {CRC16: "0x1A2B", algorithm: ГОСТ Р 34.11-2012, value: "00AB"}
              name: Программа
              version: "1.10"
              files:
                - firmware.bin
                - {path: lib.dll, crc32: "12345678"}
            """;

    @TempDir
    private Path folder;

    @Test
    void everyKeyIsRead() {
        Plan plan = PlanFile.parse(folder.resolve("plan.yaml"), EVERY_KEY).forVendor();

        assertThat(List.of(plan.reference(), plan.seed(), plan.mixtures(), plan.pointsPerMixture(), plan.sour()))
                .isEqualTo(List.of("gerg-2008", 42L, 1, 120, true));
        assertThat(List.of(plan.pressure(), plan.temperature(), plan.rhoC()))
                .containsExactly(Range.of(0.1, 7.5), new Range(220, 250, true, false), Range.of(0.67, 0.76));
        assertThat(plan.compositionLimits().get(1).fraction()).isEqualTo(Range.of(0, 0.015));
        assertThat(plan.input()).isEqualTo(Method.Input.STANDARD_DENSITY);
        assertThat(List.of(plan.referenceErrors(), plan.limits(), plan.maxDeviation()))
                .containsExactly(
                        Map.of(Property.DENSITY, 0.1), Map.of(Property.DENSITY, 0.5), Map.of(Property.K, 0.02));
        assertThat(plan.gases().get(0).composition()).containsEntry(Component.ETHANE, 0.03);
        assertThat(plan.paperwork().date()).isEqualTo("2026-01-31");
        assertThat(plan.paperwork().laboratory().accreditation()).isEqualTo("007");
    }

    @Test
    void aWrittenPlanReadsBackTheSameFromAnotherFolder() {
        PlanDraft draft = PlanFile.parse(folder.resolve("plan.yaml"), EVERY_KEY);
        Path elsewhere = folder.resolve("request");

        PlanDraft again = PlanFile.parse(
                elsewhere.resolve("plan.yaml"), PlanWriter.write(draft.forVendor(), draft.attachments(), elsewhere));

        assertThat(again.forVendor()).isEqualTo(draft.forVendor());
        assertThat(again.attachments().version()).isEqualTo("1.10");
        assertThat(again.attachments().logo().normalize()).isEqualTo(folder.resolve("images/logo.png"));
        assertThat(again.attachments().files().get(1).declared()).containsValue("12345678");
        assertThat(again.attachments().declared()).isEqualTo(Map.of("CRC16", "0x1A2B", "ГОСТ Р 34.11-2012", "00AB"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test: {started: 2026-02-02, finished: 2026-02-01}                | first day of the test, 2026-02-02, is later than the last
            item: {received: 2026-02-02};test: {finished: 2026-02-01}        | date of receipt, 2026-02-02, is later than the last
            test: {started: 2026-02-02};certificate: {date: 2026-02-01}      | is later than the date of the certificate
            test: {finished: 9999-01-01}                                     | is later than today
            software: {checksums: {algorithm: CRC-32, value: 1A2B}}          | CRC32 has 8 hexadecimal digits
            software: {checksums: {algorithm: CRC16}}                        | value
            controls: {file: examples.csv}                                   | source
            """)
    void paperworkThatCannotBeTrueIsRefused(String lines, String message) {
        assertThatThrownBy(() -> {
                    PlanDraft draft = Runs.plan(lines.split(";", -1));
                    draft.issuing();
                    draft.forVendor();
                })
                .hasMessageContaining(message);
    }

    @Test
    void aFlagReplacesAListButOnlyTheLimitsThatItNames() {
        PlanDraft draft = Runs.plan("properties: [K, z]", "limits: {K: 1, density: 2}");

        draft.set(PlanKey.PROPERTIES, "K,density");
        draft.set(PlanKey.LIMITS, "K=0,5");

        assertThat(draft.forVendor().properties()).containsExactly(Property.K, Property.DENSITY);
        assertThat(draft.forVendor().limits()).isEqualTo(Map.of(Property.K, 0.5, Property.DENSITY, 2.0));
    }

    @Test
    void noBreakSpacesFromAWordProcessorChangeNothing() {
        String plan = "seed: 5\nlimits:\n  K: 1\nproperties:\n  - K\n";

        assertThat(Runs.plan(plan.replace(' ', '\u00a0')).forVendor())
                .isEqualTo(Runs.plan(plan).forVendor());
    }

    @Test
    void aDamagedLetterDoesNotReachTheCertificate() throws IOException {
        byte[] plan = "seed: 1\nlaboratory: {name: Лаборатория}".getBytes(StandardCharsets.UTF_8);
        plan[plan.length - 3] = (byte) 0xFF;

        assertThatThrownBy(() -> PlanFile.read(Files.write(folder.resolve("plan.yaml"), plan)))
                .hasMessageContaining("line 2: a character is damaged");
    }

    @Test
    void aWholeLimitIsWrittenAsAPersonWouldWriteIt() {
        PlanDraft draft = Runs.plan("limits: {K: 1, density: 0.5}");

        assertThat(PlanWriter.write(draft.forVendor(), draft.attachments(), folder))
                .contains("K: 1\n  density: 0.5\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void notepadsEncodingsAndLineEndsChangeNothing(String encoding) throws IOException {
        Path file = folder.resolve("plan.yaml");
        Files.writeString(file, EVERY_KEY.replace("\n", "\r\n"), Charset.forName(encoding));

        assertThat(PlanFile.read(file).forVendor())
                .isEqualTo(PlanFile.parse(file, EVERY_KEY).forVendor());
    }

    @Test
    void aVendorThatDeclaresNoRangeGetsTheDefaultOrTheCandidatesScope() {
        Plan section6 = Runs.plan().forVendor();
        Plan conformity = Runs.plan("reference: gost-r-70927-2023").forVendor();

        assertThat(section6.pressure()).isEqualTo(Range.of(0.1, 12));
        assertThat(section6.temperature()).isEqualTo(Range.of(250, 340));
        assertThat(section6.conformity()).isFalse();
        assertThat(conformity.temperature()).isNull();
        assertThat(conformity.conformity()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            presure: 0.1..5                          | line 1, presure: unknown key. Did you mean 'pressure'?
            exec: ./program                          | unknown key
            {seed: 1, seed: 2}                       | 'seed' is given twice
            {format: 4, new_key: 1}                  | format 4 is newer than format 3
            seed:                                    | the value is empty
            pressure: 5..1                           | line 1, pressure:
            pressure: [1, 2, 3]                      | a range has two ends
            temperature: .nan                        | line 1, temperature:
            limits: {K: 0,5}                         | write the decimal with a point
            limits: {kappa2: 1}                      | unknown property 'kappa2'
            gases: [{composition: {metane: 100}}]    | methane
            gases: [{composition: {methane: 90}}]    | 'normalize: true'
            {mixtures: 5, gases: [{composition: {methane: 100}}]}  | Leave out one or the other
            {survey: true, gases: [{composition: {methane: 100}}]} | a survey examines the gases of Table 3
            reference_errors: {K: 1}                 | those of its Table 1
            certificate: {date: 31.02.2026}          | is not a date
            laboratory: {address: x}                 | a name must be given
            software: {checksums: {md5: abc}}        | MD5 has 32 hexadecimal digits
            seed: !!java.io.File [x]                 | plan.yaml
            [1, 2]                                   | 'key: value'
            a: b: c                                  | not valid YAML
            """)
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> PlanFile.parse(Path.of("plan.yaml"), text).forVendor())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            number: 17 #2026/B    | read as '17'  | '17 #2026/B'
            number: #2026         | read as ''    | '#2026'
            number: &Co 17        | read as '17'  | '&Co 17'
            """)
    void textThatYamlCutsIsNotedWithTheWayToQuoteIt(String line, String read, String quoted) {
        assertThat(PlanFile.parse(Path.of("plan.yaml"), "certificate:\n  " + line)
                        .notes())
                .map(Messages.ENGLISH::say)
                .singleElement()
                .asString()
                .contains("line 2, certificate.number", read, quoted);
        assertThat(PlanFile.parse(Path.of("plan.yaml"), "certificate:\n  number: " + quoted + " # a comment")
                        .notes())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"!Star Gas", "! Gas", "!Star"})
    void aWordThatYamlTakesForATagIsRefused(String name) {
        assertThatThrownBy(() -> PlanFile.parse(Path.of("plan.yaml"), "customer:\n  name: " + name))
                .hasMessageContainingAll("line 2, customer.name", "single quotes");
    }

    @Test
    void theWholeRangeOfTheWidestMethodCanBeAskedFor() {
        assertThat(Runs.plan("reference: gerg-2008", "pressure: 0.1..70")
                        .forVendor()
                        .pressure())
                .isEqualTo(Range.of(0.1, 70));
        assertThatThrownBy(() -> Runs.plan("pressure: 1..120")).hasMessageContaining("far outside");
    }
}
