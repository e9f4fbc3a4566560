package org.gasattest.reports.internal.record;

import java.util.Optional;
import org.gasattest.reference.internal.text.Message;

/** The kinds of stored file, each with the newest format that this release reads and writes. */
public enum StoredFormat {
    /** Format 2 adds the test set, the rule on phase, the components, the conditions and the interface file. Format 3
     * may name test set 3. */
    PLAN(3),
    /**
     * Each format adds the keys that are marked {@link Since}, and format 2 the status {@code not_gas}. A record has the format of
     * the plan in it, which also says by which rules the answers were judged.
     */
    RECORD(3),
    /** It holds the plans and mixtures of the same format. */
    BASELINE(3),
    HISTORY(1),
    /** The page's list of the jobs that have been put away. */
    JOB_ARCHIVE(1),

    /** What a job keeps beside its typed answers. */
    TYPING_LOG(1);

    private final int newest;

    StoredFormat(int newest) {
        this.newest = newest;
    }

    public int newest() {
        return newest;
    }

    /**
     * Why a file of this format cannot be read; empty if it can. Ask before reading any other key, since a later format
     * may have keys that this release does not know, and the format is the cause to name.
     */
    public Optional<Message> objectionTo(long format) {
        if (format > newest) {
            return Optional.of(Message.of("format.newer", format, newest));
        }
        return format < 1 ? Optional.of(Message.of("format.unknown", format)) : Optional.empty();
    }
}
