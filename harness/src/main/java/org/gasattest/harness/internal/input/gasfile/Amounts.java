package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.List;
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

    /** Whether these are the mass fractions of the gas whose mole fractions the other column has. */
    boolean areMassFractionsOf(Amounts moles) {
        if (moles.entries.size() != entries.size()) {
            return false;
        }
        double mass = moles.entries.stream()
                .mapToDouble(entry -> entry.value() * entry.molarMass())
                .sum();
        double sum = NumberText.toDouble(sum());
        double moleSum = NumberText.toDouble(moles.sum());
        double fromMass = 0;
        double fromMoles = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry other = moles.entries.get(i);
            fromMass += Math.abs(entries.get(i).value() / sum - other.value() * other.molarMass() / mass);
            fromMoles += Math.abs(entries.get(i).value() / sum - other.value() / moleSum);
        }
        return fromMass < 2 * ALIKE * fromMoles;
    }
}
