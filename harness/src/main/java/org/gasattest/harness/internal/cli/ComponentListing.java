package org.gasattest.harness.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.candidates.quality.PureGas;
import org.gasattest.harness.internal.calculator.calc.ShownTable;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;

/** Tables 1 and 2 of GOST 30319.1-96, side by side. */
final class ComponentListing {
    private ComponentListing() {}

    static void print(Terminal terminal) {
        List<Object> headings = List.of(
                Message.of("calc.column.component"),
                "M",
                "rho_ideal",
                "z_c",
                "sqrt_b",
                "rho_c",
                Message.of("methods.components.error"),
                "T_crit",
                "p_crit",
                "T_boil",
                "H_sup",
                "H_inf",
                "H_error");
        List<List<Object>> rows = new ArrayList<>();
        for (Component component : Component.values()) {
            rows.add(cells(component.id(), PureGas.of(component)));
        }
        rows.add(cells(Message.of("methods.components.air"), PureGas.air()));
        new ShownTable("", headings, rows).print(terminal.messages(), terminal.out());
        terminal.out().println();
        terminal.println(Message.of("methods.components.source"));
        terminal.println(Message.of("methods.components.estimates"));
        terminal.println(Message.of("methods.components.derived"));
    }

    private static List<Object> cells(Object name, PureGas gas) {
        return List.of(
                name,
                Decimals.plain(gas.molarMass()),
                rounded(gas.idealDensity()),
                rounded(gas.compressionFactor()),
                text(gas.summationFactor()),
                rounded(gas.standardDensity()),
                text(gas.compressionFactorError()),
                text(gas.criticalTemperature()),
                text(gas.criticalPressure()),
                text(gas.boilingPoint()),
                rounded(gas.superiorHeatingValue()),
                rounded(gas.inferiorHeatingValue()),
                text(gas.heatingValueError()));
    }

    /** No printed value has more digits; a derived one has all of them. */
    private static String rounded(double value) {
        return Decimals.significant(value, 6);
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? Decimals.plain(value.getAsDouble()) : "";
    }
}
