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
 * is frozen: its folder, which holds its template and all its words, and what it says of a record. See
 * docs/architecture.md for how to add one.
 */
public enum Layout {
    /** Release 1.0.0. It knows no warnings of a record, so it shows records of format 1 alone. */
    FIRST(1, 1, "layout-1/", (record, words) -> Supplement.NONE),
    /** Release 1.1.0. Page 1 gives the extent of the test and the record's warnings, and the page fits in any font. */
    SECOND(2, 2, "layout-2/", ClaimSupplement::new),
    /** Page 1 names the item, the test and the requirement. The evidence for the reference has a section of its own. */
    THIRD(3, 3, Wording.NEWEST, LaboratorySupplement::new);

    public static final Layout NEWEST = THIRD;

    private final int number;
    private final int newestRecord;
    private final String folder;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor, which has no state.
    private final BiFunction<AttestationRecord, Wording, Supplement> supplement;

    Layout(int number, int newestRecord, String folder, BiFunction<AttestationRecord, Wording, Supplement> supplement) {
        this.number = number;
        this.newestRecord = newestRecord;
        this.folder = folder;
        this.supplement = supplement;
    }

    static Optional<Layout> numbered(int number) {
        return Arrays.stream(values()).filter(each -> each.number == number).findFirst();
    }

    /** The English of the notes in a record of this format: that of the first layout that shows it. */
    public static Wording wordingOfRecord(int format) {
        return Arrays.stream(values())
                .filter(each -> format <= each.newestRecord)
                .findFirst()
                .orElseThrow()
                .wording(Language.EN);
    }

    public int number() {
        return number;
    }

    /** Whether it has a place for all that the record may hold. */
    public boolean shows(AttestationRecord record) {
        return record.format() <= newestRecord;
    }

    String template() {
        return Resources.text(folder + "template.ftlh");
    }

    Wording wording(Language language) {
        return Wording.of(language, folder);
    }

    Supplement supplement(AttestationRecord record, Wording words) {
        return supplement.apply(record, words);
    }
}
