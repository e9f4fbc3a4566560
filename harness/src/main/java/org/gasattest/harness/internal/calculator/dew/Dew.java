package org.gasattest.harness.internal.calculator.dew;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.phase.DewCurve;
import org.gasattest.reference.phase.PhaseDiagram;

/**
 * Where one gas condenses, by GERG-2008.
 *
 * @param name the user's own text; empty where there is only one gas
 * @param isLumped whether a group such as C6+ was counted as its lightest alkane
 */
public record Dew(String name, PhaseDiagram diagram, DewCurve curve, boolean isWet, boolean isLumped) {
    /** What holds for every gas. */
    public static final Message MODEL = Message.of("dew.model");

    /** Water condenses above the cricondenbar too, so a wet gas is shown at least up to this pressure, in MPa. */
    private static final double WET_UP_TO = 12;

    /**
     * The dew temperatures in K at one pressure in MPa.
     *
     * @param temperature of any condensate but water
     */
    public record Isobar(double pressure, OptionalDouble temperature, OptionalDouble ofWater) {}

    /** Throws {@link RefusalException} if GERG-2008 does not cover the gas, or a search does not settle. */
    public static Dew of(GivenGas gas) {
        Composition composition = gas.requireComposition(Message.of("dew.needs_composition"));
        PhaseDiagram diagram = PhaseDiagram.of(composition);
        return new Dew(
                gas.name(),
                diagram,
                diagram.dewCurve(),
                composition.fraction(Component.WATER) > 0,
                NamedGas.lumpsHeavyEnd(gas.notes()));
    }

    /** Throws {@link RefusalException} for a pressure that GERG-2008 does not cover. */
    public Isobar at(double pressure) {
        return new Isobar(pressure, curve.temperature(pressure), curve.waterTemperature(pressure));
    }

    /** 0.1, 0.5 and each whole MPa up to the end of the curve. */
    public List<Double> usualPressures() {
        List<Double> pressures = new ArrayList<>(List.of(0.1, 0.5));
        for (int whole = 1; whole <= highestPressure(); whole++) {
            pressures.add((double) whole);
        }
        return pressures;
    }

    double highestPressure() {
        return curve.points().stream().mapToDouble(State::pressure).reduce(isWet ? WET_UP_TO : 1, Math::max);
    }

    /** What a reader of this gas's results must know, beside the notes of its diagram and {@link #MODEL}. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (isLumped) {
            notes.add(Message.of("dew.lumped"));
        }
        if (isWet) {
            notes.add(Message.of("dew.water", DewCurve.COLDEST_WATER));
        }
        if (curve.cricondentherm().isEmpty()) {
            notes.add(Message.of("dew.none", PhaseDiagram.TEMPERATURE.min()));
        } else if (curve.cricondenbar().isEmpty()) {
            notes.add(Message.of("dew.open", PhaseDiagram.PRESSURE.max(), PhaseDiagram.TEMPERATURE.min()));
        }
        return notes;
    }
}
