package org.gasattest.benchmarks.internal.history;

import java.util.List;
import org.gasattest.reference.internal.text.Message;

/**
 * How much faster than a plain implementation a tuned one is meant to be. A missed target is shown, and fails nothing.
 *
 * @param yardstick the benchmark of the plain implementation
 */
public record Target(Message title, String benchmark, String yardstick, int times) {
    private static final String APPENDIX_A = "Gost1996.densityPlain";

    public static final List<Target> ALL = List.of(
            new Target(Message.of("bench.target_gost"), "Gost1996.density", APPENDIX_A, 30),
            new Target(Message.of("bench.target_gost_arrays"), "Gost1996.densityArray", APPENDIX_A, 100),
            new Target(Message.of("bench.target_gost_all"), "Gost1996.properties", "Gost1996.propertiesPlain", 25),
            new Target(Message.of("bench.target_detail"), "Helmholtz.detail", "Helmholtz.detailPlain", 15),
            new Target(Message.of("bench.target_gerg"), "Helmholtz.gerg", "Helmholtz.gergPlain", 8),
            new Target(Message.of("bench.target_detail_arrays"), "Helmholtz.detailArray", "Helmholtz.detailPlain", 42),
            new Target(Message.of("bench.target_gerg_arrays"), "Helmholtz.gergArray", "Helmholtz.gergPlain", 77));

    /** A benchmark with no plain twin is measured against the algorithm of Appendix A. */
    public static String yardstickOf(String benchmark) {
        return ALL.stream()
                .filter(target -> target.benchmark.equals(benchmark) || target.yardstick.equals(benchmark))
                .map(Target::yardstick)
                .findFirst()
                .orElse(APPENDIX_A);
    }

    public static boolean isYardstick(String benchmark) {
        return yardstickOf(benchmark).equals(benchmark);
    }
}
