package org.gasattest.reference;

import java.util.List;
import java.util.Set;

/**
 * A way to calculate properties of natural gas. Reference equations, candidates and plug-ins all implement it, so any
 * can be the subject or the reference of an attestation. Implementations are immutable.
 */
public interface Method {
    /** What a method needs to know of a gas. */
    enum Input {
        /** The full composition. */
        COMPOSITION,
        /** Standard density, with the mole fractions of nitrogen and carbon dioxide. */
        STANDARD_DENSITY
    }

    /** The name on the command line, such as {@code gerg-91}. */
    String id();

    /** Where the method is defined: standard, edition and clause. */
    String source();

    /** What {@link #prepare} needs to know of a gas. */
    Input input();

    /** The properties that the method calculates. */
    Set<Property> properties();

    /** Where the method holds for one of its {@link #properties()}. */
    Scope scope(Property property);

    /** The components that a method with {@link Input#COMPOSITION} has constants or a lumping rule for. */
    default Set<Component> components() {
        return Set.of();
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
