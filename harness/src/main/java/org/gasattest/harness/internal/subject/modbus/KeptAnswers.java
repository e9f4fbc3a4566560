package org.gasattest.harness.internal.subject.modbus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;
import org.gasattest.reports.internal.text.Numbers;

/**
 * The answers of a run, written down as they come, so that it can go on after a cut. The file is named for the request,
 * the interface file and the firmware. Its first line has the seed and the date, and each further line has the answers
 * to the next row with a checksum.
 */
final class KeptAnswers {
    private static final Pattern NAME = Pattern.compile("answers-\\p{XDigit}{16}\\.txt");
    private static final Pattern HEAD = Pattern.compile("seed (-?\\d{1,18}) begun ([-+:.\\dTZ]{1,40})");
    private static final int MOST_BYTES = 256 * InputLimits.MEGABYTE;

    private final String key;
    private final Path file;
    private final List<double[]> rows = new ArrayList<>();
    private String begun = Backup.now();

    KeptAnswers(Path folder, Request request, List<DeviceValue> firmware) {
        String firmwareText = firmware.stream().map(DeviceValue::value).collect(Collectors.joining("\n"));
        key = Digest.sha256(String.join(
                        "\n",
                        new RequestRows(request).id(0),
                        request.properties().toString(),
                        request.interfaceFile().text(),
                        firmwareText)
                .getBytes(UTF_8));
        file = folder.resolve("answers-" + key.substring(0, 16) + ".txt");
    }

    static OptionalLong latestSeed(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .filter(each -> NAME.matcher(each.getName()).matches())
                .sorted(Comparator.comparing(File::lastModified).reversed())
                .flatMap(each -> lines(each.toPath()).stream().limit(1))
                .map(HEAD::matcher)
                .filter(Matcher::matches)
                .mapToLong(head -> Long.parseLong(head.group(1)))
                .findFirst();
    }

    private static List<String> lines(Path file) {
        return Files.exists(file)
                ? new String(WholeFile.read(file, MOST_BYTES), US_ASCII).lines().toList()
                : List.of();
    }

    /** Takes up what an earlier run left, as far as the first line that is cut off or damaged. */
    void load() {
        List<String> lines = lines(file);
        Matcher head = HEAD.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (head.matches()) {
            begun = head.group(2);
            for (String line : lines.subList(1, lines.size())) {
                double[] values = Stream.of(line.split(" ", -1))
                        .skip(1)
                        .mapToDouble(text ->
                                NumberText.read(text).map(NumberText::toDouble).orElse(Double.NaN))
                        .toArray();
                if (!line.equals(line(rows.size(), values))) {
                    break;
                }
                rows.add(values);
            }
        }
    }

    private String line(int row, double[] values) {
        String numbers = DoubleStream.of(values).mapToObj(Numbers::exact).collect(Collectors.joining(" "));
        return Digest.sha256((key + row + " " + numbers).getBytes(US_ASCII)).substring(0, 8) + " " + numbers;
    }

    /** Starts the file anew, with the rows that are held here. */
    void begin(long seed) {
        StringBuilder text = new StringBuilder("seed " + seed + " begun " + begun + "\n");
        IntStream.range(0, rows.size())
                .forEach(row -> text.append(line(row, rows.get(row))).append('\n'));
        WholeFile.replace(file, text.toString().getBytes(US_ASCII));
    }

    void add(double[] values) {
        try {
            Files.writeString(file, line(rows.size(), values) + "\n", US_ASCII, StandardOpenOption.APPEND);
            rows.add(values);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_write", file), failure);
        }
    }

    /** The answers to the first rows, in our units. */
    List<double[]> rows() {
        return rows;
    }

    String begun() {
        return begun;
    }

    void delete() {
        DeviceFolder.delete(file);
    }
}
