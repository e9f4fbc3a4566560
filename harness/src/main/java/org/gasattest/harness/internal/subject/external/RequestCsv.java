package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reports.internal.text.Numbers;

/** Writes a request as plain ASCII without quotes, which any language can split at commas. */
public final class RequestCsv {
    private RequestCsv() {}

    /** Flushes the stream and leaves it open. */
    public static void write(Request request, OutputStream out) throws IOException {
        RequestLayout layout = new RequestLayout(request);
        RowIds ids = new RowIds(request);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
        text.write(String.join(",", layout.headings()) + "\n");
        int row = 0;
        for (GasStates block : request.blocks()) {
            String gas = Arrays.stream(layout.numbersOf(block.gas()))
                    .mapToObj(Numbers::exact)
                    .collect(joining(","));
            for (int i = 0; i < block.size(); i++) {
                text.write(ids.of(row++) + "," + Numbers.exact(block.pressures()[i]) + ","
                        + Numbers.exact(block.temperatures()[i]) + "," + gas + "\n");
            }
        }
        text.flush();
    }
}
