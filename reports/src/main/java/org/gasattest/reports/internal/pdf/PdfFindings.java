package org.gasattest.reports.internal.pdf;

import java.util.List;
import java.util.Optional;
import org.gasattest.reference.internal.text.Message;

/**
 * How a received PDF stands to the page that it should show.
 *
 * @param difference empty if its pages show the same, and nothing but signature fields was added
 * @param signatures without the timestamps, which stand in such fields too
 * @param stamps those of the fields that can be seen
 */
public record PdfFindings(
        Optional<Message> difference, int signatures, int timestamps, int emptyFields, List<Stamp> stamps) {
    /**
     * The place of a visible signature. What it shows there is its signer's own.
     *
     * @param page counted from 1
     * @param covered the text that lies under it, or empty
     * @param coversDrawing whether a line, a ground or a picture lies under it
     * @param ofEmptyField whether the place still waits for its signature
     */
    public record Stamp(int page, String covered, boolean coversDrawing, boolean ofEmptyField) {}

    /** Whether a signature or a timestamp was added, so that the file's checksum has rightly changed. */
    public boolean isSealed() {
        return signatures + timestamps > 0;
    }

    static PdfFindings differing(Message difference) {
        return new PdfFindings(Optional.of(difference), 0, 0, 0, List.of());
    }
}
