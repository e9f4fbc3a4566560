package org.gasattest.candidates.internal.bulk;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;

/** A method that takes standard density, nitrogen and carbon dioxide. A subclass supplies scopes and formulas. */
public abstract class BulkMethod implements Method {
    private final ScopeGuard guard;
    private final String source;
    private final List<Coverage> coverages;
    private final Set<Property> properties;

    protected BulkMethod(String id, String source, List<Coverage> coverages) {
        this.guard = new ScopeGuard(id);
        this.source = source;
        this.coverages = List.copyOf(coverages);
        this.properties = Collections.unmodifiableSet(
                EnumSet.copyOf(coverages.stream().map(Coverage::property).toList()));
    }

    public abstract Formulas formulas(BulkGas gas);

    /** Why the formulas give no number for a property at a state that is inside its ranges. */
    public Message gap(Property property, BulkGas gas, double pressure, double temperature) {
        return Message.of("refusal.no_solution");
    }

    /** As {@link Traceable#trace}, after the gas itself. A single formula has nothing to add. */
    public void trace(BulkGas gas, double pressure, double temperature, Trace trace) {}

    /** As {@link PreparedMethod#branch}. */
    public Optional<Note> branch(BulkGas gas, double pressure, double temperature) {
        return Optional.empty();
    }

    @Override
    public final String id() {
        return guard.method();
    }

    @Override
    public final String source() {
        return source;
    }

    @Override
    public final Input input() {
        return Input.STANDARD_DENSITY;
    }

    @Override
    public final Set<Property> properties() {
        return properties;
    }

    @Override
    public final Set<Property> optionalProperties() {
        return properties.contains(Property.K) ? Set.of(Property.CONVERSION_FACTOR) : Set.of();
    }

    @Override
    public final Scope scope(Property property) {
        return coverage(property).scope();
    }

    @Override
    public final PreparedMethod prepare(Gas gas) {
        return new PreparedBulkMethod(this, gas);
    }

    public final Coverage coverage(Property property) {
        return coverages.get(indexOf(property));
    }

    /** The conversion factor follows from K, and holds where K does. */
    static Property basisOf(Property property) {
        return property == Property.CONVERSION_FACTOR ? Property.K : property;
    }

    final int indexOf(Property property) {
        for (int i = 0; i < coverages.size(); i++) {
            if (coverages.get(i).property() == basisOf(property)) {
                return i;
            }
        }
        throw guard.lacks(property);
    }

    final List<Coverage> coverages() {
        return coverages;
    }

    final ScopeGuard guard() {
        return guard;
    }
}
