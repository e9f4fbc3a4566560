package org.gasattest.harness.internal.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reports.internal.stored.StoredFormatException;

/** What Jazzer calls, in the profile {@code fuzz} of this module's pom. */
public final class Fuzz {
    static final List<String> TARGETS = List.of(
            "numbers",
            "names",
            "gases",
            "points",
            "logs",
            "responses",
            "workbooks",
            "ods",
            "controls",
            "job-files",
            "plans",
            "records",
            "stored-points",
            "baselines",
            "interfaces",
            "uploads",
            "zips");

    private static Target chosen;

    private Fuzz() {}

    static Target target(String name, Path scratch) throws IOException {
        return switch (name) {
            case "numbers" -> new NumberTarget();
            case "names" -> new NameTarget();
            case "gases" -> new GasFileTarget(scratch);
            case "points" -> TableCommandTarget.points(scratch);
            case "logs" -> TableCommandTarget.logs(scratch);
            case "responses" -> new ResponseTarget(scratch);
            case "workbooks" -> new WorkbookTarget(scratch);
            case "ods" -> new OdsTarget(scratch);
            case "controls" -> new ControlsTarget(scratch);
            case "job-files" -> new JobFilesTarget(scratch);
            case "plans" -> new PlanTarget(scratch);
            case "records" -> new RecordTarget(scratch);
            case "stored-points" -> new StoredPointsTarget();
            case "baselines" -> new BaselineTarget(scratch);
            case "interfaces" -> new InterfaceTarget();
            case "uploads" -> new UploadTarget(scratch);
            case "zips" -> new ZipTarget(scratch);
            default -> throw new IllegalArgumentException("fuzz.target must be one of " + TARGETS);
        };
    }

    /** The argument is the target's name, and the working folder is its corpus. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        Path corpus = Path.of("").toAbsolutePath();
        chosen = target(arguments[0], Files.createTempDirectory(corpus.getParent(), "scratch"));
        List<byte[]> seeds = chosen.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            chosen.read(input);
        } catch (BadInputException | StoredFormatException refused) {
            // A refusal is the right answer to most of what a fuzzer makes.
        }
    }
}
