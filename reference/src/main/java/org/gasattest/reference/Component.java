package org.gasattest.reference;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A substance that a gas analysis may name. Later releases may add constants. */
public enum Component {
    METHANE,
    ETHANE,
    PROPANE,
    N_BUTANE,
    ISOBUTANE,
    N_PENTANE,
    ISOPENTANE,
    NEOPENTANE,
    N_HEXANE,
    N_HEPTANE,
    N_OCTANE,
    N_NONANE,
    N_DECANE,
    ACETYLENE,
    ETHYLENE,
    PROPYLENE,
    BENZENE,
    TOLUENE,
    NITROGEN,
    CARBON_DIOXIDE,
    HYDROGEN_SULFIDE,
    HELIUM,
    HYDROGEN,
    CARBON_MONOXIDE,
    OXYGEN,
    ARGON,
    NEON,
    WATER,
    AMMONIA,
    METHANOL,
    METHYL_MERCAPTAN,
    SULFUR_DIOXIDE;

    private final String id = name().toLowerCase(Locale.ROOT);

    /** The name in files and on the command line, such as {@code n_butane}. */
    public String id() {
        return id;
    }

    /** The component with exactly this {@link #id()}. */
    public static Optional<Component> byId(String id) {
        return Arrays.stream(values()).filter(each -> each.id.equals(id)).findFirst();
    }
}
