package org.gasattest.reports.internal.text;

import java.util.Arrays;
import java.util.Optional;

/** A language of the documents. */
public enum Language {
    EN,
    RU;

    /** {@code en} or {@code ru}. */
    public String id() {
        return Ids.of(this);
    }

    public static Optional<Language> byId(String id) {
        return Arrays.stream(values()).filter(each -> each.id().equals(id)).findFirst();
    }
}
