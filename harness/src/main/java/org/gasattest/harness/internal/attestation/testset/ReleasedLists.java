package org.gasattest.harness.internal.attestation.testset;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;

/**
 * What releases 1.0.0 and 1.1.0 knew of each method. Their test sets see no more, whatever a method has gained since.
 * A method that came later is seen as it is.
 */
final class ReleasedLists {
    private static final String GAS_LAW = "z K density";
    private static final String ACOUSTIC = "isentropic_exponent speed_of_sound";
    private static final String QUALITY =
            "molar_mass rho_c z_c relative_density superior_heating_value inferior_heating_value wobbe_index";

    private static final String MAIN = "methane ethane propane n_butane isobutane n_pentane isopentane n_hexane"
            + " nitrogen carbon_dioxide helium hydrogen";
    private static final String FURTHER =
            "n_heptane n_octane n_nonane n_decane hydrogen_sulfide carbon_monoxide oxygen";

    private ReleasedLists() {}

    static Set<Property> propertiesOfFirst(Method method) {
        Set<Property> known = propertiesOfSecond(method);
        known.retainAll(properties(GAS_LAW, ACOUSTIC, "viscosity"));
        if (method.id().equals("gost-30319.3-2015")) {
            known.remove(Property.VISCOSITY);
        }
        return known;
    }

    /** Test set 1 adds each component that the method takes, its own or not. In the order of {@link Component}. */
    static Set<Component> componentsOfFirst(Method method) {
        Set<Component> known = EnumSet.range(Component.METHANE, Component.SULFUR_DIOXIDE);
        known.retainAll(
                switch (method.id()) {
                    case "aga8-detail", "gost-30319.3-2015", "gerg-2008", "sd-13-2008-detail" -> aga8Components();
                    default -> method.components();
                });
        return known;
    }

    static Set<Property> propertiesOfSecond(Method method) {
        Set<Property> released = released(method);
        return released.isEmpty() ? EnumSet.copyOf(method.properties()) : released;
    }

    /** Empty for a method that came after release 1.1.0. */
    static Set<Property> released(Method method) {
        return switch (method.id()) {
            case "gost-30319.3-96", "gost-30319.3-2015" -> properties(GAS_LAW, ACOUSTIC, "viscosity");
            case "aga8-detail", "gerg-2008", "gost-30319.2-2015" -> properties(GAS_LAW, ACOUSTIC);
            case "nx19", "gerg-91", "gost-r-70927-2023", "sgerg-88", "aga8-gross-1", "aga8-gross-2" ->
                properties(GAS_LAW);
            case "gost-30319.1-96", "gost-30319.1-96-nx19" -> properties(ACOUSTIC, "viscosity");
            case "gost-30319.1-96-linear" -> properties("K density");
            case "sd-13-2008", "sd-13-2008-detail" -> properties("isentropic_exponent");
            case "iso-6976-2016" -> properties(QUALITY);
            default -> Set.of();
        };
    }

    static Set<Component> ownComponentsOfSecond(Method method) {
        return switch (method.id()) {
            case "gost-30319.3-96" ->
                components(MAIN, FURTHER, "neopentane acetylene ethylene propylene benzene toluene");
            case "aga8-detail", "gerg-2008", "sd-13-2008-detail" -> aga8Components();
            case "gost-30319.3-2015" -> components(MAIN);
            case "sgerg-88" -> components("carbon_dioxide hydrogen");
            case "aga8-gross-1" -> components("carbon_dioxide");
            case "aga8-gross-2" -> components("nitrogen carbon_dioxide");
            case "iso-6976-2016" -> EnumSet.range(Component.METHANE, Component.N_PENTADECANE);
            case "nx19",
                    "gerg-91",
                    "gost-r-70927-2023",
                    "gost-30319.2-2015",
                    "sd-13-2008",
                    "gost-30319.1-96",
                    "gost-30319.1-96-nx19",
                    "gost-30319.1-96-linear" -> Set.of();
            default -> method.ownComponents();
        };
    }

    private static Set<Component> aga8Components() {
        return components(MAIN, FURTHER, "argon water");
    }

    private static Set<Property> properties(String... ids) {
        return constants(Property.class, id -> Property.byId(id).orElseThrow(), ids);
    }

    private static Set<Component> components(String... ids) {
        return constants(Component.class, id -> Component.byId(id).orElseThrow(), ids);
    }

    private static <T extends Enum<T>> Set<T> constants(Class<T> type, Function<String, T> byId, String... ids) {
        Set<T> found = EnumSet.noneOf(type);
        Stream.of(String.join(" ", ids).split(" ")).map(byId).forEach(found::add);
        return found;
    }
}
