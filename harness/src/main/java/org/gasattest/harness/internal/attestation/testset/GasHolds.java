package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;

/** Where a gas must be fit to test, for it to be said to hold its components. */
enum GasHolds {
    /** Warm, at the lowest pressure: this allows the most. */
    SOMEWHERE(1, 0),
    /** Warm, at every pressure: this allows dense states. */
    WHEN_WARM(1, 0.6, 0.3, 1),
    /** Cold, at every pressure. */
    WHEN_COLD(0, 0.6, 0.3, 1);

    private final double temperatureShare;

    @SuppressWarnings("ImmutableEnumChecker") // It never leaves this class.
    private final double[] pressureShares;

    GasHolds(double temperatureShare, double... pressureShares) {
        this.temperatureShare = temperatureShare;
        this.pressureShares = pressureShares;
    }

    boolean test(TestScope scope, Gas gas) {
        if (scope.objectionTo(gas).isPresent()) {
            return false;
        }
        ProposedGas trial = new ProposedGas(scope.withoutDisplay(), gas);
        for (List<Property> properties : scope.propertiesByRange()) {
            KeypadRounding keypad = new KeypadRounding(scope, scope.ranges(properties.get(0)));
            for (double share : pressureShares) {
                State state = new State(keypad.pressureAt(share), keypad.temperatureAt(temperatureShare));
                if (!trial.admits(properties, state)) {
                    return false;
                }
            }
        }
        return true;
    }
}
