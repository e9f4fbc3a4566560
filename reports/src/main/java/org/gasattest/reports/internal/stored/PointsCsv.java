package org.gasattest.reports.internal.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gasattest.reports.internal.stored.StoredFormatException.quote;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The form of {@code points.csv}. It holds only ids and numbers, so no cell is ever quoted. */
public final class PointsCsv {
    /** The most points that are read. */
    public static final int MAX_POINTS = 5_000_000;

    private static final int MAX_LINE = 1000;
    private static final List<String> COLUMNS =
            List.of("mixture", "p_MPa", "T_K", "property", "reference", "value", "deviation", "status");
    private static final String HEADER = String.join(",", COLUMNS);
    private static final Pattern MIXTURE = Pattern.compile("[A-Za-z][A-Za-z0-9_.-]{0,63}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private PointsCsv() {}

    /** Writes the header and a line for each point, and leaves the stream open. What is not finite is left empty. */
    public static void write(List<Point> points, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write(HEADER + "\n");
        String checked = null;
        for (Point point : points) {
            if (!point.mixture().equals(checked)
                    && !MIXTURE.matcher(point.mixture()).matches()) {
                throw new IllegalArgumentException("'" + point.mixture() + "' is not a mixture's id");
            }
            checked = point.mixture();
            out.write(String.join(
                    ",",
                    point.mixture(),
                    cell(point.pressure()),
                    cell(point.temperature()),
                    point.property().id(),
                    cell(point.reference()),
                    cell(point.value()),
                    cell(point.deviation()),
                    Ids.of(point.status())));
            out.write('\n');
        }
        out.flush();
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "";
    }

    /** Reads what {@link #write} wrote, or throws {@link StoredFormatException}. Point i is on line i + 2. */
    public static List<Point> read(InputStream stream) throws IOException {
        Reader in = new BufferedReader(new InputStreamReader(stream, UTF_8));
        String header = line(in, 1);
        if (!HEADER.equals(header)) {
            throw faultInLine(
                    1,
                    header == null
                            ? Message.of("stored.no_header", HEADER)
                            : Message.of("stored.other_header", HEADER, quote(header)));
        }
        List<Point> points = new ArrayList<>();
        for (String line = line(in, 2); line != null; line = line(in, points.size() + 2)) {
            if (points.size() == MAX_POINTS) {
                throw new StoredFormatException(Message.of("stored.too_many_points", MAX_POINTS));
            }
            points.add(new Row(List.of(line.split(",", -1)), points.size() + 2).toPoint());
        }
        return points;
    }

    private static @Nullable String line(Reader in, int number) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int character = in.read(); character != '\n'; character = in.read()) {
            if (character < 0 && line.isEmpty()) {
                return null;
            }
            if (character < 0) {
                throw faultInLine(number, Message.of("stored.cut_line"));
            }
            if (character == '\r') {
                throw faultInLine(number, Message.of("stored.carriage_return"));
            }
            if (line.length() == MAX_LINE) {
                throw faultInLine(number, Message.of("stored.long_line", MAX_LINE));
            }
            line.append((char) character);
        }
        return line.toString();
    }

    private static StoredFormatException faultInLine(int line, Message cause) {
        return new StoredFormatException(cause.at(Message.of("stored.line", line)));
    }

    private record Row(List<String> cells, int line) {
        Point toPoint() {
            if (cells.size() != COLUMNS.size()) {
                throw faultInLine(line, Message.of("stored.cell_count", COLUMNS.size(), cells.size()));
            }
            if (!MIXTURE.matcher(cells.get(0)).matches()) {
                throw fault(0, Message.of("stored.a_mixture"));
            }
            Point.Status status = constant(7, Point.Status.values());
            boolean compared = status == Point.Status.COMPARED;
            return new Point(
                    cells.get(0),
                    number(1, true),
                    number(2, true),
                    constant(3, Property.values()),
                    number(4, compared),
                    number(5, compared),
                    number(6, compared),
                    status);
        }

        private double number(int column, boolean required) {
            String cell = cells.get(column);
            double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
            if (!Double.isFinite(value) && (required || !cell.isEmpty())) {
                throw fault(column, Message.of("stored.a_number"));
            }
            return value;
        }

        private <E extends Enum<E>> E constant(int column, E[] constants) {
            for (E constant : constants) {
                if (Ids.of(constant).equals(cells.get(column))) {
                    return constant;
                }
            }
            throw fault(column, Message.of("stored.a_known", COLUMNS.get(column)));
        }

        private StoredFormatException fault(int column, Message expected) {
            return new StoredFormatException(Message.of("stored.bad_cell", quote(cells.get(column)), expected)
                    .at(Message.of("stored.line_column", line, COLUMNS.get(column))));
        }
    }
}
