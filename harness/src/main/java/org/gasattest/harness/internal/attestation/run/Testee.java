package org.gasattest.harness.internal.attestation.run;

import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Method;
import org.gasattest.reports.internal.record.Software;
import org.gasattest.reports.internal.record.SubjectIdentity.Kind;
import org.jspecify.annotations.Nullable;

/** A subject together with who it is. */
public record Testee(
        String name,
        Kind kind,
        @Nullable String source,
        @Nullable Software software,
        Subject subject) {
    public static Testee builtIn(Method method) {
        return new Testee(method.id(), Kind.BUILT_IN, method.source(), null, new MethodSubject(method));
    }

    /** Null for external software. */
    public @Nullable Method method() {
        return kind == Kind.BUILT_IN && subject instanceof MethodSubject builtIn ? builtIn.method() : null;
    }
}
