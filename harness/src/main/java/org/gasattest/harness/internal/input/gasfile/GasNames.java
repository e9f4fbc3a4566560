package org.gasattest.harness.internal.input.gasfile;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gives the gases of one file names that differ. */
final class GasNames {
    private GasNames() {}

    /**
     * The plain names if they differ, and else each gas's labels together.
     *
     * @param place the gas's row or column, which is added to a name that is still shared
     */
    static List<String> distinct(
            int count, IntFunction<String> plain, IntFunction<List<String>> labels, IntFunction<String> place) {
        List<String> names = IntStream.range(0, count).mapToObj(plain).toList();
        if (names.stream().distinct().count() == count) {
            return names;
        }
        List<String> joined = IntStream.range(0, count)
                .mapToObj(i -> labels.apply(i).stream()
                        .filter(label -> !label.isEmpty())
                        .collect(joining(" ")))
                .toList();
        Map<String, Long> uses = joined.stream().collect(groupingBy(identity(), counting()));
        return IntStream.range(0, count)
                .mapToObj(i -> uses.getOrDefault(joined.get(i), 0L) > 1
                                || joined.get(i).isEmpty()
                        ? (joined.get(i) + " (" + place.apply(i) + ")").strip()
                        : joined.get(i))
                .toList();
    }
}
