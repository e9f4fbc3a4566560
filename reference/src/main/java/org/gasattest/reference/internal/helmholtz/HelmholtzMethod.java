package org.gasattest.reference.internal.helmholtz;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;

/** An equation in the Helmholtz energy under one name and scope. */
public final class HelmholtzMethod implements Method {

    private final ScopeGuard guard;
    private final String source;
    private final Scope scope;
    private final Supplier<Note> scopeNote;
    private final Supplier<Equation> equation;

    /**
     * The equation is asked for only when a gas is prepared, so that a run which does not use it never reads its tables.
     *
     * @param scopeNote where the scope comes from
     */
    public HelmholtzMethod(
            String id, String source, Scope scope, Supplier<Note> scopeNote, Supplier<Equation> equation) {
        this.guard = new ScopeGuard(id);
        this.source = source;
        List<String> conditions = EnglishList.adding(scope.conditions(), Message.of("condition.single_gas_phase"));
        this.scope = scope.withCompositionLimits(Roster.withTraceLimits(scope.compositionLimits()))
                .withConditions(conditions);
        this.scopeNote = scopeNote;
        this.equation = equation;
    }

    @Override
    public String id() {
        return guard.method();
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public Input input() {
        return Input.COMPOSITION;
    }

    @Override
    public Set<Property> properties() {
        return HelmholtzGas.PROPERTIES;
    }

    @Override
    public Set<Property> optionalProperties() {
        return HelmholtzGas.OPTIONAL;
    }

    @Override
    public Scope scope(Property property) {
        if (!gives(property)) {
            throw guard.lacks(property);
        }
        return scope;
    }

    @Override
    public Set<Component> components() {
        return Collections.unmodifiableSet(EnumSet.copyOf(Roster.COMPONENTS));
    }

    @Override
    public List<Note> notes() {
        return List.of(
                Note.of(
                        "helmholtz.evidence",
                        "{0} takes its constants from the AGA8 distribution of NIST, and agrees with the results of that"
                                + " code to 1e-9. It does not find the phase boundary.",
                        id()),
                scopeNote.get());
    }

    @Override
    public PreparedMethod prepare(Gas gas) {
        Composition composition = guard.requireComposition(gas);
        guard.requireLimits(scope, composition);
        return new HelmholtzGas(guard, scope, equation.get(), composition);
    }
}
