package org.gasattest.harness.internal.subject.exchange;

/** Whatever answers requests: a built-in method, a program, a plug-in or a file. */
@FunctionalInterface
public interface Subject {
    /**
     * Whatever goes wrong in the subject comes back as faults, beside the answers that it did give. Only a mistake of
     * the user's, such as a response to another request, is thrown.
     */
    Answers answer(Request request);
}
