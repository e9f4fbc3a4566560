package org.gasattest.reports.internal.certificate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.plot.Cells;
import org.gasattest.reports.internal.plot.ClaimPlot;
import org.gasattest.reports.internal.plot.Legend;
import org.gasattest.reports.internal.plot.SpreadPlot;
import org.gasattest.reports.internal.plot.StateMap;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Case;
import org.gasattest.reports.internal.record.PropertySurvey.Claim;
import org.gasattest.reports.internal.record.PropertySurvey.Spread;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The three parts of a survey: the worst case, the effect of the draw, and where a bound holds. */
record SurveySection(List<PropertySurvey> surveys, List<PropertyResult> results, Plan.PhaseRule phase, Wording words) {
    static SurveySection of(AttestationRecord record, Wording words) {
        return new SurveySection(
                requireNonNullElse(record.survey(), List.of()),
                record.results(),
                record.plan().phase(),
                words);
    }

    boolean dependsOnDraw() {
        return surveys.stream()
                .anyMatch(each -> each.spread() != null && each.spread().dependsOnDraw());
    }

    /** Whether the scan itself breaks a limit, or some property breaks one on every set of mixtures. */
    boolean failsOnAnyDraw() {
        return surveys.stream().anyMatch(survey -> {
            Case worst = survey.worst();
            Spread spread = survey.spread();
            Double limit = ofResult(survey, PropertyResult::maxDeviation);
            Double passing = spread == null || spread.dependsOnDraw() ? null : spread.sharePassing();
            return Columns.breaks(worst == null ? null : worst.deviation(), limit)
                    || (limit != null && survey.unanswered() > 0)
                    || (passing != null && passing == 0);
        });
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(
                paragraph("survey.intro"),
                paragraph(phase == Plan.PhaseRule.GAS ? "survey.gas_only" : "survey.condensation")));
        addWorstCases(blocks);
        addSpreads(blocks);
        addRanges(blocks);
        return blocks;
    }

    private void addWorstCases(List<Block> blocks) {
        Notation notation = words.notation();
        blocks.add(new Block.Heading(words.say("survey.worst")));
        blocks.add(paragraph("survey.worst_intro"));
        blocks.add(new Columns<>(surveys, words)
                .texts("property", this::property)
                .numbers("scanned", survey -> notation.count(survey.states()))
                .numbers("further", survey -> notation.count(survey.furtherStates()))
                .cells(
                        "unanswered",
                        survey ->
                                Cell.number(notation.count(survey.unanswered())).badIf(survey.unanswered() > 0))
                .cells("worst", survey -> {
                    Double deviation =
                            survey.worst() == null ? null : survey.worst().deviation();
                    Double limit = ofResult(survey, PropertyResult::maxDeviation);
                    Cell cell = Columns.limited(deviation, limit, words).strong();
                    return new Cell(notation.signed(deviation, limit), cell.note(), cell.style(), "");
                })
                .numbersOf("p", PropertySurvey::worst, worst -> notation.quantity(worst.pressure()))
                .numbersOf("t", PropertySurvey::worst, worst -> notation.quantity(worst.temperature()))
                .table(""));
        addCases(blocks, PropertySurvey::worst, "caption.worst_gases", "survey.reproduce");
        addCases(blocks, PropertySurvey::firstUnanswered, "caption.unanswered_gases", "survey.first_unanswered");
        for (PropertySurvey survey : surveys) {
            Cells cells = Cells.of(survey.map());
            if (!cells.isEmpty()) {
                StateMap map =
                        new StateMap(cells, ofResult(survey, it -> PlotSection.deviationLimit(it, words)), words);
                Legend legend = new Legend();
                map.explainIn(legend);
                blocks.add(Block.Figure.of(
                        words.say("caption.survey_map", property(survey)), List.of(map.toSvg(), legend.toSvg(words))));
            }
        }
    }

    private void addCases(
            List<Block> blocks, Function<PropertySurvey, @Nullable Case> caseOf, String caption, String lead) {
        // z, K and density often share their case, which is then shown once.
        Map<List<Object>, List<PropertySurvey>> sharing = new LinkedHashMap<>();
        for (PropertySurvey survey : surveys) {
            Case found = caseOf.apply(survey);
            if (found != null) {
                List<Object> place =
                        List.of(found.composition(), found.pressure(), found.temperature(), found.commands());
                sharing.computeIfAbsent(place, key -> new ArrayList<>()).add(survey);
            }
        }
        List<Mixture> gases = new ArrayList<>();
        List<Block> commands = new ArrayList<>();
        for (List<PropertySurvey> alike : sharing.values()) {
            Case found = Objects.requireNonNull(caseOf.apply(alike.get(0)));
            String symbols = alike.stream()
                    .map(survey -> words.name("symbol", survey.property()))
                    .collect(Collectors.joining(", "));
            gases.add(new Mixture(symbols, null, null, found.rhoC(), found.composition()));
            String text = words.say(
                    lead,
                    symbols,
                    words.notation().quantity(found.pressure()),
                    words.notation().quantity(found.temperature()));
            commands.add(new Block.Commands(text, found.commands()));
        }
        blocks.addAll(GasTable.of(gases, words.say(caption), true, words));
        blocks.addAll(commands);
    }

    private void addSpreads(List<Block> blocks) {
        blocks.add(new Block.Heading(words.say("survey.spread")));
        List<Drawn> drawn = new ArrayList<>();
        for (PropertySurvey survey : surveys) {
            if (survey.spread() != null) {
                drawn.add(new Drawn(survey, survey.spread(), ofResult(survey, PropertyResult::limit)));
            }
        }
        if (drawn.isEmpty()) {
            blocks.add(paragraph("survey.no_spread"));
            return;
        }
        blocks.add(paragraph("survey.spread_intro"));
        blocks.add(spreadTable(drawn));
        blocks.add(new Block.Bullets(drawn.stream().map(this::standing).toList()));
        for (Drawn each : drawn) {
            blocks.add(Block.Figure.of(
                    words.say("caption.spread", property(each.survey())),
                    SpreadPlot.of(
                            each.spread(),
                            ofResult(each.survey(), it -> PlotSection.combinedLimit(it, words)),
                            words)));
        }
    }

    private Block spreadTable(List<Drawn> drawn) {
        Notation notation = words.notation();
        return new Columns<>(drawn, words)
                .texts("property", each -> property(each.survey()))
                .numbers("sets", each -> notation.count(each.spread().sets()))
                .numbers("least", each -> notation.percent(each.spread().min(), each.limit()))
                .numbers("lower", each -> notation.percent(each.spread().lowerPercentile(), each.limit()))
                .numbers("median", each -> notation.percent(each.spread().median(), each.limit()))
                .numbers("upper", each -> notation.percent(each.spread().upperPercentile(), each.limit()))
                .numbers("greatest", each -> notation.percent(each.spread().max(), each.limit()))
                .cells(
                        "own",
                        each -> Columns.limited(each.spread().ownCombined(), each.limit(), words)
                                .strong())
                .table(words.say("caption.spreads"));
    }

    /** Shares are given as counts, which cannot round to "all" or "none". */
    private String standing(Drawn drawn) {
        Spread spread = drawn.spread();
        String sets = words.notation().count(spread.sets());
        List<String> sentences = new ArrayList<>(List.of(property(drawn.survey()) + "."));
        if (spread.shareBelowOwn() != null) {
            sentences.add(words.say("survey.below_own", count(spread.shareBelowOwn(), spread), sets));
        }
        if (spread.sharePassing() != null) {
            sentences.add(words.say("survey.passing", count(spread.sharePassing(), spread), sets));
            String depends = failsOnAnyDraw() ? "survey.depends_in_part" : "survey.depends";
            sentences.add(words.say(spread.dependsOnDraw() ? depends : "survey.independent"));
        }
        return String.join(" ", sentences);
    }

    private String count(double share, Spread spread) {
        return words.notation().count(Math.round(share * spread.sets()));
    }

    private void addRanges(List<Block> blocks) {
        blocks.add(new Block.Heading(words.say("survey.ranges")));
        List<PropertySurvey> bounded =
                surveys.stream().filter(each -> !each.ranges().isEmpty()).toList();
        blocks.add(paragraph(bounded.isEmpty() ? "survey.no_bound" : "survey.ranges_intro"));
        for (PropertySurvey survey : bounded) {
            blocks.add(rangeTable(survey));
            List<String> flags = survey.ranges().stream()
                    .flatMap(range -> Optional.ofNullable(range.claim()).stream())
                    .map(Claim::flags)
                    .toList();
            Cells surveyed = Cells.of(survey.map());
            if (!flags.isEmpty()) {
                blocks.add(new Block.Commands(words.say("survey.flags"), flags));
            }
            if (!flags.isEmpty() && !surveyed.isEmpty()) {
                blocks.add(Block.Figure.of(
                        words.say("caption.claim_plots", property(survey)),
                        ClaimPlot.of(survey.ranges(), surveyed, words)));
            }
        }
    }

    private Block rangeTable(PropertySurvey survey) {
        Notation notation = words.notation();
        return new Columns<>(survey.ranges(), words)
                .texts("rho_c", range -> notation.range(range.rhoC()))
                .cells(
                        "bound",
                        range -> Cell.number(notation.exact(range.bound()))
                                .noted(words.say(range.stated() ? "survey.bound_stated" : "survey.bound_limit")))
                .numbers(
                        "pressure",
                        range -> range.claim() == null
                                ? words.say("survey.no_range")
                                : notation.range(range.claim().pressure()))
                .numbersOf("temperature", BandRange::claim, claim -> notation.range(claim.temperature()))
                .numbersOf("fresh", BandRange::claim, claim -> notation.count(claim.freshStates()))
                .numbers(
                        "largest",
                        range -> notation.percent(
                                range.claim() == null ? null : range.claim().largest(), range.bound()))
                .table(words.say("caption.claims", property(survey)));
    }

    private <T> @Nullable T ofResult(PropertySurvey survey, Function<PropertyResult, @Nullable T> part) {
        for (PropertyResult result : results) {
            if (result.property() == survey.property()) {
                return part.apply(result);
            }
        }
        return null;
    }

    private String property(PropertySurvey survey) {
        return words.name("property", survey.property());
    }

    private Block paragraph(String key) {
        return new Block.Paragraph(words.say(key));
    }

    private record Drawn(
            PropertySurvey survey, Spread spread, @Nullable Double limit) {}
}
