package org.gasattest.reports.internal.record;

import java.util.List;
import org.gasattest.reference.Property;

/** The answers that were read from the device a second time before the certificate was issued. */
public record Review(List<Reread> answers) {
    /**
     * One answer with both its readings, as they were typed. The second is the one that was judged.
     *
     * @param id that of the request's row
     * @param corrected whether the two are different numbers
     */
    public record Reread(String id, Property property, String first, String second, boolean corrected) {}

    public long rows() {
        return answers.stream().map(Reread::id).distinct().count();
    }

    public long correctedRows() {
        return answers.stream()
                .filter(Reread::corrected)
                .map(Reread::id)
                .distinct()
                .count();
    }
}
