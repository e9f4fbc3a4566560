package org.gasattest.benchmarks.internal.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gasattest.benchmarks.internal.suite.ArrayDensities;

/**
 * Runs the jar of an earlier release and this one in turn, and prints the ratios of their median times. This one must come
 * first on the class path.
 */
public final class SideBySide {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Those of the default run that every release has. */
    private static final String SUBJECTS =
            "aga8-detail gerg-2008 gerg-91 gost-30319.1-96-linear gost-30319.1-96-nx19 gost-30319.1-96"
                    + " gost-30319.3-2015 gost-r-70927-2023 nx19 sd-13-2008-detail sd-13-2008";

    private final String oldJar;
    private final String classPath = System.getProperty("java.class.path");
    private final String newJar = classPath.split(File.pathSeparator, -1)[0];
    private final Path out;
    private final int rounds;

    private SideBySide(String oldJar, Path out, int rounds) {
        this.oldJar = oldJar;
        this.out = out;
        this.rounds = rounds;
    }

    /** Takes the old jar, a folder for the attestations, and the number of rounds. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 3 || !arguments[2].matches("[1-9]\\d?")) {
            System.err.println("Give the earlier jar, a folder for the attestations, and 1 to 99 rounds.");
            System.exit(2);
        }
        Path out = Files.createTempDirectory(Files.createDirectories(Path.of(arguments[1])), "side-by-side");
        SideBySide both = new SideBySide(arguments[0], out, Integer.parseInt(arguments[2]));
        both.arrays("aga8-detail");
        both.arrays("gerg-2008");
        both.attest("the default subjects", SUBJECTS);
        both.attest("a survey", "gerg-91 --survey");
    }

    private void arrays(String method) throws IOException, InterruptedException {
        double[][] times = new double[2][rounds];
        List<String> hashes = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            for (int side = 0; side < 2; side++) {
                String path = side == 0 ? oldJar + File.pathSeparator + classPath : classPath;
                String[] printed = run(List.of("-Xmn32m", "-cp", path, ArrayDensities.class.getName(), method))
                        .strip()
                        .split(" ", -1);
                times[side][round] = Double.parseDouble(printed[0]);
                hashes.add(printed[1]);
            }
        }
        print(
                method + " over arrays, " + (hashes.stream().distinct().count() == 1 ? "same bits" : "OTHER BITS"),
                times,
                "ns");
    }

    private void attest(String title, String arguments) throws IOException, InterruptedException {
        double[][] times = new double[2][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int side = 0; side < 2; side++) {
                List<String> command =
                        new ArrayList<>(List.of("-Xmx256m", "-jar", side == 0 ? oldJar : newJar, "attest"));
                command.addAll(List.of(arguments.split(" ", -1)));
                command.addAll(List.of(
                        "--out",
                        Files.createTempDirectory(out, "run").resolve("a").toString()));
                long start = System.nanoTime();
                run(command);
                times[side][round] = (System.nanoTime() - start) / 1e6;
            }
        }
        print("attest, " + title, times, "ms");
    }

    private static String run(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + printed);
        }
        return printed;
    }

    private static void print(String title, double[][] times, String unit) {
        double before = median(times[0]);
        double now = median(times[1]);
        System.out.printf(
                Locale.ROOT,
                "%-36s %6.0f -> %6.0f %s: %.2f times as long, %.2f times as fast%n",
                title,
                before,
                now,
                unit,
                now / before,
                before / now);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
