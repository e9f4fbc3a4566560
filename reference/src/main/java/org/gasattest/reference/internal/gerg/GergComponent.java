package org.gasattest.reference.internal.gerg;

import java.util.List;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/**
 * One component of GERG-2008. Constants: NIST's AGA8 distribution.
 *
 * @param molarMass in kg/kmol
 * @param criticalTemperature in K
 * @param criticalDensity in kmol/m3
 */
public record GergComponent(double molarMass, double criticalTemperature, double criticalDensity) {
    private static final String TABLE = """
            component         T_c       rho_c         M
            methane           190.564   10.139342719  16.04246
            ethane            305.322   6.87085454    30.06904
            propane           369.825   5.000043088   44.09562
            n_butane          425.125   3.920016792   58.1222
            isobutane         407.817   3.86014294    58.1222
            n_pentane         469.7     3.215577588   72.14878
            isopentane        460.35    3.271         72.14878
            n_hexane          507.82    2.705877875   86.17536
            n_heptane         540.13    2.315324434   100.20194
            n_octane          569.32    2.056404127   114.22852
            n_nonane          594.55    1.81          128.2551
            n_decane          617.7     1.64          142.28168
            nitrogen          126.192   11.1839       28.0134
            carbon_dioxide    304.1282  10.624978698  44.0095
            hydrogen_sulfide  373.1     10.19         34.08088
            helium            5.1953    17.399        4.002602
            hydrogen          33.19     14.94         2.01588
            carbon_monoxide   132.86    10.85         28.0101
            oxygen            154.595   13.63         31.9988
            argon             150.687   13.407429659  39.948
            water             647.096   17.87371609   18.01528
            """;

    /** In the order of {@link Roster#COMPONENTS}. */
    public static final List<GergComponent> ALL = read();

    private static List<GergComponent> read() {
        GergComponent[] all = new GergComponent[Roster.COMPONENTS.size()];
        for (Row row : PrintedTable.rows(TABLE)) {
            all[Roster.indexOf(row.text("component"))] =
                    new GergComponent(row.number("M"), row.number("T_c"), row.number("rho_c"));
        }
        return List.of(all);
    }
}
