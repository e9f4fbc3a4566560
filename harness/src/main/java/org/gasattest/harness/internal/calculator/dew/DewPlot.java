package org.gasattest.harness.internal.calculator.dew;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.phase.Phase;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.plot.EnvelopePlot;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** Puts a gas's two-phase region, its extremes and perhaps one state on a plot. */
public final class DewPlot {
    private static final int WATER_POINTS = 24;

    /** How far the plot reaches beyond its coldest point, in K, to show how the region closes. */
    private static final double COLD_MARGIN = 15;

    private DewPlot() {}

    /**
     * An SVG document, which also serves inline. It has no style sheet and no script.
     *
     * @param marked a state to mark and to label with its phase
     */
    public static String svg(Dew dew, @Nullable State marked, Language language) {
        Messages words = Messages.of(language);
        List<State> water = waterCurve(dew, marked);
        List<State> shown = Stream.of(dew.curve().points().stream(), water.stream(), Stream.ofNullable(marked))
                .flatMap(states -> states)
                .toList();
        double coldest = shown.stream().mapToDouble(State::temperature).min().orElse(200) - COLD_MARGIN;
        EnvelopePlot plot = new EnvelopePlot(shown, coldest, Wording.of(language));
        plot.region(
                dew.curve().envelope(coldest),
                dew.curve().points(),
                words.say("dew.plot.region"),
                words.say("dew.plot.curve"));
        plot.dashedCurve(water, words.say("dew.plot.water"));
        dew.curve()
                .cricondentherm()
                .ifPresent(at -> plot.extreme(at, words.say("dew.plot.warmest", rounded(at.temperature(), 1))));
        dew.curve()
                .cricondenbar()
                .ifPresent(at -> plot.extreme(at, words.say("dew.plot.highest", rounded(at.pressure(), 2))));
        if (marked != null) {
            plot.state(marked, words.say(label(marked, dew.diagram().phase(marked.pressure(), marked.temperature()))));
        }
        if (dew.isLumped()) {
            plot.remark(words.say("dew.plot.lumped"));
        }
        plot.remark(words.say("dew.plot.solids"));
        return plot.toSvg(words.say("dew.plot.title"));
    }

    private static List<State> waterCurve(Dew dew, @Nullable State marked) {
        double top = Math.max(dew.highestPressure(), marked == null ? 0 : marked.pressure());
        top = Math.min(top, PhaseDiagram.PRESSURE.max());
        List<State> curve = new ArrayList<>();
        for (int i = 1; i <= WATER_POINTS; i++) {
            // Close together at low pressure, where the curve bends.
            double pressure = top * i * i / (WATER_POINTS * WATER_POINTS);
            dew.curve().waterTemperature(pressure).ifPresent(found -> curve.add(new State(pressure, found)));
        }
        return curve;
    }

    private static Message label(State state, Phase phase) {
        return Message.of("dew.state." + phase.id(), rounded(state.pressure(), 4), rounded(state.temperature(), 2));
    }

    private static double rounded(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
    }
}
