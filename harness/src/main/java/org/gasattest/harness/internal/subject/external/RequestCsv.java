package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows.Field;
import org.gasattest.harness.internal.subject.mapping.TableStyle;

/** Writes a request as text that any language can split. Only a vendor's own heading may need quotes, or more than ASCII. */
public final class RequestCsv {
    private RequestCsv() {}

    /** As a file, with empty columns for any readings. Flushes the stream and leaves it open. */
    public static void write(Request request, OutputStream out) throws IOException {
        RequestLayout layout = RequestLayout.of(request);
        write(
                request,
                layout,
                layout.readings(),
                request.interfaceFile().style().forFile(),
                out);
    }

    static void write(Request request, RequestLayout layout, TableStyle style, OutputStream out) throws IOException {
        write(request, layout, List.of(), style, out);
    }

    private static void write(
            Request request, RequestLayout layout, List<Field> empty, TableStyle style, OutputStream out)
            throws IOException {
        RowIds ids = new RowIds(request);
        String separator = String.valueOf(style.separator());
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (style.hasHeadings()) {
            Stream<String> headings =
                    Stream.concat(layout.headings().stream(), empty.stream().map(Field::heading));
            text.write(line(headings.skip(style.hasIds() ? 0 : 1), separator));
        }
        int row = 0;
        for (GasStates block : request.blocks()) {
            IntFunction<List<String>> cells = layout.cells(block);
            for (int i = 0; i < block.size(); i++, row++) {
                text.write((style.hasIds() ? ids.of(row) + separator : "")
                        + String.join(separator, cells.apply(i)).replace('.', style.decimalMark())
                        + separator.repeat(empty.size()) + "\n");
            }
        }
        text.flush();
    }

    static String line(Stream<String> headings, String separator) {
        return headings.map(each ->
                        each.contains(separator) || each.contains("\"") ? '"' + each.replace("\"", "\"\"") + '"' : each)
                .collect(Collectors.joining(separator, "", "\n"));
    }
}
