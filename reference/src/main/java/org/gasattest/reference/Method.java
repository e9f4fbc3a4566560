package org.gasattest.reference;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.internal.text.Message;

/**
 * A way to calculate properties of natural gas. Reference equations, candidates and plug-ins all implement it, so any
 * can be the subject or the reference of an attestation. Implementations are immutable.
 */
public interface Method {
    /** What a method needs to know of a gas. Later releases may add constants. */
    enum Input {
        /** The full composition. */
        COMPOSITION,
        /** Standard density, with the mole fractions of nitrogen and carbon dioxide. */
        STANDARD_DENSITY,
        /** Superior heating value and relative density, with the mole fractions of carbon dioxide and hydrogen. */
        HEATING_VALUE,
        /** Relative density, with the mole fractions of nitrogen and carbon dioxide. */
        RELATIVE_DENSITY
    }

    /** The name on the command line, such as {@code gerg-91}. */
    String id();

    /** Where the method is defined: standard, edition and clause. */
    String source();

    /** What {@link #prepare} needs to know of a gas. */
    Input input();

    /** The properties that the method calculates, apart from its {@link #optionalProperties()}. */
    Set<Property> properties();

    /** The {@link Property#isOptional() optional} properties that the method calculates too. */
    default Set<Property> optionalProperties() {
        return Set.of();
    }

    /** Whether the method calculates a property, optional or not. */
    default boolean gives(Property property) {
        return properties().contains(property) || optionalProperties().contains(property);
    }

    /** Where the method holds for a property that it {@link #gives gives}. */
    Scope scope(Property property);

    /** The components that a method with {@link Input#COMPOSITION} has constants or a lumping rule for. */
    default Set<Component> components() {
        return Set.of();
    }

    /**
     * The components that the method's own standard defines or takes as inputs, without those that are counted by a
     * choice of the implementation. Another faithful program need know no others.
     */
    default Set<Component> ownComponents() {
        return components();
    }

    /** Amounts of components at which a rule of the method changes, inside its scope. */
    default List<CompositionLimit> thresholds() {
        return List.of();
    }

    /** What the method's heating values and relative densities refer to, where it takes or gives any. */
    default Optional<ReferenceConditions> referenceConditions() {
        return Optional.empty();
    }

    /**
     * The same method for other reference conditions.
     *
     * @throws RefusalException if it has none to set, or does not hold for these
     */
    default Method withReferenceConditions(ReferenceConditions conditions) {
        throw RefusalException.outOfScopeBy(Message.of("refusal.no_conditions", id()));
    }

    /**
     * The heating value and relative density that {@link #prepare} uses for a gas of this composition, as far as the
     * method takes them.
     *
     * @throws RefusalException if they cannot be calculated
     */
    default List<ExtraInput> extraInputs(Composition composition) {
        return List.of();
    }

    /** The errors that the method's own standard claims. */
    default List<StatedError> statedErrors() {
        return List.of();
    }

    /** What a certificate should say of the method: the strength of its evidence, and choices made for it. */
    default List<Note> notes() {
        return List.of();
    }

    /**
     * Does the work that depends on the gas alone.
     *
     * @throws RefusalException if the gas lacks the input, or is outside the scope of every property
     */
    PreparedMethod prepare(Gas gas);
}
