package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanWriter;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.stored.RecordJson;

/** A plan, which must also survive being stored in a record and being written out by {@code request}. */
final class PlanTarget implements Target {
    private final Path file;

    /** The plan lies in a file system of its own, so that no path in it reaches this machine's files. */
    PlanTarget(Path scratch) throws IOException {
        file = FileSystems.newFileSystem(scratch.resolve("plans.zip"), Map.of("create", "true"))
                .getPath("/plan.yaml");
        Files.writeString(file.resolveSibling("gas.csv"), "methane,97\nnitrogen,3");
    }

    @Override
    public List<byte[]> seeds() {
        return Target.texts("""
                format: 1
                reference: gerg-91
                conformity: yes
                seed: 7
                mixtures: 5
                points_per_mixture: 120
                pressure: 1..<75bar
                temperature: [-20C, 40C]
                rho_c: {min: 0.67, max: 0.76}
                mole_percent: {nitrogen + CO2: 0..15}
                properties: [K, density]
                input: standard density
                limits: {K: 0.5}
                max_deviation: &limits
                  density: 0,02 %
                reference_errors: *limits
                survey: {states: 2000, sets: 5}
                """, """
                sour: нет
                gases:
                  - gas.csv
                  - {file: gas.csv, normalize: true}
                  - name: "a: b"
                    composition: {метан: 95, C6+: 0.1, N2: 4.9}
                laboratory: {name: Лаборатория, address: '1', logo: a\\b.png, template: t.ftlh}
                customer: {name: x}
                certificate: {number: 007, date: 31.01.2026, replaces: 6}
                software:
                  name: |
                    z
                  version: 1.10
                  files: [{path: z.exe, crc32: 0x1234ABCD}]
                """, """
                reference: gost-r-70927-2023-corrector
                short: true
                properties: [conversion_factor, K]
                decimals: {K: 4}
                digits: {conversion_factor: 6}
                as_read: [p, T]
                answers_by: laboratory
                item: {type: a, manufacturer: b, serial_number: 0012, received: 2026-01-29}
                test: {place: c, started: 30.01.2026, finished: 2026-01-31, tester_name: d}
                software: {checksums: {CRC16: 1A2B}}
                """);
    }

    @Override
    public void read(byte[] input) throws IOException {
        PlanDraft draft = PlanFile.parse(file, TextFile.decode(input));
        Plan plan = draft.forVendor();
        assertThat(RecordJson.read(RecordJson.tree(plan), Plan.class)).isEqualTo(plan);
        String written = PlanWriter.write(plan, draft.attachments(), file.getParent());
        try {
            PlanDraft again = PlanFile.parse(file, written);
            assertThat(PlanWriter.write(again.forVendor(), again.attachments(), file.getParent()))
                    .isEqualTo(written);
        } catch (BadInputException refused) {
            throw new AssertionError("a written plan is refused:\n" + written, refused);
        }
    }
}
