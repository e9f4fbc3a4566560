package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.substance.VolumeFractions;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Gathers the amounts of one gas as they are typed, and turns them into mole fractions. */
final class Analysis {
    /** An amount that is not in ppm, with the note that says what its group counts as. */
    private record Given(
            String name,
            Meaning meaning,
            BigDecimal amount,
            @Nullable Note ofGroup) {}

    /** Of a subtotal, against the sum of its rounded parts. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.03");

    private static final Pattern AFTER_THE_NUMBER = Pattern.compile(" ?(%|ppmv?)? ?(±.*|\\+/-.*)?$");
    private static final Pattern NOTHING = Pattern.compile("[-–—]?");

    private final Map<String, String> names = new HashMap<>();
    private final Map<Component, BigDecimal> amounts = new EnumMap<>(Component.class);
    private final Map<Component, BigDecimal> partsPerMillion = new EnumMap<>(Component.class);
    private final List<NamedGas.Amount> typed = new ArrayList<>();
    private final List<Given> given = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    /** A number, perhaps with a percent sign or its uncertainty. No amount has thousands, so a comma is decimal. */
    static Optional<BigDecimal> amountIn(String cell) {
        return NumberText.read(cell)
                .or(() -> NumberText.read(AFTER_THE_NUMBER.matcher(cell).replaceFirst("")));
    }

    /** A refusal names the component, and leaves the place to the caller. */
    void add(String name, Meaning meaning, String cell, boolean underPartsPerMillion) {
        boolean inPartsPerMillion = underPartsPerMillion || HeadingWords.isPartsPerMillion(cell);
        Component component = meaning.component();
        String earlier = names.put(component.id() + meaning.group(), name);
        if (earlier != null) {
            throw BadInputException.of(
                    "gasfile.given_twice", component, CellText.shortened(earlier), CellText.shortened(name));
        }
        BigDecimal amount = amountIn(cell).orElseGet(() -> zeroFor(component, cell));
        if (amount.signum() < 0) {
            throw BadInputException.of("gasfile.negative_amount", component, cell);
        }
        if (inPartsPerMillion && NumberText.mayBeThousands(cell.replaceFirst(" ?ppmv?$", ""))) {
            throw new BadInputException(NumberText.ambiguity(cell));
        }
        typed.add(new NamedGas.Amount(name, cell, component));
        (inPartsPerMillion ? partsPerMillion : amounts).merge(component, amount, BigDecimal::add);
        if (meaning.byFormula()) {
            notes.add(Notes.of("gas.by_formula", CellText.shortened(name), component));
        }
        Note ofGroup = null;
        StatedSplit split = meaning.split();
        if (!meaning.group().isEmpty() && amount.signum() > 0) {
            ofGroup = split == null
                    ? Notes.of("gas.group", CellText.shortened(name), component)
                    : Notes.of("gas.split", CellText.shortened(name), component, split.heaviest());
            notes.add(ofGroup);
        }
        if (!inPartsPerMillion) {
            given.add(new Given(name, meaning, amount, ofGroup));
        } else if (split != null) {
            split.spread(amount, partsPerMillion);
        }
    }

    /** An extended analysis may give C6+ and also its parts. The sum of the gas must show that it counts them twice. */
    private void dropSubtotals() {
        for (Given group : List.copyOf(given)) {
            if (group.ofGroup() != null
                    && Sums.isHelpedBy(sum(), group.amount().negate())
                    && Sums.isWhole(sum().subtract(group.amount()))
                    && isSumOfParts(group)) {
                given.remove(group);
                typed.removeIf(each -> each.name().equals(group.name()));
                amounts.merge(group.meaning().component(), group.amount().negate(), BigDecimal::add);
                notes.set(notes.indexOf(group.ofGroup()), Notes.of("gas.subtotal", CellText.shortened(group.name())));
            }
        }
    }

    /** Its parts are its isomers, or all that is about as heavy or heavier: benzene is a C6 too. */
    private boolean isSumOfParts(Given group) {
        double mass = ComponentNames.molarMass(group.meaning());
        return DoubleStream.of(mass + 1, Double.MAX_VALUE).anyMatch(heaviest -> {
            List<BigDecimal> parts = given.stream()
                    .filter(each -> !each.name().equals(group.name()))
                    .filter(each -> Range.of(mass - 9, heaviest).contains(ComponentNames.molarMass(each.meaning())))
                    .map(Given::amount)
                    .filter(amount -> amount.signum() > 0)
                    .toList();
            BigDecimal excess = parts.stream().reduce(group.amount().negate(), BigDecimal::add);
            return parts.size() > 1 && excess.abs().compareTo(group.amount().multiply(ROUNDING)) <= 0;
        });
    }

    private BigDecimal zeroFor(Component component, String cell) {
        if (NOTHING.matcher(cell).matches()) {
            notes.add(Notes.of("gas.no_value", component));
        } else if (HeadingWords.isNotFound(cell)) {
            notes.add(Notes.of("gas.below_detection", component, CellText.shortened(cell)));
        } else {
            throw new BadInputException(NumberText.whyNot(cell).at(component));
        }
        return BigDecimal.ZERO;
    }

    /** Whether the cell says that there is none of something. */
    static boolean isNone(String cell) {
        return amountIn(cell).map(amount -> amount.signum() == 0).orElseGet(() -> HeadingWords.isNotFound(cell));
    }

    /** What is absent changes nothing, whatever it is. */
    void addUnknownAtZero(String name) {
        notes.add(Notes.of("gas.unknown_at_zero", CellText.shortened(name)));
    }

    void note(Note note) {
        notes.add(note);
    }

    /** Without what is given in ppm. */
    BigDecimal sum() {
        return Sums.of(amounts);
    }

    /** A refusal begins with the place. */
    NamedGas finish(String name, Message place, Basis stated, GasReading reading) {
        Basis basis = stated.or(reading.basis());
        if (basis == Basis.MASS || reading.basis() == Basis.MASS) {
            throw BadInputException.of("gasfile.mass_fractions", place);
        }
        if (reading.basis().or(basis) != basis) {
            throw BadInputException.of("gasfile.other_basis_stated", place);
        }
        dropSubtotals();
        for (Given each : given) {
            StatedSplit split = each.meaning().split();
            if (split != null) {
                split.spread(each.amount(), amounts);
            }
        }
        Map<Component, BigDecimal> all = new EnumMap<>(amounts);
        BigDecimal millionth = Sums.wholeFor(sum()).movePointLeft(6);
        partsPerMillion.forEach(
                (component, amount) -> all.merge(component, amount.multiply(millionth), BigDecimal::add));
        Map<Component, Double> fractions = Sums.fractions(all, place, reading.normalize(), notes);
        if (basis == Basis.VOLUME) {
            notes.add(Notes.of("gas.by_volume"));
            return new NamedGas(
                    name, VolumeFractions.toMoles(fractions), List.copyOf(notes), basis, List.copyOf(typed));
        }
        return new NamedGas(name, Composition.of(fractions), List.copyOf(notes), basis, List.copyOf(typed));
    }
}
