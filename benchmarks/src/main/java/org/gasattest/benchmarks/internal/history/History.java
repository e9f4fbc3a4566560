package org.gasattest.benchmarks.internal.history;

import java.util.List;
import java.util.stream.Stream;

/**
 * The content of {@code history.json}.
 *
 * @param runs the oldest first
 */
public record History(int format, List<Run> runs) {
    public static final int FORMAT = 1;
    public static final History EMPTY = new History(FORMAT, List.of());

    public History with(Run run) {
        return new History(FORMAT, Stream.concat(runs.stream(), Stream.of(run)).toList());
    }
}
