package org.gasattest.reference.internal.text;

/** An exception that holds its cause as a message, which a front can say in any language. */
public interface Explained {
    Message message();
}
