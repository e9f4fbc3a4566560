package org.gasattest.harness.internal.subject.exchange;

import java.util.function.Consumer;
import org.gasattest.reference.internal.text.Message;

/** Whatever answers requests: a built-in method, a program, a plug-in, a file or a device. */
@FunctionalInterface
public interface Subject {
    /**
     * Whatever goes wrong in the subject comes back as faults, beside the answers that it did give. Only a mistake of
     * the user's, such as a response to another request, is thrown.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted while external software works.
     *     By then a program has been ended, and a device restored
     */
    Answers answer(Request request);

    /** A slow subject says how far it has come. It may do so from another thread. */
    default Answers answer(Request request, Consumer<Message> progress) {
        return answer(request);
    }
}
