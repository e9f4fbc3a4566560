package org.gasattest.reports.internal.checks;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.checks.CheckReport.Table;
import org.gasattest.reports.internal.text.Printable;

/** A check report as a comment on a pull request: the totals, what did not pass, then the tables. */
public final class MarkdownSummary {
    /** Markup, and what makes a link, a mention or a formula. An underscore inside a word is none of these. */
    private static final Pattern SYNTAX =
            Pattern.compile("[\\\\`*\\[\\]<>|~&#@$!]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|:(?=\\S)|(?<=(?i:www))\\.");

    /** What would open a block of its own at the start of a list item. */
    private static final Pattern BLOCK_START = Pattern.compile("^(\\d*)([-+=]|(?<=\\d)[.)](?= |$))");

    private MarkdownSummary() {}

    /** The document, to be stored in UTF-8. */
    public static String of(CheckReport report) {
        long failed = report.count(Outcome.FAILED);
        StringBuilder text = new StringBuilder();
        text.append("## " + plain(report.suite()) + ": " + (failed > 0 ? "failed" : "passed") + "\n\n");
        text.append(report.count(Outcome.PASSED) + " passed, " + failed + " failed, " + report.count(Outcome.SKIPPED)
                + " skipped.\n");
        list(text, "Failed", report, Outcome.FAILED);
        list(text, "Skipped", report, Outcome.SKIPPED);
        for (Table table : report.tables()) {
            if (!table.rows().isEmpty()) {
                text.append("\n### " + plain(table.title()) + "\n\n").append(row(table.headings()));
                text.append(row(Collections.nCopies(table.headings().size(), "---")));
                table.rows().forEach(cells -> text.append(row(cells)));
            }
        }
        return text.toString();
    }

    private static void list(StringBuilder text, String title, CheckReport report, Outcome outcome) {
        if (report.count(outcome) > 0) {
            text.append("\n### " + title + "\n\n");
        }
        for (Case each : report.cases()) {
            if (each.outcome() == outcome) {
                text.append("- **" + plain(each.name()) + "**\n");
                each.message()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> BLOCK_START.matcher(plain(line)).replaceFirst("$1\\\\$2"))
                        .forEach(line -> text.append("  - " + line + "\n"));
            }
        }
    }

    private static String row(List<String> cells) {
        return cells.stream().map(MarkdownSummary::plain).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String plain(String text) {
        return SYNTAX.matcher(Printable.of(text).replace('\n', ' ').strip()).replaceAll("\\\\$0");
    }
}
