package org.gasattest.reports.internal.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.page.Templates;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Finding;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Resources;
import org.gasattest.reports.internal.text.Wording;

/** The page that lists the certificates of a folder and compares their subjects, property by property. */
public final class IndexPage {
    private static final Comparator<Row> SMALLEST_ERROR_FIRST = Comparator.comparing(
            row -> row.result().figures().combined(), Comparator.nullsLast(Comparator.naturalOrder()));

    private IndexPage() {}

    /** A record, and the name of its folder beside the index. */
    public record Entry(String folder, AttestationRecord record) {}

    /** What the template is given. */
    public record Model(String title, String introduction, List<String> symbols, List<Listing> listings) {}

    /** A table whose rows each begin with a link. */
    public record Listing(Block.Table table, List<String> links) {}

    private record Row(Entry entry, PropertyResult result) {}

    /** The page, to be stored in UTF-8. */
    public static String html(List<Entry> entries, Language language) {
        Wording words = Wording.of(language);
        List<Listing> listings = new ArrayList<>(List.of(overview(entries, words)));
        List<String> symbols = new ArrayList<>();
        for (Property property : Property.values()) {
            List<Row> rows = entries.stream()
                    .flatMap(entry -> entry.record().results().stream().map(result -> new Row(entry, result)))
                    .filter(row -> row.result().property() == property)
                    .sorted(SMALLEST_ERROR_FIRST)
                    .toList();
            if (!rows.isEmpty()) {
                if (property.dependsOnState()) {
                    symbols.add(words.name("property", property));
                }
                listings.add(comparison(property, rows, words));
            }
        }
        Model model = new Model(words.say("index.title"), words.say("index.intro"), symbols, listings);
        return Certificate.opening(language, Layout.NEWEST)
                + Templates.fill("index", () -> Resources.text("index.ftlh"), model);
    }

    private static Listing overview(List<Entry> entries, Wording words) {
        Columns<Entry> columns = new Columns<>(entries, words)
                .cells("subject", entry -> {
                    String source = entry.record().subject().source();
                    return Cell.text(entry.record().subject().name()).noted(source == null ? "" : words.source(source));
                })
                .cells("verdict", entry -> {
                    FrontPage front = new FrontPage(entry.record(), words);
                    return Cell.text(front.conclusion().text())
                            .noted(procedure(entry.record(), words))
                            .badIf(!entry.record().verdict().isAcceptable());
                });
        for (Property property : Property.values()) {
            if (property.dependsOnState()
                    && entries.stream()
                            .flatMap(entry -> entry.record().results().stream())
                            .anyMatch(it -> it.property() == property)) {
                columns.headed(words.name("symbol", property), entry -> combined(entry, property, words));
            }
        }
        columns.cells("confirmed", entry -> confirmed(entry.record().findings(), words));
        return new Listing(
                columns.table(words.say("index.overview")),
                entries.stream().map(IndexPage::link).toList());
    }

    private static String procedure(AttestationRecord record, Wording words) {
        String procedure = words.name("index.procedure", record.procedure());
        int warnings = Layout.NEWEST.supplement(record, words).warnings().size();
        return warnings == 0 ? procedure : words.say("index.warnings", procedure, Integer.toString(warnings));
    }

    private static Cell combined(Entry entry, Property property, Wording words) {
        return entry.record().results().stream()
                .filter(result -> result.property() == property)
                .findFirst()
                .map(result ->
                        Columns.limited(AttestationChecks.combinedOf(entry.record(), result), result.limit(), words))
                .orElse(Cell.number(""));
    }

    private static Listing comparison(Property property, List<Row> rows, Wording words) {
        Block.Table table = new Columns<>(rows, words)
                .cells(
                        "subject",
                        row -> Cell.text(row.entry().record().subject().name())
                                .noted(words.say(
                                        "index.against",
                                        row.entry().record().reference().id())))
                .cells(
                        "combined",
                        row -> Columns.limited(
                                        AttestationChecks.combinedOf(row.entry().record(), row.result()),
                                        row.result().limit(),
                                        words)
                                .strong())
                .cells(
                        "largest",
                        row -> Columns.limited(
                                row.result().figures().maxAbs(), row.result().maxDeviation(), words))
                .cells("points", row -> points(row.result(), words))
                .ranges(row -> property, row -> row.result().covered())
                .cells("confirmed", row -> findings(row, words))
                .table(words.name("property", property));
        return new Listing(table, rows.stream().map(row -> link(row.entry())).toList());
    }

    private static Cell points(PropertyResult result, Wording words) {
        long unanswered = (long) result.missing() + result.errors();
        return Cell.number(words.notation().count(result.figures().n()))
                .noted(
                        unanswered == 0
                                ? ""
                                : words.say("index.unanswered", words.notation().count(unanswered)))
                .badIf(unanswered > 0);
    }

    private static Cell findings(Row row, Wording words) {
        List<Finding> findings = row.entry().record().findings().stream()
                .filter(finding -> finding.property() == row.result().property())
                .toList();
        return confirmed(findings, words);
    }

    private static Cell confirmed(List<Finding> findings, Wording words) {
        long confirmed = findings.stream().filter(Finding::confirmed).count();
        return findings.isEmpty()
                ? Cell.number(Notation.NONE)
                : Cell.number(words.say("index.share", Long.toString(confirmed), Integer.toString(findings.size())))
                        .badIf(confirmed < findings.size());
    }

    private static String link(Entry entry) {
        return URLEncoder.encode(entry.folder(), UTF_8).replace("+", "%20") + "/certificate.html";
    }
}
