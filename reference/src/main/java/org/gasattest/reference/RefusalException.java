package org.gasattest.reference;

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
    private final String explanation;

    private RefusalException(Reason reason, String explanation) {
        super(explanation, null, false, false);
        this.reason = reason;
        this.explanation = explanation;
    }

    /** A refusal whose explanation names the value and the limit that it breaks. */
    public static RefusalException outOfScope(String explanation) {
        return new RefusalException(Reason.OUT_OF_SCOPE, explanation);
    }

    /** A refusal whose explanation says how the solver failed. */
    public static RefusalException noSolution(String explanation) {
        return new RefusalException(Reason.NO_SOLUTION, explanation);
    }

    /** Why there is no number. */
    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return explanation;
    }
}
