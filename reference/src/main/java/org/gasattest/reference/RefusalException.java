package org.gasattest.reference;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A method gives no number, and the message says why. It is an ordinary outcome, so it has no stack trace. */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why there is no number. */
    public enum Reason {
        /** The gas, the state or the property is outside the method's scope. */
        OUT_OF_SCOPE,
        /** The state is in scope, but the solver found no stable, converged solution. */
        NO_SOLUTION
    }

    private final Reason reason;
    private final transient Supplier<String> source;

    /** Worded when first asked for: a survey meets many refusals and reads none. */
    private @Nullable String explanation;

    private RefusalException(Reason reason, Supplier<String> source) {
        super(null, null, false, false);
        this.reason = reason;
        this.source = source;
    }

    /** A refusal whose explanation names the value and the limit that it breaks. */
    public static RefusalException outOfScope(String explanation) {
        return new RefusalException(Reason.OUT_OF_SCOPE, () -> explanation);
    }

    /** The same, from an object that words the explanation on demand, and that {@link #source()} gives back. */
    public static RefusalException outOfScopeBy(Supplier<String> source) {
        return new RefusalException(Reason.OUT_OF_SCOPE, source);
    }

    /** A refusal whose explanation says how the solver failed. */
    public static RefusalException noSolution(String explanation) {
        return new RefusalException(Reason.NO_SOLUTION, () -> explanation);
    }

    /** The same, from an object that words the explanation on demand, and that {@link #source()} gives back. */
    public static RefusalException noSolutionBy(Supplier<String> source) {
        return new RefusalException(Reason.NO_SOLUTION, source);
    }

    /** What worded the message. A built-in method keeps the facts in it, so that they can be said in another language. */
    public Supplier<String> source() {
        return Objects.requireNonNullElse(source, this::getMessage);
    }

    /** Why there is no number. */
    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        String worded = explanation;
        if (worded == null) {
            worded = source.get();
            explanation = worded;
        }
        return worded;
    }

    /** The source is not serialised, so its words must be taken first. */
    private Object writeReplace() {
        explanation = getMessage();
        return this;
    }
}
