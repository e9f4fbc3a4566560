package org.gasattest.reference;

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
    SULFUR_DIOXIDE,
    // The rest of ISO 6976. Sums run in this order, so a new constant goes last and moves no result.
    METHYLPENTANE_2("2_methylpentane"),
    METHYLPENTANE_3("3_methylpentane"),
    DIMETHYLBUTANE_2_2("2_2_dimethylbutane"),
    DIMETHYLBUTANE_2_3("2_3_dimethylbutane"),
    BUTENE_1("1_butene"),
    CIS_2_BUTENE,
    TRANS_2_BUTENE,
    ISOBUTYLENE,
    PENTENE_1("1_pentene"),
    PROPADIENE,
    BUTADIENE_1_2("1_2_butadiene"),
    BUTADIENE_1_3("1_3_butadiene"),
    CYCLOPENTANE,
    METHYLCYCLOPENTANE,
    ETHYLCYCLOPENTANE,
    CYCLOHEXANE,
    METHYLCYCLOHEXANE,
    ETHYLCYCLOHEXANE,
    ETHYLBENZENE,
    O_XYLENE,
    HYDROGEN_CYANIDE,
    CARBONYL_SULFIDE,
    CARBON_DISULFIDE,
    N_UNDECANE,
    N_DODECANE,
    N_TRIDECANE,
    N_TETRADECANE,
    N_PENTADECANE;

    private final String id;

    Component() {
        this.id = name().toLowerCase(Locale.ROOT);
    }

    Component(String id) {
        this.id = id;
    }

    /** The name in files and on the command line, such as {@code n_butane} or {@code 2_methylpentane}. */
    public String id() {
        return id;
    }

    /** The component with exactly this {@link #id()}. */
    public static Optional<Component> byId(String id) {
        for (Component each : values()) {
            if (each.id.equals(id)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }
}
