package org.gasattest.reference.internal.substance;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** Tables 1 and 2 of GOST 30319.1-96 with amendment 1, and stand-ins for the components that they lack. */
public final class Substances {
    /** Methanol's M is kept as printed, though it is truly 32.042: its densities are printed to match. */
    private static final String TABLE_1 = """
            gas               M        rho_ideal  z_c      sqrt_b   rho_c    error  T_k      p_k     T_boil
            methane           16.043   0.66692    0.9981   0.0436   0.6682   0.05   190.555  4.5988  111.65
            ethane            30.070   1.25004    0.9920   0.0894   1.2601   0.05   305.83   4.880   184.55
            propane           44.097   1.83315    0.9834   0.1288   1.8641   0.20   369.82   4.250   231.05
            n_butane          58.123   2.41623    0.9682   0.1783   2.4956   0.30   425.14   3.784   272.67
            isobutane         58.123   2.41623    0.971    0.1703   2.488    0.30   408.13   3.648   261.42
            n_pentane         72.150   2.99934    0.945    0.2345   3.174    -      469.69   3.364   309.19
            isopentane        72.150   2.99934    0.953    0.2168   3.147    -      460.39   3.381   301.02
            n_hexane          86.177   3.58246    0.919    0.2846   3.898    -      506.4    3.030   341.89
            n_heptane         100.204  4.16558    0.876    0.3521   4.755    -      539.2    2.740   371.58
            n_octane          114.231  4.74869    0.817    0.4278   5.812    -      568.4    2.490   398.83
            acetylene         26.038   1.08243    0.993    0.0837   1.090    0.10   308.33   6.139   189.15
            ethylene          28.054   1.16623    0.9940   0.0775   1.1733   0.10   282.35   5.042   169.44
            propylene         42.081   1.74935    0.985    0.1225   1.776    0.20   364.85   4.601   225.45
            benzene           78.114   3.24727    0.936    0.2530   3.469    -      562.16   4.898   353.25
            toluene           92.141   3.83039    0.892    0.3286   4.294    -      591.80   4.106   383.78
            hydrogen          2.0159   0.083803   1.0006   -0.0051  0.08375  0.05   33.2     1.297   20.35
            water             18.0153  0.74891    0.952    0.2191   0.787    -      647.14   22.064  373.15
            ammonia           17.0306  0.70798    0.989    0.1049   0.716    0.30   405.5    11.350  239.75
            methanol          34.042   1.41516    0.892    0.3286   1.587    -      512.64   8.092   337.85
            hydrogen_sulfide  34.082   1.41682    0.990    0.1000   1.4311   0.10   373.2    8.940   212.85
            methyl_mercaptan  48.109   1.99994    0.978    0.1483   2.045    0.10   470.0    7.230   279.10
            sulfur_dioxide    64.065   2.66324    0.980    0.1414   2.718    0.30   430.8    7.884   263.15
            helium            4.0026   0.16639    1.0005   0.0      0.16631  0.05   5.19     0.227   4.21
            neon              20.1797  0.83889    1.0005   0.0      0.8385   0.05   44.40    2.760   27.09
            argon             39.948   1.66068    0.9993   0.0265   1.6618   0.05   150.65   4.866   87.29
            carbon_monoxide   28.010   1.16440    0.9996   0.0200   1.1649   0.10   132.85   3.494   81.65
            nitrogen          28.0135  1.16455    0.9997   0.0173   1.16490  0.05   126.2    3.390   77.35
            air               28.9626  1.20400    0.99963  -        1.20445  0.05   132.5    3.766   78.85
            oxygen            31.9988  1.33022    0.9993   0.0265   1.33116  0.05   154.58   5.043   90.19
            carbon_dioxide    44.010   1.82954    0.9947   0.0728   1.8393   0.05   304.20   7.386   194.65
            """;

    /** The standard prints the iso forms under the names of the normal ones. */
    private static final String TABLE_2 = """
            gas               superior  inferior  error
            methane           37.04     33.37     0.1
            ethane            64.91     59.39     0.1
            propane           92.29     84.94     0.2
            n_butane          119.7     110.5     0.3
            isobutane         119.3     110.1     0.3
            n_pentane         147.0     136.0     -
            isopentane        146.8     135.7     -
            n_hexane          174.5     161.6     -
            n_heptane         201.8     187.1     -
            n_octane          229.2     212.7     -
            acetylene         54.09     52.25     0.1
            ethylene          58.68     55.01     0.2
            propylene         85.58     80.07     0.2
            benzene           137.3     131.8     -
            toluene           164.2     156.8     -
            carbon_monoxide   11.76     11.76     0.1
            hydrogen          11.89     10.05     0.1
            hydrogen_sulfide  23.37     21.53     0.4
            ammonia           15.93     13.17     0.4
            methyl_mercaptan  51.54     47.86     0.4
            """;

    /**
     * Not in the standard. M is from the listing of GOST 30319.3-96. Neopentane takes the rest from isopentane. Nonane
     * and decane repeat the step from heptane to octane in sqrt_b and the heats, with z_c = 1 - b.
     */
    private static final String STAND_INS = """
            gas         M        rho_ideal  z_c    sqrt_b  rho_c  error  T_k  p_k  T_boil  superior  inferior
            neopentane  72.150   2.99934    0.953  0.2168  3.147  -      -    -    -       146.8     135.7
            n_nonane    128.259  5.33185    0.746  0.5035  7.147  -      -    -    -       256.6     238.3
            n_decane    142.286  5.91496    0.665  0.5792  8.895  -      -    -    -       284.0     263.9
            """;

