package org.gasattest.harness.internal.input.failure;

import org.gasattest.reports.internal.text.Language;

/** Puts an error or a note for the terminal into another language. */
public final class Translation {
    private Translation() {}

    public static String of(String english, Language language) {
        return english;
    }
}
