package org.gasattest.reference;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded gases that reach the corners of a method's scope. */
public final class RandomGases {
    private RandomGases() {}

    /** Methane with up to five other components, kept if the method takes it. */
    public static List<Composition> acceptedBy(Method method, int count) {
        Random random = new Random(1);
        List<Component> known = List.copyOf(method.components());
        List<Composition> gases = new ArrayList<>();
        while (gases.size() < count) {
            Map<Component, Double> amounts = new EnumMap<>(Component.class);
            for (int i = 0; i < 5; i++) {
                Component component = known.get(random.nextInt(known.size()));
                amounts.put(component, random.nextDouble(0.6 * ceiling(method, component)));
            }
            amounts.put(Component.METHANE, random.nextDouble(0.3, 1));
            Composition gas = Composition.normalized(amounts);
            if (accepts(method, gas)) {
                gases.add(gas);
            }
        }
        return gases;
    }

    private static double ceiling(Method method, Component component) {
        return method.scope(Property.Z).compositionLimits().stream()
                .filter(limit -> limit.components().contains(component))
                .mapToDouble(limit -> limit.fraction().max())
                .min()
                .orElse(0.3);
    }

    private static boolean accepts(Method method, Composition gas) {
        try {
            method.prepare(Gas.of(gas));
            return true;
        } catch (RefusalException refused) {
            return false;
        }
    }
}
