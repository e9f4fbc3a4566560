package org.gasattest.harness.internal.calculator.volume;

import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.table.Row;

/** Tells an hour's row from a total or an average by its label. A remark further along the row does not count. */
final class RowLabels {
    private static final Pattern SUMMARY = Pattern.compile("(?iu)(?<!\\p{L})(?:(?:sub)?totals?|sum|daily|average|avg"
            + "|mean|minimum|maximum|итог\\p{L}*|всего|сумма|сутки|месяц|период|средн\\p{L}*|минимум|максимум"
            + "|разом|[ву]сього|сума|доба|добу|місяць|середн\\p{L}*|\\p{L}*summe|gesamt|mittel(?:wert)?)(?!\\p{L})"
            + "|^(?:min|max|мин|макс)(?!\\p{L})");

    /** A digit, after any names of months and weekdays, or a word such as "hour". */
    private static final Pattern TIME = Pattern.compile("(?iu)(?:(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
            + "|mon|tue|wed|thu|fri|sat|sun|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|пон|вто|сред[аы]|чет|пят"
            + "|суб|вос)\\p{L}*+|hour|час|from|пн|вт|ср|чт|пт|сб|вс|[hс])[ .,/-]*+){0,3}'?\\d");

    private RowLabels() {}

    /** The label is the row's first cell, or its time. */
    static boolean isSummary(Row row, String time) {
        int column = 0;
        while (column < row.cells().size() && row.isEmpty(column)) {
            column++;
        }
        String first = row.text(column);
        return row.isTotal() || isSummary(first) || (!time.equals(first) && isSummary(time));
    }

    static boolean isSummary(String label) {
        // Most labels are times, with no two letters together, which the long pattern need not search.
        for (int i = 1; i < label.length(); i++) {
            if (label.charAt(i - 1) >= 'A' && label.charAt(i) >= 'A') {
                return SUMMARY.matcher(label).find();
            }
        }
        return false;
    }

    static boolean isTime(String text) {
        return (!text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9')
                || TIME.matcher(text).lookingAt();
    }
}
