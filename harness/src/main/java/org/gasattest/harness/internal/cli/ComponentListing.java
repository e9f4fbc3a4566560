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
        out.println("The rows from 2_methylpentane on are derived from ISO 6976:2016, at 25/20.");
    }

    private static List<String> cells(String name, PureGas gas) {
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
