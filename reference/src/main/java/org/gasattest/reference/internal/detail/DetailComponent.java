package org.gasattest.reference.internal.detail;

import java.util.EnumMap;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/**
 * The parameters of one component in AGA8 DETAIL. Constants: NIST's AGA8 distribution.
 *
 * @param molarMass M in kg/kmol
 * @param energy E in K
 * @param size K in (m3/kmol)^(1/3)
 * @param orientation G
 * @param quadrupole Q
 * @param highTemperature F
 * @param dipole S
 * @param association W
 */
public record DetailComponent(
        double molarMass,
        double energy,
        double size,
        double orientation,
        double quadrupole,
        double highTemperature,
        double dipole,
        double association) {
    /** A blank is 0. */
    private static final String TABLE = """
            component         M        E           K          G         Q         F  S       W
            methane           16.043   151.3183    0.4619255  -         -         -  -       -
            ethane            30.07    244.1667    0.5279209  0.0793    -         -  -       -
            propane           44.097   298.1183    0.583749   0.141239  -         -  -       -
            n_butane          58.123   337.6389    0.6341423  0.281835  -         -  -       -
            isobutane         58.123   324.0689    0.6406937  0.256692  -         -  -       -
            n_pentane         72.15    370.6823    0.6798307  0.366911  -         -  -       -
            isopentane        72.15    365.5999    0.6738577  0.332267  -         -  -       -
            n_hexane          86.177   402.636293  0.7175118  0.289731  -         -  -       -
            n_heptane         100.204  427.72263   0.7525189  0.337542  -         -  -       -
            n_octane          114.231  450.325022  0.784955   0.383381  -         -  -       -
            n_nonane          128.258  470.840891  0.8152731  0.427354  -         -  -       -
            n_decane          142.285  489.558373  0.8437826  0.469659  -         -  -       -
            nitrogen          28.0135  99.73778    0.4479153  0.027815  -         -  -       -
            carbon_dioxide    44.01    241.9606    0.4557489  0.189065  0.69      -  -       -
            hydrogen_sulfide  34.082   296.355     0.4618263  0.0885    0.633276  -  0.39    -
            helium            4.0026   2.610111    0.3589888  -         -         -  -       -
            hydrogen          2.0159   26.95794    0.3514916  0.034369  -         1  -       -
            carbon_monoxide   28.01    105.5348    0.4533894  0.038953  -         -  -       -
            oxygen            31.9988  122.7667    0.4186954  0.021     -         -  -       -
            argon             39.948   119.6299    0.4216551  -         -         -  -       -
            water             18.0153  514.0156    0.3825868  0.3325    1.06775   -  1.5822  1
            """;

    /** A new map of the 21 components, which the caller may change. */
    public static Map<Component, DetailComponent> published() {
        Map<Component, DetailComponent> components = new EnumMap<>(Component.class);
        for (Row row : PrintedTable.rows(TABLE)) {
            components.put(
                    Component.byId(row.text("component")).orElseThrow(),
                    new DetailComponent(
                            row.number("M"),
                            row.number("E"),
                            row.number("K"),
                            row.optional("G").orElse(0),
                            row.optional("Q").orElse(0),
                            row.optional("F").orElse(0),
                            row.optional("S").orElse(0),
                            row.optional("W").orElse(0)));
        }
        return components;
    }
}
