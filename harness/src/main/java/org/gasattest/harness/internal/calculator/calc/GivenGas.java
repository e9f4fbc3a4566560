package org.gasattest.harness.internal.calculator.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;

/**
 * A gas to calculate for.
 *
 * @param name the user's own text; empty where there is only one gas
 * @param notes how its analysis was read
 */
public record GivenGas(String name, Gas gas, List<Note> notes) {
    public GivenGas(String name, Gas gas) {
        this(name, gas, List.of());
    }

    /**
     * The gases of a file or a list. How they were read goes into the remarks.
     *
     * @param standardDensity a measured one, in kg/m3, for a single analysis
     */
    public static List<GivenGas> of(List<NamedGas> analyses, OptionalDouble standardDensity, Remarks remarks) {
        if (standardDensity.isPresent() && analyses.size() > 1) {
            throw BadInputException.of("gas_flag.density_for_one", analyses.size());
        }
        // A footnote, or whatever else holds for every gas of the file, is said once.
        List<Note> ofAll = new ArrayList<>(analyses.get(0).notes());
        analyses.forEach(analysis -> ofAll.retainAll(analysis.notes()));
        remarks.addAll("", ofAll);
        List<GivenGas> gases = new ArrayList<>();
        for (NamedGas analysis : analyses) {
            String name = analyses.size() > 1 ? analysis.name() : "";
            remarks.addAll(
                    name,
                    analysis.notes().stream()
                            .filter(note -> !ofAll.contains(note))
                            .toList());
            Gas gas = standardDensity.isPresent()
                    ? Gas.of(analysis.composition(), standardDensity.getAsDouble())
                    : Gas.of(analysis.composition());
            gases.add(new GivenGas(name, gas, analysis.notes()));
        }
        return gases;
    }

    /** Refuses a gas that is known by a few figures alone, with the given reason. */
    public Composition requireComposition(Message otherwise) {
        return gas.composition().orElseThrow(() -> new BadInputException(otherwise));
    }

    /** Names a state of this gas in a message. */
    Message at(double pressure, double temperature) {
        return Message.joined(", ", List.of(Message.just(name), Message.of("calc.state", pressure, temperature)));
    }

    /** The message, after the name of this gas if it has one. */
    public Message about(Message message) {
        return name.isEmpty() ? message : message.at(name);
    }

    /** The mole fraction of a typed percentage, such as {@code 0,9 %}. The message calls it by the given name. */
    public static double fraction(String name, String percent) {
        String number = percent.replaceFirst("\\h*%$", "");
        double fraction;
        try {
            fraction = NumberText.toDouble(NumberText.parse(number).movePointLeft(2));
        } catch (BadInputException bad) {
            throw bad.at(name);
        }
        if (fraction < 0 || fraction > 1) {
            throw BadInputException.of("gas_flag.percent_range", name, number);
        }
        return fraction;
    }
}
