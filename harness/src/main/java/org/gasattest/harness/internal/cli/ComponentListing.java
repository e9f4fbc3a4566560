package org.gasattest.harness.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.candidates.quality.PureGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.TextTable;

/** Tables 1 and 2 of GOST 30319.1-96, side by side. */
public final class ComponentListing {
    private ComponentListing() {}

    public static void print(PrintWriter out) {
        TextTable table = new TextTable(List.of(
                "component",
                "M",
                "rho_ideal",
                "z_c",
                "sqrt_b",
                "rho_c",
                "error",
                "T_crit",
                "p_crit",
                "T_boil",
                "H_sup",
                "H_inf",
                "H_error"));
        for (Component component : Component.values()) {
            table.add(cells(component.id(), PureGas.of(component)));
        }
        table.add(cells("(air)", PureGas.air()));
        table.print(out);
        out.println();
        out.println("Tables 1 and 2 of GOST 30319.1-96, in kg/kmol, kg/m3, K, MPa and MJ/m3; errors are in percent.");
        out.println("They lack neopentane, n_nonane and n_decane, whose rows are estimates.");
    }

    private static List<String> cells(String name, PureGas gas) {
        return List.of(
                name,
                Decimals.plain(gas.molarMass()),
                Decimals.plain(gas.idealDensity()),
                Decimals.plain(gas.compressionFactor()),
                text(gas.summationFactor()),
                Decimals.plain(gas.standardDensity()),
                text(gas.compressionFactorError()),
                text(gas.criticalTemperature()),
                text(gas.criticalPressure()),
                text(gas.boilingPoint()),
                Decimals.plain(gas.superiorHeatingValue()),
                Decimals.plain(gas.inferiorHeatingValue()),
                text(gas.heatingValueError()));
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? Decimals.plain(value.getAsDouble()) : "";
    }
}
