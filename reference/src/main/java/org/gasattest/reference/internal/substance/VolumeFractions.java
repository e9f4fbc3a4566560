package org.gasattest.reference.internal.substance;

import java.util.EnumMap;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;

/** Between volume and mole fractions, by GOST 30319.1-96. */
public final class VolumeFractions {
    private VolumeFractions() {}

    /** Mole fractions from volumes in any one unit: formula (12). */
    public static Composition toMoles(Map<Component, Double> volumes) {
        Map<Component, Double> amounts = new EnumMap<>(Component.class);
        volumes.forEach((component, r) ->
                amounts.put(component, r / Substances.of(component).compressionFactor()));
        return Composition.normalized(amounts);
    }

    /** Volume fractions of the components that are present, in the order of {@link Component}: formula (13). */
    public static Map<Component, Double> of(Composition composition) {
        Map<Component, Double> volumes = new EnumMap<>(Component.class);
        composition
                .fractions()
                .forEach((component, x) ->
                        volumes.put(component, x * Substances.of(component).compressionFactor()));
        return Composition.normalized(volumes).fractions();
    }
}
