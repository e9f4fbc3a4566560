package org.gasattest.reports.internal.record;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.jspecify.annotations.Nullable;

/**
 * A test gas.
 *
 * @param id M1, M2 and so on
 * @param name the user's name for a gas of the plan's own
 * @param band the column of Table 3 of GOST 30319.3-96, from 1 to 4; null for any other gas
 * @param rhoC standard density in kg/m3
 * @param composition mole fractions, in the order of {@link Component}
 * @param purpose what is special about a gas that a conformity test adds
 * @param envelope a rough outline of the two-phase region, as a polygon; empty if that was not sought, or is far off
 */
public record Mixture(
        String id,
        @Nullable String name,
        @Nullable Integer band,
        double rhoC,
        Map<Component, Double> composition,
        @Since(format = 2, before = "null") @Nullable Note purpose,
        @Since(format = 2, before = "[]") List<Vertex> envelope) {

    /** A state on the edge of the two-phase region. */
    public record Vertex(
            @JsonProperty("p_MPa") double pressure,
            @JsonProperty("T_K") double temperature) {}

    public Mixture(
            String id, @Nullable String name, @Nullable Integer band, double rhoC, Map<Component, Double> composition) {
        this(id, name, band, rhoC, composition, null, List.of());
    }

    public Mixture withPurpose(Note other) {
        return new Mixture(id, name, band, rhoC, composition, other, envelope);
    }

    public Gas toGas() {
        return Gas.of(Composition.of(composition), rhoC);
    }

    public boolean holdsHydrogenSulfide() {
        return composition.getOrDefault(Component.HYDROGEN_SULFIDE, 0.0) > 0;
    }
}
