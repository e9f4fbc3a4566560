package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.archive.folder.Index;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Language;

/** A changed record.json, through all that reads one: the index, {@code verify} and {@code render}. */
final class RecordTarget implements Target {
    private final Path out;
    private final Path record;
    private final JsonEdits edits;

    RecordTarget(Path scratch) throws IOException {
        out = scratch.resolve("out");
        record = out.resolve("nx19/record.json");
        Path plan = Files.writeString(scratch.resolve("plan.yaml"), """
                mixtures: 2
                points_per_mixture: 4
                properties: K
                limits: {K: 0.1}
                mole_percent: {nitrogen: 10}
                laboratory: {name: a}
                certificate: {date: 2026-01-31}
                """);
        CommandRun.of("attest", "nx19", "--plan", plan, "--out", out);
        edits = new JsonEdits(Files.readAllBytes(record));
    }

    @Override
    public List<byte[]> seeds() {
        return JsonEdits.seeds();
    }

    @Override
    public void read(byte[] input) throws IOException {
        byte[] changed = edits.apply(input);
        Plan plan = RecordJson.read(changed).plan();
        Files.write(record, changed);
        new Index(out).write(Map.of(), Language.RU, note -> {});
        // A large plan is slow to repeat, and rightly so.
        if (plan.survey() == null && (long) plan.mixtures() * plan.pointsPerMixture() < 1000) {
            CommandRun verify = CommandRun.of("verify", out);
            assertThat(verify.status())
                    .as(verify.out() + verify.err())
                    .isEqualTo(Arrays.equals(changed, edits.sound()) ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED);
            TableCommandTarget.requireNoFault(CommandRun.of("render", out, "--plain", "--lang", "ru"));
        }
    }
}
