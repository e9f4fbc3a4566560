package org.gasattest.harness.internal.subject.plugin;

import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Message;

/** Why a plug-in cannot be used. The child JVM passes on the facts, since only its parent knows the user's language. */
record Flaw(Kind kind, String argument) {
    enum Kind {
        NOT_ONE_CLASS,
        NO_PROPERTIES,
        NULL_ANSWER
    }

    /** Ends the child's work. */
    static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Flaw flaw;

        Found(Kind kind, String argument) {
            super(kind + " " + argument);
            flaw = new Flaw(kind, argument);
        }
    }

    Message message() {
        return switch (kind) {
            case NOT_ONE_CLASS -> Message.of("plugin.not_one_class", Method.class.getName(), argument);
            case NO_PROPERTIES -> Message.of("plugin.no_properties", argument);
            case NULL_ANSWER -> Message.of("plugin.null_answer", argument);
        };
    }
}
