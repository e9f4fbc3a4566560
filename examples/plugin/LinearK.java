package example;

import java.util.List;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;

/**
 * A vendor's plug-in: K and density by formula (26) of GOST 30319.1-96.
 *
 * <pre>
 * javac -cp target/gasattest.jar -d out/classes examples/plugin/LinearK.java
 * jar -cf out/linear-k.jar -C out/classes . -C examples/plugin META-INF
 * gasattest attest --plugin out/linear-k.jar --reference gost-30319.1-96-linear
 * </pre>
 */
public final class LinearK implements Method {
    @Override
    public String id() {
        return "linear-k";
    }

    @Override
    public String source() {
        return "GOST 30319.1-96, formula (26)";
    }

    @Override
    public Input input() {
        return Input.STANDARD_DENSITY;
    }

    @Override
    public Set<Property> properties() {
        return Set.of(Property.K, Property.DENSITY);
    }

    /** The test set is built inside this scope. */
    @Override
    public Scope scope(Property property) {
        return Scope.of(Range.of(0.1, 1.2), Range.of(273.15, 303.15))
                .withStandardDensity(Range.of(0.66, 0.70))
                .withCompositionLimits(List.of(
                        CompositionLimit.atMost(0.02, Component.NITROGEN),
                        CompositionLimit.atMost(0.005, Component.CARBON_DIOXIDE)));
    }

    /** Called once for each gas. What it returns is called for each state, with p in MPa and t in K. */
    @Override
    public PreparedMethod prepare(Gas gas) {
        double standardDensity = gas.standardDensity().orElseThrow();
        double slope = 0.0523625 - 0.244369 * gas.carbonDioxide();
        return (property, p, t) -> {
            double k = 1.00185 + p * (slope - 20.5799 / t);
            return property == Property.K
                    ? k
                    : standardDensity * p * StandardConditions.TEMPERATURE / (StandardConditions.PRESSURE * t * k);
        };
    }
}
