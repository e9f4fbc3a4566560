package org.gasattest.reference.internal.vnic;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.substance.ExtendedAnalysis;
import org.gasattest.reference.internal.substance.Substances;

/**
 * One of the eight components that the equation has constants for: Appendix A, BDVNIC and COMPON.
 *
 * @param component which one it is
 * @param criticalTemperature in K
 * @param criticalDensity in kg/m3
 * @param pitzerFactor the acentric factor, as fitted for this equation
 * @param guests the components that are counted as this one
 */
record MainComponent(
        Component component,
        double criticalTemperature,
        double criticalDensity,
        double pitzerFactor,
        List<Component> guests) {
    /** In the order of the listing. The places of argon, neon and {@link ExtendedAnalysis} are our choice. */
    static final List<MainComponent> ALL = List.of(
            of(Component.METHANE, 190.67, 163.03, 0.0006467),
            of(Component.ETHANE, 305.57, 205.53, 0.1103, Component.ACETYLENE, Component.ETHYLENE),
            of(Component.PROPANE, 369.96, 218.54, 0.1764, Component.PROPYLENE, Component.PROPADIENE),
            of(
                    Component.N_BUTANE,
                    425.4,
                    226.69,
                    0.2213,
                    Component.N_PENTANE,
                    Component.ISOPENTANE,
                    Component.NEOPENTANE,
                    Component.N_HEXANE,
                    Component.BENZENE,
                    Component.N_HEPTANE,
                    Component.TOLUENE,
                    Component.N_OCTANE,
                    Component.N_NONANE,
                    Component.N_DECANE),
            of(Component.ISOBUTANE, 407.96, 225.64, 0.2162),
            of(
                    Component.NITROGEN,
                    125.65,
                    315.36,
                    0.04185,
                    Component.HELIUM,
                    Component.HYDROGEN,
                    Component.CARBON_MONOXIDE,
                    Component.OXYGEN,
                    Component.ARGON,
                    Component.NEON),
            of(Component.CARBON_DIOXIDE, 304.11, 466.74, 0.2203),
            of(Component.HYDROGEN_SULFIDE, 373.18, 349.37, 0.042686));

    private static MainComponent of(
            Component component, double temperature, double density, double pitzerFactor, Component... guests) {
        List<Component> all = new ArrayList<>(List.of(guests));
        if (component == Component.N_BUTANE) {
            List<Component> alkanes = new ArrayList<>(all);
            alkanes.add(component);
            all.addAll(ExtendedAnalysis.likenedTo(alkanes));
        }
        return new MainComponent(component, temperature, density, pitzerFactor, List.copyOf(all));
    }

    /** The place in {@link #ALL}. */
    static int indexOf(String id) {
        int index = 0;
        while (!ALL.get(index).component.id().equals(id)) {
            index++;
        }
        return index;
    }

    /** In m3/kmol. */
    double criticalVolume() {
        return Substances.of(component).molarMass() / criticalDensity;
    }
}
