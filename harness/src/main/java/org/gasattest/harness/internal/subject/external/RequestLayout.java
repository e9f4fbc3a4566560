package org.gasattest.harness.internal.subject.external;

import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.HYDROGEN_SULFIDE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;
import static org.gasattest.reference.Component.N_BUTANE;
import static org.gasattest.reference.Component.N_PENTANE;
import static org.gasattest.reference.Component.PROPANE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;

/** The columns of a request. Vendors' programs count on the order of the first twelve. */
final class RequestLayout {
    private static final List<Component> ALWAYS =
            List.of(NITROGEN, CARBON_DIOXIDE, METHANE, ETHANE, PROPANE, N_BUTANE, N_PENTANE, HYDROGEN_SULFIDE);

    private final List<Component> components;

    RequestLayout(Request request) {
        Set<Component> further = EnumSet.noneOf(Component.class);
        for (GasStates block : request.blocks()) {
            further.addAll(block.gas().composition().orElseThrow().fractions().keySet());
        }
        components = Stream.concat(ALWAYS.stream(), further.stream()).distinct().toList();
    }

    List<String> headings() {
        return Stream.concat(
                        Stream.of("id", "p_MPa", "T_K", "rho_c"),
                        components.stream().map(Component::id))
                .toList();
    }

    /** The numbers from rho_c on. */
    double[] numbersOf(Gas gas) {
        Composition composition = gas.composition().orElseThrow();
        return DoubleStream.concat(
                        DoubleStream.of(gas.standardDensity().orElseThrow()),
                        components.stream().mapToDouble(composition::fraction))
                .toArray();
    }
}
