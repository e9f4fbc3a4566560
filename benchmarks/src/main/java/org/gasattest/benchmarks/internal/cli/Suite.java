package org.gasattest.benchmarks.internal.cli;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.benchmarks.internal.history.ResultFiles;
import org.gasattest.benchmarks.internal.history.Target;
import org.gasattest.benchmarks.internal.suite.CandidateBenchmark;
import org.gasattest.harness.internal.failure.BadInputException;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Some of the benchmarks, and JMH to run them.
 *
 * @param benchmarks their qualified names
 */
record Suite(List<String> benchmarks) {
    /** Memory is slow on first use, for seconds in a virtual machine. The warm-up gets through this much of it. */
    private static final String SMALL_YOUNG_GENERATION = "-Xmn32m";

    private static final List<String> LEFT_OUT_OF_QUICK = List.of("Attestation.", "Preparation.", "Phase.dewCurve");

    /** Those whose short name holds one of the words, with their yardsticks; all of them if there are no words. */
    static Suite matching(List<String> words) {
        OutputFormat silent = log(OutputStream.nullOutputStream());
        List<String> all = BenchmarkList.defaultList().getAll(silent, List.of()).stream()
                .map(BenchmarkListEntry::getUsername)
                .sorted()
                .toList();
        List<String> names = all.stream().map(ResultFiles::shortName).toList();
        List<String> wanted = words.isEmpty()
                ? names
                : words.stream()
                        .flatMap(word -> holding(word, names).stream())
                        .flatMap(name -> Stream.of(name, Target.yardstickOf(name)))
                        .toList();
        return new Suite(all.stream()
                .filter(name -> wanted.contains(ResultFiles.shortName(name)))
                .toList());
    }

    /** Without those that the JIT compiler needs seconds for, or that time the work for a gas and not for a state. */
    Suite quickOnes() {
        return new Suite(benchmarks.stream()
                .filter(name -> LEFT_OUT_OF_QUICK.stream().noneMatch(ResultFiles.shortName(name)::startsWith))
                .toList());
    }

    private static List<String> holding(String word, List<String> names) {
        List<String> found = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)))
                .toList();
        if (found.isEmpty()) {
            throw BadInputException.of("bench.unknown_name", word, names);
        }
        return found;
    }

    private static OutputFormat log(OutputStream stream) {
        return OutputFormatFactory.createFormatInstance(
                new PrintStream(stream, true, StandardCharsets.UTF_8), VerboseMode.NORMAL);
    }

    /** Runs them on one thread, with JMH's running commentary in the log, and gives JMH's JSON in UTF-8. */
    byte[] run(Effort effort, OutputStream log) throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(effort.milliseconds());
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .threads(1)
                .forks(effort.forks())
                .jvmArgsAppend(SMALL_YOUNG_GENERATION)
                .warmupIterations(effort.warmUps())
                .warmupTime(iteration)
                .measurementIterations(effort.iterations())
                .measurementTime(iteration)
                .param("method", CandidateBenchmark.methods().toArray(String[]::new))
                .shouldFailOnError(true);
        benchmarks.forEach(name -> options.include(Pattern.quote(name) + "$"));
        var results = new Runner(options.build(), log(log)).run();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, StandardCharsets.UTF_8))
                .writeOut(results);
        return json.toByteArray();
    }
}
