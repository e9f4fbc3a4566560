package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.harness.internal.input.table.NumberText;

/** What the numbers of a column show of it, whatever its heading says. */
record Amounts(List<Entry> entries) {
    record Entry(Meaning meaning, BigDecimal amount) {
        double value() {
            return NumberText.toDouble(amount);
        }

        double molarMass() {
            return ComponentNames.molarMass(meaning);
        }
    }

    /** Reports round their numbers, and give C6+ a molar mass of their own. */
    private static final double ALIKE = 0.02;

    private static final double SAME_GAS = 0.001;

    BigDecimal sum() {
        return entries.stream().map(Entry::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Natural gas is mostly one component; row numbers and uncertainties can reach the sum, but not that. */
    boolean couldBeAGas() {
        BigDecimal sum = sum();
        return Sums.isPlausible(sum)
                && entries.stream()
                        .anyMatch(entry -> entry.amount().add(entry.amount()).compareTo(sum) >= 0);
    }

    /** In g/mol or in kg/mol. */
    boolean areMolarMasses() {
        long alike = entries.stream()
                .filter(entry -> Math.abs(entry.value() / entry.molarMass() - 1) < ALIKE
                        || Math.abs(1000 * entry.value() / entry.molarMass() - 1) < ALIKE)
                .count();
        return alike > 1 && 2 * alike > entries.size();
    }

    /** Whether these are the same gas, but for their sum. */
    boolean areProportionalTo(Amounts other) {
        return distanceFrom(other, Entry::value) < SAME_GAS;
    }

    /** Whether these are the mass fractions of the gas whose mole fractions the other column has. */
    boolean areMassFractionsOf(Amounts moles) {
        return distanceFrom(moles, entry -> entry.value() * entry.molarMass())
                < 2 * ALIKE * distanceFrom(moles, Entry::value);
    }

    /** The sum of the differences between the two columns' shares of their own sums; NaN if their rows differ. */
    private double distanceFrom(Amounts other, ToDoubleFunction<Entry> weight) {
        if (other.entries.size() != entries.size()) {
            return Double.NaN;
        }
        double sum = NumberText.toDouble(sum());
        double otherSum = other.entries.stream().mapToDouble(weight).sum();
        return IntStream.range(0, entries.size())
                .mapToDouble(i ->
                        Math.abs(entries.get(i).value() / sum - weight.applyAsDouble(other.entries.get(i)) / otherSum))
                .sum();
    }
}
