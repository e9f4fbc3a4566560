package org.gasattest.harness.internal.subject.process;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.gasattest.reference.Note;

/** What a program left behind. */
public final class Outcome implements Closeable {
    private final CapturedOutput output;
    private final Optional<Note> fault;
    private final String errorTail;

    Outcome(CapturedOutput output, Optional<Note> fault, String errorTail) {
        this.output = output;
        this.fault = fault;
        this.errorTail = errorTail;
    }

    /** Its standard output, to be read once. After a fault it has whole lines only: 0.9 may be the start of 0.95. */
    public InputStream output() throws IOException {
        return output.fromStart();
    }

    public boolean isSilent() {
        return output.size() == 0;
    }

    /** Present unless it ended by itself, in time, within the limits and with status 0. */
    public Optional<Note> fault() {
        return fault;
    }

    /** The last lines of its standard error. */
    public String errorTail() {
        return errorTail;
    }

    @Override
    public void close() throws IOException {
        output.close();
    }
}
