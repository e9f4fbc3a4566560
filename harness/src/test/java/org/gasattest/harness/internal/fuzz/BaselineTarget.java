package org.gasattest.harness.internal.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.gate.Baseline;
import org.gasattest.harness.internal.cli.CommandRun;

/** A changed baseline, through {@code gate}. */
final class BaselineTarget implements Target {
    private final Path file;
    private final JsonEdits edits;

    BaselineTarget(Path scratch) throws IOException {
        file = scratch.resolve("baseline.json");
        gate("--update");
        edits = new JsonEdits(Files.readAllBytes(file));
    }

    private CommandRun gate(String flag) {
        String command = "gate nx19 --mixtures 2 --points-per-mixture 4 --properties K,z --baseline";
        return CommandRun.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file, flag))
                .toArray());
    }

    @Override
    public List<byte[]> seeds() {
        return JsonEdits.seeds();
    }

    @Override
    public void read(byte[] input) throws IOException {
        // Most inputs end here, far sooner than the command would start.
        Baseline.read(Files.write(file, edits.apply(input)));
        TableCommandTarget.requireNoFault(gate("--allow-improvement"));
    }
}
