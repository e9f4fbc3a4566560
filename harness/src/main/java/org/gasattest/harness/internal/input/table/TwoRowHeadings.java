package org.gasattest.harness.internal.input.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A test for headings that also knows how to read them from two rows, as a printed form has them. */
public interface TwoRowHeadings extends Predicate<List<String>> {
    /** Empty unless the rows belong together, and together are headings. */
    Optional<List<String>> join(List<String> upper, List<String> lower);

    static Optional<List<String>> joined(Predicate<List<String>> areHeadings, List<String> upper, List<String> lower) {
        return areHeadings instanceof TwoRowHeadings twoRows ? twoRows.join(upper, lower) : Optional.empty();
    }
}
