package org.gasattest.reports.internal.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.gasattest.reference.Component;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Block.Field;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Wording;

/** How far a test went in composition, points and phase. A gas counts only where some point of it was compared. */
record Extent(AttestationRecord record, Wording words) {
    /** Where the components are too many for page 1, it names these. */
    private static final Set<Component> CHIEF = Set.of(
            Component.METHANE,
            Component.ETHANE,
            Component.PROPANE,
            Component.NITROGEN,
            Component.CARBON_DIOXIDE,
            Component.HYDROGEN);

    private static final int MOST_NAMED = 10;
    private static final MathContext UP = new MathContext(3, RoundingMode.CEILING);
    private static final MathContext DOWN = new MathContext(3, RoundingMode.FLOOR);

    /** The least and the greatest mole fraction of a component, and how many gases hold any. */
    private record Span(Component component, double least, double greatest, long holding) {}

    List<Field> inBrief(Contents contents) {
        List<Field> fields = new ArrayList<>();
        Cell composition = Cell.text(byProperty(result -> composition(testedFor(result), contents)))
                .styled("items");
        boolean hasAdded = record.mixtures().stream().anyMatch(mixture -> mixture.purpose() != null);
        fields.add(field(
                "composition", hasAdded && hasStates() ? composition.noted(words.say("extent.added")) : composition));
        fields.add(field("sulfide", Cell.text(byProperty(result -> sulfide(testedFor(result))))));
        fields.add(field("points", points()));
        if (hasStates()) {
            fields.add(field("phase", Cell.text(phase())));
        }
        String conditions = record.plan().conditions();
        if (conditions != null) {
            fields.add(field("conditions", Cell.text(conditions).noted(words.say("extent.conditions"))));
        }
        return fields;
    }

    /** False for a test of properties that depend on the composition alone, as those of ISO 6976 do. */
    boolean hasStates() {
        return record.results().isEmpty()
                || record.results().stream()
                        .anyMatch(result -> result.property().dependsOnState());
    }

    List<Block> inFull() {
        List<Span> spans = spans(record.results().stream()
                .flatMap(result -> testedFor(result).stream())
                .distinct()
                .toList());
        Notation notation = words.notation();
        return spans.isEmpty()
                ? List.of()
                : List.of(new Columns<>(spans, words)
                        .texts("component", span -> words.name("component", span.component))
                        .numbers(
                                "from",
                                span -> notation.quantity(percent(span.least).doubleValue()))
                        .numbers(
                                "to",
                                span -> notation.quantity(percent(span.greatest).doubleValue()))
                        .numbers("holding", span -> notation.count(span.holding))
                        .table(words.say("caption.extent")));
    }

    private List<Mixture> testedFor(PropertyResult result) {
        Set<String> compared = result.byMixture().stream()
                .filter(each -> each.figures().n() > 0)
                .map(PropertyResult.OfMixture::mixture)
                .collect(Collectors.toSet());
        return record.mixtures().stream()
                .filter(mixture -> compared.contains(mixture.id()))
                .toList();
    }

    private static List<Span> spans(List<Mixture> gases) {
        List<Span> spans = new ArrayList<>();
        for (Component component : Component.values()) {
            double[] fractions = gases.stream()
                    .mapToDouble(gas -> gas.composition().getOrDefault(component, 0.0))
                    .sorted()
                    .toArray();
            long holding = Arrays.stream(fractions).filter(each -> each > 0).count();
            if (holding > 0) {
                spans.add(new Span(component, fractions[0], fractions[fractions.length - 1], holding));
            }
        }
        return spans;
    }

    private String composition(List<Mixture> gases, Contents contents) {
        List<Span> spans = spans(gases);
        List<Span> named = spans.stream()
                .filter(span -> spans.size() <= MOST_NAMED || CHIEF.contains(span.component))
                .toList();
        String text = named.stream()
                .map(span -> words.say("extent.amount", words.name("component", span.component), inward(span)))
                .collect(Collectors.joining("; "));
        if (named.size() < spans.size()) {
            String others = Integer.toString(spans.size() - named.size());
            return words.say("extent.more", text, others, contents.numberOf("conditions"));
        }
        return spans.isEmpty() ? Notation.NONE : text;
    }

    /** Rounded inwards, so that the range printed is never wider than the range tested. */
    private String inward(Span span) {
        BigDecimal least = percent(span.least);
        BigDecimal greatest = percent(span.greatest);
        boolean isWide = least.round(UP).compareTo(greatest.round(DOWN)) < 0;
        return words.notation()
                .range(Range.of(
                        (isWide ? least.round(UP) : least).doubleValue(),
                        (isWide ? greatest.round(DOWN) : greatest).doubleValue()));
    }

    private static BigDecimal percent(double fraction) {
        return Numbers.decimal(fraction).movePointRight(2);
    }

    private String sulfide(List<Mixture> gases) {
        Notation notation = words.notation();
        return spans(gases).stream()
                .filter(span -> span.component == Component.HYDROGEN_SULFIDE)
                .findFirst()
                .map(span -> words.say(
                        "extent.sour",
                        notation.quantity(percent(span.greatest).round(DOWN).doubleValue()),
                        notation.count(span.holding),
                        notation.count(gases.size())))
                .orElse(gases.isEmpty() ? Notation.NONE : words.say("extent.sweet"));
    }

    private Cell points() {
        Notation notation = words.notation();
        String counts = counts(result -> result.figures().n());
        boolean alike = record.results().size() > 1
                && record.results().stream()
                                .map(result -> result.figures().n())
                                .distinct()
                                .count()
                        == 1;
        Plan plan = record.plan();
        return Cell.text(alike ? words.say("extent.each", counts) : counts)
                .noted(words.say(
                        "extent.test_set",
                        Integer.toString(plan.testSet()),
                        Long.toString(plan.seed()),
                        notation.count(record.mixtures().size())));
    }

    private String phase() {
        return record.plan().phase() == Plan.PhaseRule.GAS
                ? words.say("extent.gas_only", counts(PropertyResult::notGas))
                : words.say("extent.any_phase");
    }

    private String counts(ToIntFunction<PropertyResult> countOf) {
        return byProperty(result -> words.notation().count(countOf.applyAsInt(result)), "extent.count_for", "; ");
    }

    private String byProperty(Function<PropertyResult, String> textOf) {
        return byProperty(textOf, "extent.for", ". ");
    }

    /** One text where the properties agree, and otherwise each text with the symbols that it holds for. */
    private String byProperty(Function<PropertyResult, String> textOf, String key, String separator) {
        Map<String, List<String>> symbols = new LinkedHashMap<>();
        for (PropertyResult result : record.results()) {
            symbols.computeIfAbsent(textOf.apply(result), text -> new ArrayList<>())
                    .add(words.name("symbol", result.property()));
        }
        return symbols.entrySet().stream()
                .map(each -> symbols.size() == 1
                        ? each.getKey()
                        : words.say(key, String.join(", ", each.getValue()), each.getKey()))
                .collect(Collectors.joining(separator));
    }

    private Field field(String key, Cell value) {
        return new Field(words.say("field." + key), value);
    }
}
