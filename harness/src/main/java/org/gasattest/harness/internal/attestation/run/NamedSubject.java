package org.gasattest.harness.internal.attestation.run;

import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Method;
import org.gasattest.reports.internal.record.Review;
import org.gasattest.reports.internal.record.Software;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.record.SubjectIdentity.Kind;
import org.jspecify.annotations.Nullable;

/** A subject together with who it is. */
public record NamedSubject(
        String name,
        Kind kind,
        @Nullable String source,
        @Nullable Software software,
        Subject subject,
        Provenance provenance) {

    /** With no word of where its answers come from. */
    public NamedSubject(String name, Kind kind, @Nullable String source, @Nullable Software software, Subject subject) {
        this(name, kind, source, software, subject, Provenance.NONE);
    }

    /** The external software of a record, with a stand-in that gives its answers. */
    public static NamedSubject stored(SubjectIdentity identity, Subject answers) {
        return new NamedSubject(
                identity.name(),
                identity.kind(),
                identity.source(),
                identity.software(),
                answers,
                Provenance.stored(identity.connection()).with(identity.review()));
    }

    /** The same, with the rows that were read a second time. */
    public NamedSubject reviewed(Review review) {
        return new NamedSubject(name, kind, source, software, subject, provenance.with(review));
    }

    public static NamedSubject builtIn(Method method) {
        return new NamedSubject(method.id(), Kind.BUILT_IN, method.source(), null, new MethodSubject(method));
    }

    /** Null for external software. */
    public @Nullable Method method() {
        return kind == Kind.BUILT_IN && subject instanceof MethodSubject builtIn ? builtIn.method() : null;
    }
}
