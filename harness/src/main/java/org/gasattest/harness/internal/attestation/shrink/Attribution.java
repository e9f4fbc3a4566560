package org.gasattest.harness.internal.attestation.shrink;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gasattest.harness.internal.attestation.diagnosis.Culprits;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Percent;

/**
 * The component, or the two together, that a failing gas needs in order to fail.
 *
 * @param components empty if none is sure
 * @param shownBy the gas that deviates with them, and far less without
 * @param elsewhere in percent, the largest deviation in a gas that lacks any of them
 */
record Attribution(List<Component> components, Reply shownBy, double elsewhere) {

    /**
     * @param others gases that differ from the failing one by a component or more
     * @param candidates the components that the method tells apart
     */
    static Attribution of(Reply failing, List<Reply> others, Predicate<Component> candidates) {
        Map<Component, Double> without = new EnumMap<>(Component.class);
        for (Component component : failing.components()) {
            List<Reply> lacking = others.stream()
                    .filter(each -> !each.components().contains(component))
                    .toList();
            double left = lacking.stream().mapToDouble(Reply::largest).max().orElse(0);
            Set<Component> rest = EnumSet.copyOf(failing.components());
            rest.add(Component.METHANE);
            rest.remove(component);
            if (candidates.test(component)
                    && failing.largest() >= Culprits.DROP * left
                    && lacking.stream()
                            .anyMatch(each -> each.components().containsAll(rest) && isFarBetter(each, failing))) {
                without.put(component, left);
            }
        }
        return Culprits.leavingLeast(without, failing.largest())
                .map(found -> new Attribution(found.components(), failing, found.elsewhere()))
                .orElse(new Attribution(List.of(), failing, 0));
    }

    /** A component that fails only in a rich gas may differ in methane alone too, and there show that it needs methane. */
    Attribution refinedBy(List<Reply> others) {
        if (components.size() != 1
                || components.contains(Component.METHANE)
                || !shownBy.components().contains(Component.METHANE)) {
            return this;
        }
        List<Component> pair = List.of(Component.METHANE, components.get(0));
        return others.stream()
                .filter(each -> each.components().equals(Set.copyOf(pair)))
                .map(withMethane -> of(withMethane, others, pair::contains))
                .filter(found -> found.components.equals(pair))
                .findFirst()
                .orElse(this);
    }

    /** A gas that could be asked only where the failing one is right too shows nothing. */
    private static boolean isFarBetter(Reply other, Reply failing) {
        return failing.sharedWith(other).largest()
                >= Culprits.DROP
                        * Math.max(
                                Culprits.EXACT / Culprits.DROP,
                                other.sharedWith(failing).largest());
    }

    /** @param limit in percent */
    List<Message> inWords(boolean hasOwnConstants, double limit) {
        List<Message> lines = new ArrayList<>();
        Component first = components.get(0);
        Component last = components.get(components.size() - 1);
        lines.add(components.size() == 1 ? Message.of("shrink.only_with", first) : onPair(first, last, limit));
        if (hasOwnConstants) {
            lines.add(
                    components.size() == 1
                            ? Message.of("shrink.look_at_component", first)
                            : Message.of("shrink.look_at_pair", first, last));
        }
        if (elsewhere > limit) {
            lines.add(Message.of("shrink.smaller_fault", Percent.beside(elsewhere, limit)));
        }
        return lines;
    }

    /** The pair by itself is called wrong only if it was seen to break the limit. */
    private Message onPair(Component first, Component second, double limit) {
        if (first == Component.METHANE) {
            return shownBy.largest() > limit
                    ? Message.of("shrink.only_with_methane", second)
                    : Message.of("shrink.begins_with_methane", second, Percent.beside(shownBy.largest(), limit));
        }
        return List.of(Component.METHANE, first, second).containsAll(shownBy.components())
                ? Message.of("shrink.only_with_both", first, second)
                : Message.of("shrink.needs_both", first, second);
    }
}
