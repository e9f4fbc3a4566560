package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.Signal;

/**
 * The ids of a request's rows, such as {@code g3fa9c2d1e07b-17}: a fingerprint of every number in the request, and the
 * row's number from 1. The first letter keeps a spreadsheet from taking an id for a number or a date.
 */
final class RowIds {
    private static final int FINGERPRINT_BYTES = 6;
    private static final Pattern ID = Pattern.compile("(?i)(g[0-9a-f]{" + 2 * FINGERPRINT_BYTES + "}-)([1-9]\\d{0,8})");

    private final String prefix;
    private final int rows;

    RowIds(Request request) {
        MessageDigest digest = Digest.SHA256.messageDigest();
        RequestLayout layout = RequestLayout.own(request);
        List<String> headings =
                layout.inputs().stream().map(RequestRows.Field::heading).toList();
        digest.update(("id," + String.join(",", headings)).getBytes(US_ASCII));
        ByteBuffer row = ByteBuffer.allocate(Double.BYTES * headings.size());
        for (GasStates block : request.blocks()) {
            double[] values = layout.valuesOf(block.gas());
            for (int i = 0; i < block.size(); i++) {
                layout.putState(values, block, i);
                row.clear().asDoubleBuffer().put(values);
                digest.update(row);
            }
        }
        // The same states in other units are another request.
        for (Signal input : request.interfaceFile().inputs().values()) {
            digest.update(input.key().getBytes(US_ASCII));
            digest.update(ByteBuffer.allocate(2 * Double.BYTES)
                    .putDouble(input.valueOfCell(BigDecimal.ZERO))
                    .putDouble(input.valueOfCell(BigDecimal.ONE))
                    .flip());
        }
        prefix = "g" + HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES) + "-";
        rows = request.size();
    }

    /** The id of a row that counts from 0. */
    String of(int row) {
        return prefix + (row + 1);
    }

    /** The row, from 0; -1 if the request has no such id. */
    int rowOf(String id) {
        Matcher parts = ID.matcher(id);
        int number = parts.matches() && parts.group(1).equalsIgnoreCase(prefix) ? Integer.parseInt(parts.group(2)) : 0;
        return number <= rows ? number - 1 : -1;
    }

    static boolean looksLikeOne(String text) {
        return ID.matcher(text).matches();
    }

    boolean isOfAnotherRequest(String id) {
        Matcher parts = ID.matcher(id);
        return parts.matches() && !parts.group(1).equalsIgnoreCase(prefix);
    }
}
