package org.gasattest.harness.internal.cli;

import java.util.function.Supplier;
import org.gasattest.harness.internal.failure.BadInputException;

/** Names the flag whose value could not be read. */
final class FlagValue {
    private FlagValue() {}

    static <T> T of(Object flag, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException bad) {
            throw bad.at(flag);
        }
    }
}
