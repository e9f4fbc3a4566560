package org.gasattest.harness.internal.subject.modbus;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.gasattest.reference.internal.text.Message;

/** Says how far a run has come, and how long the rest will take at the pace so far. */
final class RunProgress {
    /** A log shows no line of progress, so it gets a note after the first states, and then one each minute. */
    private static final int FIRST_NOTE = 10;

    private static final Duration BETWEEN_NOTES = Duration.ofMinutes(1);

    private final int first;
    private final int total;
    private final Consumer<Message> progress;
    private final Consumer<Message> notes;
    private final long start = System.nanoTime();
    private Duration noted = Duration.ZERO;

    /** The first rows, so many, were answered before. */
    RunProgress(int first, int total, Consumer<Message> progress, Consumer<Message> notes) {
        this.first = first;
        this.total = total;
        this.progress = progress;
        this.notes = notes;
    }

    void show(int done) {
        Duration spent = Duration.ofNanos(System.nanoTime() - start);
        Duration left = spent.dividedBy(done - first).multipliedBy((long) total - done);
        String clock =
                String.format(Locale.ROOT, "%d:%02d:%02d", left.toHours(), left.toMinutesPart(), left.toSecondsPart());
        Message line = Message.of("modbus.progress", done, total, clock);
        if (done - first == FIRST_NOTE || spent.minus(noted).compareTo(BETWEEN_NOTES) >= 0) {
            progress.accept(Message.NONE);
            notes.accept(line);
            noted = spent;
        }
        progress.accept(line);
    }
}
