package org.gasattest.reports.internal.page;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.text.DocumentException;
import org.gasattest.reports.internal.text.Printable;

/** Adds to a laboratory's page what it must show and does not. A template may be older than what it leaves out. */
public final class Omissions {
    private static final Pattern BODY = Pattern.compile("(?i)<body\\b[^>]*>");
    private static final String STYLE = "margin: 2pt 0; padding-left: 6pt; border-left: 2.5pt solid #9c1c1c;"
            + " color: #1a1a1a; font-family: 'Liberation Sans', Arial, sans-serif; font-size: 8.5pt";

    private Omissions() {}

    /** The page, with each line whose value it lacks at its top. Throws {@link DocumentException} if it hides those. */
    public static String madeGood(String html, List<Field> lines) {
        List<Field> lacking = lacking(html, lines);
        if (lacking.isEmpty()) {
            return html;
        }
        Matcher body = BODY.matcher(html);
        int at = body.find() ? body.end() : html.length();
        String whole = html.substring(0, at)
                + lacking.stream().map(Omissions::paragraph).collect(Collectors.joining())
                + html.substring(at);
        List<Field> hidden = lacking(whole, lacking);
        if (!hidden.isEmpty()) {
            throw new DocumentException(Message.of("template.unfit")
                    .because(Message.of(
                            "template.hides_line", hidden.get(0).value().text())));
        }
        return whole;
    }

    private static List<Field> lacking(String html, List<Field> lines) {
        PageInspection page = new PageInspection(html);
        return lines.stream()
                .filter(line -> !page.shows(Printable.of(line.value().text())))
                .toList();
    }

    private static String paragraph(Field line) {
        String label = line.label().isEmpty() ? "" : line.label() + ": ";
        return "\n<div style=\"" + STYLE + "\">" + Printable.inMarkup(label) + "<span>"
                + Printable.inMarkup(line.value().text()) + "</span></div>";
    }
}
