package org.gasattest.reports.internal.checks;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.checks.CheckReport.Table;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Printable;

/** A check report as a comment on a pull request: the totals, what did not pass, then the tables. */
public final class MarkdownSummary {
    /** Markup, and what makes a link, a mention or a formula. An underscore inside a word is none of these. */
    private static final Pattern SYNTAX =
            Pattern.compile("[\\\\`*\\[\\]<>|~&#@$!]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})|:(?=\\S)|(?<=(?i:www))\\.");

    /** What would open a block of its own at the start of a list item. */
    private static final Pattern BLOCK_START = Pattern.compile("^(\\d*)([-+=]|(?<=\\d)[.)](?= |$))");

    private final CheckReport report;
    private final Messages messages;
    private final StringBuilder text = new StringBuilder();

    private MarkdownSummary(CheckReport report, Messages messages) {
        this.report = report;
        this.messages = messages;
    }

    /** The document, to be stored in UTF-8. */
    public static String of(CheckReport report, Messages messages) {
        return new MarkdownSummary(report, messages).write();
    }

    private String write() {
        long failed = report.count(Outcome.FAILED);
        text.append(
                "## " + plain(messages.say(failed > 0 ? "check.suite_failed" : "check.suite_passed", report.suite()))
                        + "\n\n");
        text.append(messages.say("check.totals", report.count(Outcome.PASSED), failed, report.count(Outcome.SKIPPED))
                + "\n");
        list(Message.of("check.title.failed"), Outcome.FAILED);
        list(Message.of("check.title.skipped"), Outcome.SKIPPED);
        for (Table table : report.tables()) {
            if (!table.rows().isEmpty()) {
                title(table.title());
                row(table.headings());
                row(Collections.nCopies(table.headings().size(), "---"));
                table.rows().forEach(this::row);
            }
        }
        return text.toString();
    }

    private void title(Message title) {
        text.append("\n### " + plain(messages.say(title)) + "\n\n");
    }

    private void list(Message title, Outcome outcome) {
        if (report.count(outcome) > 0) {
            title(title);
        }
        for (Case each : report.cases()) {
            if (each.outcome() == outcome) {
                text.append("- **" + plain(each.name()) + "**\n");
                messages.say(each.message())
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> BLOCK_START.matcher(plain(line)).replaceFirst("$1\\\\$2"))
                        .forEach(line -> text.append("  - " + line + "\n"));
            }
        }
    }

    private void row(List<?> cells) {
        text.append(cells.stream()
                .map(cell -> plain(messages.say(Message.just(cell))))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String plain(String text) {
        return SYNTAX.matcher(Printable.of(text).replace('\n', ' ').strip()).replaceAll("\\\\$0");
    }
}
