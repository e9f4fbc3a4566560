package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What each release stores, today's code verifies. {@code .ci/released} builds the releases and runs this class, whose
 * name keeps it out of {@code mvn verify}.
 */
class ReleasedResultsCheck {
    /** All that the releases store, and what today's code adds to their folders. */
    private static final String RUNS = System.getProperty("runs", "\\d.*|today/after-.*");

    private static final Pattern VARIABLE = Pattern.compile("\\$([A-Z_]+)");

    /** Many runs wait for a program or a device. */
    private static final int THREADS = 3;

    @TestFactory
    List<DynamicTest> storedResults() throws Exception {
        List<Release> releases = Release.all();
        Release today = releases.get(releases.size() - 1);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        List<DynamicTest> tests = new ArrayList<>();
        for (Release release : releases) {
            runsOf(release).forEach((name, commands) -> {
                String title = release.name() + "/" + name;
                if (title.matches(RUNS)) {
                    Future<?> run = threads.submit(() -> {
                        new ReleasedRun(release, today, name).storeAndVerify(commands);
                        return null;
                    });
                    tests.add(dynamicTest(title, run::get));
                }
            });
            if ((release.name() + "/notes").matches(RUNS)) {
                tests.add(dynamicTest(release.name() + "/notes", () -> missesNoNote(release)));
            }
        }
        threads.shutdown();
        return tests;
    }

    private static void missesNoNote(Release release) throws IOException {
        CertificateCoverage coverage = CertificateCoverage.of(release);
        List<String> excused = linesFor(release, "never-on-a-certificate.txt").stream()
                .map(line -> line.split(" ")[0])
                .toList();
        assertAll(
                () -> assertThat(coverage.all().stream()
                                .filter(code -> !coverage.shown().contains(code) && !excused.contains(code)))
                        .as("%s: not on a certificate in each language. Add a line to runs.txt", release.name())
                        .isEmpty(),
                () -> assertThat(excused.stream().filter(coverage.shown()::contains))
                        .as("%s: on a certificate, though in never-on-a-certificate.txt", release.name())
                        .isEmpty(),
                () -> assertThat(coverage.shown().stream()
                                .filter(code -> !coverage.all().contains(code)))
                        .as("%s: in a record, but without words in the layout", release.name())
                        .isEmpty());
    }

    /** The commands of runs.txt, by the name of their run. */
    private static Map<String, List<String>> runsOf(Release release) throws Exception {
        List<String> methods = release.methods();
        assertThat(methods).as("the methods of %s", release.name()).contains("gost-30319.3-96", "nx19");
        List<String> earlier = release.earlier().stream().map(Release::name).toList();
        Map<String, String> variables = new HashMap<>();
        Map<String, List<String>> runs = new LinkedHashMap<>();
        for (String line : linesFor(release, "runs.txt")) {
            String whole = VARIABLE.matcher(line)
                    .replaceAll(name -> Matcher.quoteReplacement(variables.getOrDefault(name.group(1), name.group())));
            forEach("$METHOD", methods, whole)
                    .flatMap(each -> forEach("$EARLIER", earlier, each))
                    .map(each -> each.split(" +", 2))
                    .forEach(parts -> {
                        if (parts[1].startsWith("= ")) {
                            variables.put(parts[0], parts[1].substring(2));
                        } else {
                            runs.computeIfAbsent(parts[0], name -> new ArrayList<>())
                                    .add(parts[1]);
                        }
                    });
        }
        return runs;
    }

    private static Stream<String> forEach(String variable, List<String> values, String line) {
        return line.contains(variable) ? values.stream().map(value -> line.replace(variable, value)) : Stream.of(line);
    }

    /** Those under the headings, such as [1.0.0 and later], that take in the release. */
    private static List<String> linesFor(Release release, String file) throws IOException {
        List<String> lines = new ArrayList<>();
        boolean applies = false;
        for (String line : Files.readAllLines(ReleasedRun.FILES.resolve(file))) {
            if (line.startsWith("[")) {
                applies = release.isAmong(line.substring(1, line.length() - 1));
            } else if (applies && !line.isBlank() && !line.startsWith("#")) {
                lines.add(line);
            }
        }
        return lines;
    }
}
