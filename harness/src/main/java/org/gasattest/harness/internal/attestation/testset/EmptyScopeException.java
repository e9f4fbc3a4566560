package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Messages;

/** Nothing can be tested: the plan, the subject and the reference have no property, gas or state in common. */
public final class EmptyScopeException extends Exception implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public EmptyScopeException(Message reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    @Override
    public Message message() {
        return reason;
    }

    @Override
    public String getMessage() {
        return Messages.ENGLISH.say(reason);
    }

    /** Gives the ranges that have no state in common. */
    static EmptyScopeException noState(Plan plan, List<Method> methods, Property property) {
        List<Message> parts = new ArrayList<>();
        Optional.ofNullable(plan.pressure()).ifPresent(range -> parts.add(Message.of("empty.planned_pressure", range)));
        Optional.ofNullable(plan.temperature())
                .ifPresent(range -> parts.add(Message.of("empty.planned_temperature", range)));
        for (Method method : methods) {
            Scope scope = method.scope(property);
            parts.add(Message.of("empty.method_states", method.id(), scope.pressure(), scope.temperature()));
        }
        return new EmptyScopeException(Message.of("empty.no_state").because(Message.joined("; ", parts)));
    }
}
