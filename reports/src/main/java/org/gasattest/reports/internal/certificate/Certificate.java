package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.page.Omissions;
import org.gasattest.reports.internal.page.Page;
import org.gasattest.reports.internal.page.PageInspection;
import org.gasattest.reports.internal.page.Sandbox;
import org.gasattest.reports.internal.page.Templates;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.DocumentException;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Wording;

/** The certificate as one self-contained page. Safe across threads. */
public final class Certificate {
    private static final Pattern STAMP =
            Pattern.compile("<!DOCTYPE html>\\s*<html lang=\"([a-z]+)\" data-layout=\"(\\d{1,9})\">");

    private Certificate() {}

    /**
     * The page, to be stored in UTF-8: the same for the same arguments on any machine.
     *
     * @throws DocumentException if a laboratory's template fails, or its page hides the result or is not self-contained
     */
    public static String html(
            AttestationRecord record,
            String recordSha256,
            List<Point> points,
            Language language,
            Branding branding,
            Layout layout) {
        if (!layout.shows(record)) {
            throw new DocumentException(Message.of("format.layout_too_old", layout.number(), record.format()));
        }
        Wording words = layout.wording(language);
        Supplement supplement = layout.supplement(record, words);
        Page page = new FrontPage(record, words)
                .with(
                        Sections.of(record, recordSha256, points, words, supplement),
                        supplement,
                        recordSha256,
                        branding.logoAddress());
        String template = branding.template();
        if (template == null) {
            return opening(language, layout) + Templates.fill(layout.name(), layout::template, page);
        }
        String html = Omissions.madeGood(
                opening(language, layout) + Sandbox.fill(template, page), supplement.indispensable(page));
        Map<String, String> required = requiredValues(page);
        required.put("record-sha256", recordSha256);
        PageInspection inspection = new PageInspection(html);
        List<Message> faults = new ArrayList<>(inspection.missing(required));
        faults.addAll(inspection.dependencies());
        if (!faults.isEmpty()) {
            throw new DocumentException(Message.of("template.unfit").because(Message.joined("; ", faults)));
        }
        return html;
    }

    /** What every page begins with, whatever its template. The policy has a browser run and fetch nothing. */
    static String opening(Language language, Layout layout) {
        return "<!DOCTYPE html>\n<html lang=\"" + language.id() + "\" data-layout=\"" + layout.number() + "\">\n" + """
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """;
    }

    /** The language of a page that {@link #html} made; empty for any other text. */
    public static Optional<Language> languageOf(String html) {
        Matcher stamp = STAMP.matcher(html);
        return stamp.lookingAt() ? Language.byId(stamp.group(1)) : Optional.empty();
    }

    /** The layout of such a page; empty too if this release does not know its number. */
    public static Optional<Layout> layoutOf(String html) {
        Matcher stamp = STAMP.matcher(html);
        return stamp.lookingAt() ? Layout.numbered(Integer.parseInt(stamp.group(2))) : Optional.empty();
    }

    /** The number that the certificate bears. */
    public static String numberOf(AttestationRecord record, String recordSha256) {
        return FrontPage.numberOf(record, recordSha256);
    }

    /** The verdict in the certificate's own word. */
    public static String verdictOf(AttestationRecord record, Language language) {
        return new FrontPage(record, Wording.of(language)).conclusion().text();
    }

    /** The record's warnings that page 1 sets apart, because they weaken the test. */
    public static List<String> warningsOf(AttestationRecord record, Language language) {
        return Layout.NEWEST.supplement(record, Wording.of(language)).warnings();
    }

    /** The rest of them, with the other plain statements on the test. */
    public static List<String> statementsOf(AttestationRecord record, Language language) {
        return Layout.NEWEST.supplement(record, Wording.of(language)).statements();
    }

    /** The same notes, with each built-in method called by its standard. */
    public static List<Note> withMethodNames(List<Note> notes, Language language) {
        return new MethodNames(Wording.of(language)).in(notes);
    }

    /** A conformity test is judged by each deviation, and shows a combined error only if that has a limit. */
    public static boolean showsCombinedError(AttestationRecord record) {
        return record.procedure() != AttestationRecord.Procedure.CONFORMITY
                || record.results().stream().anyMatch(result -> result.limit() != null);
    }

    /** Whether the record's survey rules out a pass with every set of mixtures that it examined. */
    public static boolean failsOnAnyDraw(AttestationRecord record) {
        return SurveySection.of(record, Wording.of(Language.EN)).failsOnAnyDraw();
    }

    /** The text that a laboratory starts its own template from. */
    public static String builtInTemplate() {
        return Layout.NEWEST.template();
    }

    private static Map<String, String> requiredValues(Page page) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("title", page.title());
        values.put("verdict", page.verdict().text());
        for (List<Cell> row : page.results().rows()) {
            row.stream().filter(cell -> !cell.shows().isEmpty()).forEach(cell -> values.put(cell.shows(), cell.text()));
        }
        return values;
    }
}
