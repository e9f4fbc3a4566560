package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Finding;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.PropertyResult.OfMixture;
import org.gasattest.reports.internal.record.PropertyResult.OfRegion;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The tables of errors: the summary, the statistics behind it, their breakdowns, and the stated errors. */
record ResultTables(AttestationRecord record, Wording words, Supplement supplement) {
    Block.Table summary() {
        Columns<PropertyResult> columns = byProperty();
        if (supplement.showsCombinedError()) {
            columns.cells(
                    "combined",
                    result -> Columns.limited(result.figures().combined(), result.limit(), words)
                            .strong()
                            .showing("combined-" + result.property().id()));
        }
        columns.cells("largest", result -> judged(result.figures().maxAbs(), result));
        if (record.survey() != null) {
            columns.cells("surveyed", result -> judged(worst(result.property()), result));
        }
        columns.ranges(PropertyResult::property, PropertyResult::covered);
        if (record.results().stream().anyMatch(result -> result.verdict() != Verdict.ATTESTED)) {
            columns.cells(
                    "verdict",
                    result -> Cell.text(words.name("outcome", result.verdict()))
                            .badIf(!result.verdict().isAcceptable()));
        }
        return columns.table("");
    }

    /** A deviation that has a limit decides the verdict, so it is set as large as the combined error. */
    private Cell judged(@Nullable Double deviation, PropertyResult result) {
        Cell cell = Columns.limited(deviation, result.maxDeviation(), words);
        return result.maxDeviation() == null ? cell : cell.strong();
    }

    private @Nullable Double worst(Property property) {
        for (PropertySurvey survey : record.survey() == null ? List.<PropertySurvey>of() : record.survey()) {
            PropertySurvey.Case worst = survey.worst();
            if (survey.property() == property && worst != null && worst.deviation() != null) {
                return Math.abs(worst.deviation());
            }
        }
        return null;
    }

    List<Block> statistics() {
        Notation notation = words.notation();
        Function<PropertyResult, Figures.@Nullable Place> place =
                result -> result.figures().maxAt();
        List<Block> blocks = new ArrayList<>(List.of(
                withFigures(byProperty(), PropertyResult::figures, result -> result)
                        .table(words.say("caption.statistics")),
                byProperty()
                        .numbers("deviation", result -> {
                            Figures.Place at = result.figures().maxAt();
                            return notation.signed(at == null ? null : at.deviation(), result.maxDeviation());
                        })
                        .numbersOf("mixture", place, Figures.Place::mixture)
                        .numbersOf("pressure", place, at -> notation.quantity(at.pressure()))
                        .numbersOf("temperature", place, at -> notation.quantity(at.temperature()))
                        .table(words.say("caption.places")),
                new Block.Paragraph(words.say("results.formulas")),
                new Block.Formulas()));
        if (!supplement.showsReferenceError()) {
            blocks.add(new Block.Paragraph(words.say("results.conformity")));
        }
        blocks.add(new Block.Paragraph(words.say("results.rounding")));
        return blocks;
    }

    Block.Table counts() {
        Notation notation = words.notation();
        Columns<PropertyResult> columns = byProperty()
                .numbers("compared", result -> notation.count(result.figures().n()))
                .cells(
                        "missing",
                        result -> Cell.number(notation.count(result.missing())).badIf(result.missing() > 0))
                .cells(
                        "errors",
                        result -> Cell.number(notation.count(result.errors())).badIf(result.errors() > 0))
                .numbers("out_of_scope", result -> notation.count(result.outOfScope()));
        if (record.plan().phase() == Plan.PhaseRule.GAS) {
            columns.numbers("not_gas", result -> notation.count(result.notGas()));
        }
        return columns.table(words.say("caption.counts"));
    }

    List<Block> breakdowns() {
        AddedGases added = new AddedGases(record, words);
        Set<String> addedIds = added.ids();
        List<Block> blocks = new ArrayList<>();
        for (PropertyResult result : record.results()) {
            String property = words.name("property", result.property());
            List<OfMixture> ordinary = result.byMixture().stream()
                    .filter(part -> !addedIds.contains(part.mixture()))
                    .toList();
            if (result.figures().n() > 0 && !ordinary.isEmpty()) {
                Columns<OfMixture> mixtures = new Columns<>(ordinary, words).texts("mixture", OfMixture::mixture);
                blocks.add(withFigures(mixtures, OfMixture::figures, row -> result)
                        .table(words.say("caption.by_mixture", property)));
            }
            if (!result.byRegion().isEmpty()) {
                Columns<OfRegion> regions = new Columns<>(result.byRegion(), words)
                        .cells(
                                "region",
                                row -> Cell.text(words.name("region", row.region()))
                                        .noted(words.say(row.sour() ? "region.sour" : "region.sweet"))
                                        .unbroken());
                blocks.add(withFigures(regions, OfRegion::figures, row -> result)
                        .table(words.say("caption.by_region", property)));
            }
        }
        if (!addedIds.isEmpty()) {
            blocks.add(0, new Block.Paragraph(words.say("breakdowns.added")));
            blocks.add(added.table());
        }
        if (!blocks.isEmpty() && record.results().stream().anyMatch(result -> result.limit() != null)) {
            blocks.add(0, new Block.Paragraph(words.say("breakdowns.intro")));
        }
        return blocks;
    }

    /** The limit on the combined error is for all points together, so a part that exceeds it is not marked. */
    private <T> Columns<T> withFigures(
            Columns<T> columns, Function<T, Figures> figures, Function<T, PropertyResult> whole) {
        Notation notation = words.notation();
        columns.numbers("points", row -> notation.count(figures.apply(row).n()))
                .numbers("systematic", row -> notation.signed(figures.apply(row).systematic(), null))
                .numbers("standard", row -> notation.percent(figures.apply(row).standard(), null));
        if (supplement.showsReferenceError()) {
            columns.numbers(
                    "reference_error", row -> notation.exact(figures.apply(row).referenceError()));
        }
        if (supplement.showsCombinedError()) {
            columns.cells(
                    "combined",
                    row -> Cell.number(notation.percent(
                                    figures.apply(row).combined(),
                                    whole.apply(row).limit()))
                            .strong());
        }
        return columns.cells("largest", row -> {
            Double largest = figures.apply(row).maxAbs();
            Double limit = whole.apply(row).maxDeviation();
            return Columns.breaks(largest, limit)
                    ? Columns.limited(largest, limit, words)
                    : Cell.number(notation.percent(largest, limit));
        });
    }

    List<Block> findings() {
        if (record.findings().isEmpty()) {
            return List.of();
        }
        Notation notation = words.notation();
        Block.Table table = new Columns<>(record.findings(), words)
                .cells(
                        "property",
                        finding -> Cell.text(words.name("property", finding.property()))
                                .noted(words.source(finding.source())))
                .ranges(Finding::property, Finding::covered)
                .numbers("points", finding -> notation.count(finding.n()))
                .numbers("stated", finding -> notation.exact(finding.stated()))
                .cells(
                        "measured",
                        finding -> Cell.number(notation.percent(finding.measured(), finding.stated()))
                                .noted(words.name("measure", finding.measure()))
                                .strong())
                .cells(
                        "finding",
                        finding -> Cell.text(
                                        words.say(finding.confirmed() ? "finding.confirmed" : "finding.not_confirmed"))
                                .badIf(!finding.confirmed()))
                .table("");
        return List.of(new Block.Paragraph(words.say("findings.intro")), table);
    }

    private Columns<PropertyResult> byProperty() {
        return new Columns<>(record.results(), words)
                .texts("property", result -> words.name("property", result.property()));
    }
}
