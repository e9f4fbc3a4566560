package org.gasattest.candidates.internal.standard;

import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.NITROGEN;

import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.internal.substance.Substances;

/**
 * Formulas (19) to (22) of GOST 30319.1-96, which know an alkane by its number k of carbon atoms. In (21) and (22), a
 * component that they do not name gets the k that gives its row of Table 1 in (19) or (20). The printed weights of
 * nitrogen and carbon dioxide are the squares of just such a k.
 */
public final class AlkaneFormulas {
    private AlkaneFormulas() {}

    /** Whether the gas holds nothing but alkanes, nitrogen and carbon dioxide. */
    public static boolean applyTo(Composition composition) {
        return composition.fractions().keySet().stream()
                .allMatch(each -> carbonAtoms(each) > 0 || each == NITROGEN || each == CARBON_DIOXIDE);
    }

    /** In kg/m3: formula (19). */
    public static double idealDensity(Composition x) {
        return 0.5831 * carbon(x) + 0.0838 + 1.7457 * x.fraction(CARBON_DIOXIDE) + 1.0808 * x.fraction(NITROGEN);
    }

    /** z_c: formula (20). */
    public static double compressionFactor(Composition x) {
        double root = 0.0458 * carbon(x) - 0.0022 + 0.0195 * x.fraction(NITROGEN) + 0.075 * x.fraction(CARBON_DIOXIDE);
        return 1 - root * root;
    }

    /** The weight of a component's x times its error in formula (21). */
    public static double densityWeight(Component component) {
        return weight(component, 3.4, 9.0, (Substances.of(component).idealDensity() - 0.0838) / 0.5831);
    }

    /** The weight of a component's x times its error in formula (22). */
    public static double compressionFactorWeight(Component component) {
        return weight(
                component,
                0.18,
                2.7,
                (Substances.of(component).summationFactor().orElseThrow() + 0.0022) / 0.0458);
    }

    private static double weight(Component component, double nitrogen, double carbonDioxide, double equivalentK) {
        return switch (component) {
            case NITROGEN -> Math.sqrt(nitrogen);
            case CARBON_DIOXIDE -> Math.sqrt(carbonDioxide);
            default -> carbonAtoms(component) > 0 ? carbonAtoms(component) : Math.abs(equivalentK);
        };
    }

    private static double carbon(Composition composition) {
        double sum = 0;
        for (Map.Entry<Component, Double> each : composition.fractions().entrySet()) {
            sum += carbonAtoms(each.getKey()) * each.getValue();
        }
        return sum;
    }

    /** 0 for what is not an alkane. */
    private static int carbonAtoms(Component component) {
        return switch (component) {
            case METHANE -> 1;
            case ETHANE -> 2;
            case PROPANE -> 3;
            case N_BUTANE, ISOBUTANE -> 4;
            case N_PENTANE, ISOPENTANE, NEOPENTANE -> 5;
            case N_HEXANE, METHYLPENTANE_2, METHYLPENTANE_3, DIMETHYLBUTANE_2_2, DIMETHYLBUTANE_2_3 -> 6;
            case N_HEPTANE -> 7;
            case N_OCTANE -> 8;
            case N_NONANE -> 9;
            case N_DECANE -> 10;
            case N_UNDECANE -> 11;
            case N_DODECANE -> 12;
            case N_TRIDECANE -> 13;
            case N_TETRADECANE -> 14;
            case N_PENTADECANE -> 15;
            default -> 0;
        };
    }
}
