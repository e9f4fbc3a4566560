package org.gasattest.harness.internal.attestation.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Percent;

/**
 * One component, or two together, without which the deviations are far smaller.
 *
 * @param elsewhere in percent, the largest deviation in a gas that lacks any of them
 * @param largest in percent, the largest deviation of all
 */
public record Culprits(List<Component> components, double elsewhere, double largest) {

    /** In percent. Programs that differ by less are the same but for their solvers' tolerance. */
    public static final double EXACT = 1e-6;

    /** In percent. Exact programs agree to a tenth of this, so anything more may be the trace of a fault. */
    private static final double NOISE = 1e-7;

    /** How many times smaller the deviations must be without a component. */
    public static final double DROP = 30;

    /** A second component is named if its absence does as much, within this factor. */
    static final double ALIKE = 3;

    /** Fewer points without a component show nothing. */
    private static final int FEWEST_WITHOUT = 5;

    static Optional<Culprits> among(List<Sample> samples, Method reference) {
        double largest = largest(samples);
        Map<Component, Double> without = new EnumMap<>(Component.class);
        for (Component component : inputsOf(reference)) {
            List<Sample> lacking =
                    samples.stream().filter(at -> at.fraction(component) == 0).toList();
            double left = largest(lacking);
            if (lacking.size() >= FEWEST_WITHOUT && largest >= DROP * Math.max(EXACT, left)) {
                without.put(component, left);
            }
        }
        return leavingLeast(without, largest).filter(found -> found.showInRicherGases(samples));
    }

    /** Most gases hold the common components, so a few gases that fail for another reason may share them by chance. */
    private boolean showInRicherGases(List<Sample> samples) {
        Map<Gas, Double> byGas = samples.stream()
                .collect(Collectors.toMap(
                        Sample::gas, at -> Math.abs(at.point().deviation()), Math::max, LinkedHashMap::new));
        double inWorst = amountIn(
                Collections.max(byGas.entrySet(), Map.Entry.comparingByValue()).getKey());
        List<Boolean> standOut = byGas.entrySet().stream()
                .filter(each -> amountIn(each.getKey()) >= inWorst)
                .map(each -> each.getValue() > Math.max(ALIKE * elsewhere, NOISE))
                .toList();
        return Collections.frequency(standOut, true) >= 2 * Collections.frequency(standOut, false);
    }

    private double amountIn(Gas gas) {
        return components.stream()
                .mapToDouble(gas.composition().orElseThrow()::fraction)
                .reduce(1, (a, b) -> a * b);
    }

    /** Of components with the deviation that is left without each, the one or two that leave the least. */
    public static Optional<Culprits> leavingLeast(Map<Component, Double> without, double largest) {
        double least = without.values().stream().min(Double::compare).orElse(0.0);
        Map<Component, Double> named = new LinkedHashMap<>(without);
        named.values().removeIf(left -> left > Math.max(ALIKE * least, NOISE));
        return named.isEmpty() || named.size() > 2
                ? Optional.empty()
                : Optional.of(new Culprits(List.copyOf(named.keySet()), Collections.max(named.values()), largest));
    }

    /** The components that a method tells apart, without methane. */
    public static List<Component> inputsOf(Method method) {
        return method.input() == Method.Input.COMPOSITION
                ? List.of(Component.values()).subList(1, Component.values().length)
                : List.of(Component.NITROGEN, Component.CARBON_DIOXIDE, Component.HYDROGEN);
    }

    private static double largest(List<Sample> samples) {
        return samples.stream()
                .mapToDouble(at -> Math.abs(at.point().deviation()))
                .max()
                .orElse(0);
    }

    boolean areIn(Gas gas) {
        return components.stream()
                .allMatch(each -> gas.composition().orElseThrow().fraction(each) > 0);
    }

    Note note(Property property) {
        String bound = roundedUp(Math.max(EXACT, elsewhere)).toPlainString();
        return components.size() == 1
                ? Notes.of("diagnosis.only-with", property, bound, Percent.of(largest), components.get(0))
                : Notes.of(
                        "diagnosis.only-with-both",
                        property,
                        bound,
                        Percent.of(largest),
                        components.get(0),
                        components.get(1));
    }

    /** To two digits, so that it stays a bound. */
    private static BigDecimal roundedUp(double percent) {
        return Numbers.decimal(percent)
                .round(new MathContext(2, RoundingMode.UP))
                .stripTrailingZeros();
    }
}
