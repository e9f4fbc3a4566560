package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands that have one name in runs.txt, which explains their words. */
final class ReleasedRun {
    static final Path FILES = Project.ROOT.resolve("distribution/src/test/resources/released/results");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    private final Release release;
    private final Release today;
    private final Path folder;
    private final Map<String, String> paths;
    private final Map<String, String> addresses = new HashMap<>();
    private final List<Process> devices = new ArrayList<>();

    ReleasedRun(Release release, Release today, String name) {
        this.release = release;
        this.today = today;
        folder = release.results().resolve(name);
        paths = Map.of(
                "HERE", folder.toString(),
                "FILES", FILES.toString(),
                "SOURCE", release.source().toString(),
                "JAR", release.jar().toString());
    }

    /** Then the release adds Russian to each English result, so that a note stands on a page in both languages. */
    void storeAndVerify(List<String> commands) throws Exception {
        Launch.of(Project.ROOT, Map.of(), "rm", "-rf", folder.toString());
        Files.createDirectories(folder);
        try {
            for (String command : commands) {
                execute(command);
            }
        } finally {
            devices.forEach(Process::destroy);
        }
        List<Path> results = files(folder.resolve("out"), "certificate\\.html");
        assertThat(results).as("certificates in %s", folder).isNotEmpty();
        for (Path page : results) {
            String result = page.getParent().toString();
            if (CertificateCoverage.attribute(page, "lang").equals("en")) {
                run(release, List.of("render", result, "--lang", "ru"), 0);
            }
            run(today, List.of("verify", result), 0);
        }
    }

    static List<Path> files(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        }
    }

    private void execute(String command) throws Exception {
        String[] parts = command.split(" +", 2);
        if (parts[0].equals("sh")) {
            Launch launch = Launch.of(folder, paths, "sh", "-ec", parts[1]);
            assertThat(launch.status()).as("%s%n%s", command, launch).isZero();
            return;
        }
        Release named = Stream.concat(release.earlier().stream(), Stream.of(today))
                .filter(each -> each.name().equals(parts[0]))
                .findFirst()
                .orElse(null);
        List<String> arguments = arguments(named == null ? command : parts[1]);
        boolean attests = arguments.get(0).equals("attest");
        if (attests && !arguments.contains("--out")) {
            arguments.addAll(List.of("--out", folder.resolve("out").toString()));
        }
        // Most subjects are meant to fail, but one that today's code judges is right.
        run(named == null ? release : named, arguments, attests && named != today ? 1 : 0);
    }

    private static void run(Release release, List<String> arguments, int highestStatus) throws Exception {
        Launch launch = release.run(arguments);
        assertThat(launch.status())
                .as("java -jar %s %s%n%s%s", release.jar(), String.join(" ", arguments), launch.out(), launch.err())
                .isBetween(0, highestStatus);
    }

    private List<String> arguments(String command) throws IOException {
        Iterator<String> words = WORD.matcher(command)
                .results()
                .map(word -> withPaths(word.group(1) == null ? word.group(2) : word.group(1)))
                .iterator();
        List<String> arguments = new ArrayList<>();
        while (words.hasNext()) {
            String word = words.next();
            arguments.addAll(
                    switch (word) {
                        case "--program" -> List.of("--name", "program", "--exec", program(words.next()));
                        case "--device" ->
                            List.of("--modbus", device(words.next()), "--device-dir", folder + "/devices");
                        default -> List.of(word.startsWith("{") ? saved(word, ".yaml") : word);
                    });
        }
        return arguments;
    }

    private String withPaths(String text) {
        for (Map.Entry<String, String> path : paths.entrySet()) {
            text = text.replace("$" + path.getKey(), path.getValue());
        }
        return text;
    }

    private String saved(String text, String suffix) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", suffix), text).toString();
    }

    private String program(String answer) throws IOException {
        return withPaths("python3 -B '$FILES/program.py' '$JAR' '") + saved(answer, ".py") + "'";
    }

    /** The same fault is the same device, so that a second command can resume. */
    private String device(String fault) throws IOException {
        if (!addresses.containsKey(fault)) {
            Process device = new ProcessBuilder("python3", "-B", FILES + "/device.py", fault)
                    .redirectError(folder.resolve("device.log").toFile())
                    .start();
            devices.add(device);
            addresses.put(fault, device.inputReader().readLine());
        }
        assertThat(addresses.get(fault)).as("the device starts; see %s", folder).isNotNull();
        return addresses.get(fault);
    }
}
