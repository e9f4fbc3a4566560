package org.gasattest.reports.internal.record;

/** The top of a stored file, or a part with a number of its own. Its format fixes the keys of all that it holds. */
public interface Versioned {
    int format();
}
