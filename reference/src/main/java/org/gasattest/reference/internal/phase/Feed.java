package org.gasattest.reference.internal.phase;

import java.util.Arrays;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.helmholtz.Roster;

/** The gas whose phase is asked for, as those of GERG-2008's components that it holds. Immutable. */
public final class Feed {
    private static final int WATER = Roster.COMPONENTS.indexOf(Component.WATER);

    /** Less than a molecule in a cubic kilometre. Leaving it out keeps every product of fractions above 0. */
    private static final double ABSENT_BELOW = 1e-40;

    final int[] members;
    final double[] z;

    /** The place of water among the members, or a negative number. */
    final int water;

    /** For mole fractions in the order of {@link Roster#COMPONENTS}. */
    public Feed(double[] fractions) {
        int[] present = new int[fractions.length];
        double[] amounts = new double[fractions.length];
        int count = 0;
        for (int i = 0; i < fractions.length; i++) {
            if (fractions[i] > ABSENT_BELOW) {
                present[count] = i;
                amounts[count++] = fractions[i];
            }
        }
        members = Arrays.copyOf(present, count);
        z = Arrays.copyOf(amounts, count);
        water = Arrays.binarySearch(members, WATER);
    }

    public boolean isWet() {
        return water >= 0;
    }

    /** The same gas without its water, which must not be all of it. */
    Feed dried() {
        double[] fractions = new double[Roster.COMPONENTS.size()];
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            sum += i == water ? 0 : z[i];
        }
        for (int i = 0; i < z.length; i++) {
            fractions[members[i]] = i == water ? 0 : z[i] / sum;
        }
        return new Feed(fractions);
    }

    CriticalPoint criticalPoint(int member) {
        return CriticalPoint.ALL.get(members[member]);
    }
}
