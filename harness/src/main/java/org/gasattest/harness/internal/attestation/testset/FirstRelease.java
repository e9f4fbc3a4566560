package org.gasattest.harness.internal.attestation.testset;

import java.util.EnumSet;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;

/** What release 1.0.0 knew of a method. Test set 1 sees no more, whatever the method has gained since. */
final class FirstRelease {
    private FirstRelease() {}

    static Set<Property> properties(Method method) {
        Set<Property> known = EnumSet.range(Property.Z, Property.VISCOSITY);
        known.retainAll(method.properties());
        if (method.id().equals(ReferenceMethods.gost2015().id())) {
            known.remove(Property.VISCOSITY);
        }
        return known;
    }

    /** In the order of {@link Component}. */
    static Set<Component> components(Method method) {
        Set<Component> known = EnumSet.range(Component.METHANE, Component.SULFUR_DIOXIDE);
        known.retainAll(method.components());
        return known;
    }
}
