package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.harness.internal.subject.mapping.TableStyle;

/** Makes an ordinary response of an output that has no ids or no headings, or has spaces between its cells. */
final class BareOutput {
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private final Request request;
    private final TableStyle style;
    private final RowIds ids;
    private final String separator;
    private final Iterator<String> lines;
    private int row = -1;

    private BareOutput(Request request, InputStream output) {
        this.request = request;
        this.style = request.interfaceFile().style();
        this.ids = new RowIds(request);
        this.separator = style.separator() == ' ' ? "\t" : String.valueOf(style.separator());
        // In this code page every byte is one character, so the table's reader still gets the bytes that were printed.
        this.lines = new BufferedReader(new InputStreamReader(output, ISO_8859_1))
                .lines()
                .filter(line -> !line.isBlank())
                .iterator();
    }

    static InputStream asResponse(Request request, InputStream output) {
        TableStyle style = request.interfaceFile().style();
        return style.hasIds() && style.hasHeadings() && style.separator() != ' '
                ? output
                : new SequenceInputStream(new BareOutput(request, output).pieces());
    }

    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    private Enumeration<InputStream> pieces() {
        return new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return lines.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return completed(lines.next());
            }
        };
    }

    private InputStream completed(String printed) {
        String line = printed.replace(BYTE_ORDER_MARK, "");
        line = style.separator() == ' ' ? line.trim().replaceAll("[ \\t]+", separator) : line;
        String top = "";
        if (row < 0 && !style.hasHeadings()) {
            top = headings(line.split(separator, -1).length);
            row = 0;
        }
        String id = row < 0 ? RequestCsv.line(Stream.of(style.id()), separator).strip() : ids.of(row);
        row++;
        String start = top + (style.hasIds() ? "" : id + separator);
        return new ByteArrayInputStream(
                (new String(start.getBytes(UTF_8), ISO_8859_1) + line + "\n").getBytes(ISO_8859_1));
    }

    private String headings(int cells) {
        Collection<Signal> outputs = request.interfaceFile().outputs().values();
        int width = Math.max(
                cells, outputs.stream().mapToInt(Signal::position).max().orElseThrow());
        Stream<String> named = IntStream.rangeClosed(style.hasIds() ? 2 : 1, width)
                .mapToObj(position -> outputs.stream()
                        .filter(output -> output.position() == position)
                        .map(Signal::heading)
                        .findFirst()
                        .orElse("#" + position));
        return RequestCsv.line(Stream.concat(Stream.of(style.id()), named), separator);
    }
}
