package org.gasattest.benchmarks.internal.history;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.reports.internal.record.StoredFormat;

/**
 * The content of {@code history.json}.
 *
 * @param runs the oldest first
 */
public record History(int format, List<Run> runs) {
    private static final int FORMAT = StoredFormat.HISTORY.newest();
    public static final History EMPTY = new History(FORMAT, List.of());

    public History with(Run run) {
        return new History(FORMAT, Stream.concat(runs.stream(), Stream.of(run)).toList());
    }
}