    private static final List<Component> NOT_PRINTED =
            List.of(Component.NEOPENTANE, Component.N_NONANE, Component.N_DECANE);

    /** Of the ideal gas at standard conditions, in m3/kmol, as in Table 1. */
    private static final double MOLAR_VOLUME = 24.05525;

    private static final HeatOfCombustion NO_HEAT = new HeatOfCombustion(0, 0, OptionalDouble.empty());
    private static final Map<Component, Substance> SUBSTANCES = new EnumMap<>(Component.class);
    private static final Map<Component, HeatOfCombustion> HEATS = new EnumMap<>(Component.class);
    private static final Substance AIR;

    static {
        Map<String, Row> table1 = byGas(TABLE_1);
        Map<String, Row> table2 = byGas(TABLE_2);
        for (Component component : EnumSet.complementOf(EnumSet.copyOf(ExtendedAnalysis.COMPONENTS))) {
            SUBSTANCES.put(component, substance(Objects.requireNonNull(table1.get(component.id()))));
            Row heat = table2.get(component.id());
            HEATS.put(component, heat == null ? NO_HEAT : heat(heat));
        }
        AIR = substance(Objects.requireNonNull(table1.get("air")));
    }

    private Substances() {}

    private static Map<String, Row> byGas(String table) {
        Map<String, Row> rows = new HashMap<>();
        for (String part : List.of(table, STAND_INS)) {
            for (Row row : PrintedTable.rows(part)) {
                rows.put(row.text("gas"), row);
            }
        }
        return rows;
    }

    private static Substance substance(Row row) {
        return new Substance(
                row.number("M"),
                row.number("rho_ideal"),
                row.number("z_c"),
                row.optional("sqrt_b"),
                row.number("rho_c"),
                row.optional("error"),
                row.optional("T_k"),
                row.optional("p_k"),
                row.optional("T_boil"));
    }

    private static HeatOfCombustion heat(Row row) {
        return new HeatOfCombustion(row.number("superior"), row.number("inferior"), row.optional("error"));
    }

    /** The component's row of Table 1, or its stand-in. */
    public static Substance of(Component component) {
        Substance printed = SUBSTANCES.get(component);
        return printed != null ? printed : standIn(Iso6976Table.of(component));
    }

    private static Substance standIn(Iso6976Table.Entry entry) {
        double idealDensity = entry.molarMass() / MOLAR_VOLUME;
        double factor = entry.summationFactor(TabulatedTemperature.CELSIUS_20);
        double zc = 1 - factor * factor;
        OptionalDouble blank = OptionalDouble.empty();
        return new Substance(
                entry.molarMass(),
                idealDensity,
                zc,
                OptionalDouble.of(factor),
                idealDensity / zc,
                blank,
                blank,
                blank,
                blank);
    }

    /** Row 28 of Table 1. */
    public static Substance air() {
        return AIR;
    }

    /** The component's row of Table 2, or its stand-in; zero for any other component that the table lacks. */
    public static HeatOfCombustion heatOf(Component component) {
        HeatOfCombustion printed = HEATS.get(component);
        return printed != null ? printed : standInHeat(Iso6976Table.of(component));
    }

    private static HeatOfCombustion standInHeat(Iso6976Table.Entry entry) {
        return new HeatOfCombustion(
                entry.superiorHeat(TabulatedTemperature.CELSIUS_25) / MOLAR_VOLUME,
                entry.inferiorHeat(TabulatedTemperature.CELSIUS_25) / MOLAR_VOLUME,
                OptionalDouble.empty());
    }

    /** What a reader should know of the rows that this gas uses. */
    public static List<Note> notes(Composition composition) {
        List<Note> notes = new ArrayList<>();
        for (Component component : NOT_PRINTED) {
            if (composition.fraction(component) > 0) {
                notes.add(Note.of(
                        "substance.stand-in",
                        "Tables 1 and 2 of GOST 30319.1-96 lack {0}; its compression factor and heating value are"
                                + " estimated from the neighbouring alkanes.",
                        component));
            }
        }
        for (Component component : ExtendedAnalysis.COMPONENTS) {
            if (composition.fraction(component) > 0) {
                notes.add(Note.of(
                        "substance.from-iso6976",
                        "Tables 1 and 2 of GOST 30319.1-96 lack {0}; its constants are those of ISO 6976:2016.",
                        component));
            }
        }
        methanolNote(composition).ifPresent(notes::add);
        return List.copyOf(notes);
    }

    /** The one note that concerns a caller who takes only molar masses from here. */
    public static Optional<Note> methanolNote(Composition composition) {
        if (composition.fraction(Component.METHANOL) == 0) {
            return Optional.empty();
        }
        return Optional.of(Note.of(
                "substance.methanol",
                "Methanol has the molar mass that GOST 30319.1-96 prints, 34.042 (the true one is 32.042), and no"
                        + " heating value, since Table 2 gives none."));
    }
}
