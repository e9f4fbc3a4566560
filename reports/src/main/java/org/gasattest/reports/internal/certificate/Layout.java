package org.gasattest.reports.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Resources;
import org.gasattest.reports.internal.text.Wording;

/**
 * What each layout number means. Verification renders a stored record again and compares bytes, so a released layout
 * is frozen: its template, its words and what it says of a record. See docs/architecture.md for how to add one.
 */
public enum Layout {
    /** Release 1.0.0. It knows no warnings of a record, so it shows records of format 1 alone. */
    FIRST(1, 1, "layout-1/", "layout-1/front.ftlh", (record, words) -> Supplement.NONE),

    /** Page 1 gives the extent of the test and the record's warnings, and the page fits in any font. */
    SECOND(2, 2, "", "template/front.ftlh", ClaimSupplement::new);

    public static final Layout NEWEST = SECOND;

    private final int number;
    private final int newestRecord;
    private final String wordingFolder;
    private final String front;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor, which has no state.
    private final BiFunction<AttestationRecord, Wording, Supplement> supplement;

    Layout(
            int number,
            int newestRecord,
            String wordingFolder,
            String front,
            BiFunction<AttestationRecord, Wording, Supplement> supplement) {
        this.number = number;
        this.newestRecord = newestRecord;
        this.wordingFolder = wordingFolder;
        this.front = front;
        this.supplement = supplement;
    }

    static Optional<Layout> numbered(int number) {
        return Arrays.stream(values()).filter(each -> each.number == number).findFirst();
    }

    public int number() {
        return number;
    }

    /** Whether it has a place for all that the record may hold. */
    public boolean shows(AttestationRecord record) {
        return record.format() <= newestRecord;
    }

    /** The layouts share the macros, the first styles and the body. Between them stands the layout's own part. */
    String template() {
        return Resources.text("template/head.ftlh") + Resources.text(front) + Resources.text("template/body.ftlh");
    }

    Wording wording(Language language) {
        return Wording.of(language, wordingFolder);
    }

    Supplement supplement(AttestationRecord record, Wording words) {
        return supplement.apply(record, words);
    }
}
