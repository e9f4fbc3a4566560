package org.gasattest.reference.internal.substance;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.Component;

/** The components that only ISO 6976 has constants for, and what this project likens them to elsewhere. */
public final class ExtendedAnalysis {
    public static final Set<Component> COMPONENTS =
            Collections.unmodifiableSet(EnumSet.range(Component.METHYLPENTANE_2, Component.N_PENTADECANE));

    /** A limit that a standard sets on hexane holds for all five isomers together. */
    public static final Set<Component> HEXANES = Collections.unmodifiableSet(EnumSet.of(
            Component.N_HEXANE,
            Component.METHYLPENTANE_2,
            Component.METHYLPENTANE_3,
            Component.DIMETHYLBUTANE_2_2,
            Component.DIMETHYLBUTANE_2_3));

    private ExtendedAnalysis() {}

    /** For a hydrocarbon among them, the n-alkane with as many carbon atoms, or n-decane for one with more. */
    public static Optional<Component> alkaneFor(Component component) {
        return Optional.ofNullable(
                switch (component) {
                    case PROPADIENE -> Component.PROPANE;
                    case BUTENE_1, CIS_2_BUTENE, TRANS_2_BUTENE, ISOBUTYLENE, BUTADIENE_1_2, BUTADIENE_1_3 ->
                        Component.N_BUTANE;
                    case PENTENE_1, CYCLOPENTANE -> Component.N_PENTANE;
                    case METHYLPENTANE_2,
                            METHYLPENTANE_3,
                            DIMETHYLBUTANE_2_2,
                            DIMETHYLBUTANE_2_3,
                            METHYLCYCLOPENTANE,
                            CYCLOHEXANE -> Component.N_HEXANE;
                    case ETHYLCYCLOPENTANE, METHYLCYCLOHEXANE -> Component.N_HEPTANE;
                    case ETHYLCYCLOHEXANE, ETHYLBENZENE, O_XYLENE -> Component.N_OCTANE;
                    case N_UNDECANE, N_DODECANE, N_TRIDECANE, N_TETRADECANE, N_PENTADECANE -> Component.N_DECANE;
                    default -> null;
                });
    }

    /** Those that are likened to any of these alkanes. */
    public static Set<Component> likenedTo(List<Component> alkanes) {
        Set<Component> likened = EnumSet.noneOf(Component.class);
        for (Component component : COMPONENTS) {
            Optional<Component> alkane = alkaneFor(component);
            if (alkane.isPresent() && alkanes.contains(alkane.get())) {
                likened.add(component);
            }
        }
        return likened;
    }
}
