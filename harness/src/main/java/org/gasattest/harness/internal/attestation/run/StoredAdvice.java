package org.gasattest.harness.internal.attestation.run;

import java.util.List;
import java.util.regex.Pattern;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.StoredFormat;

/**
 * What a later release may say better: the diagnosis, the notes, and the wording of reasons and departures. In an
 * earlier release's record these are taken as stored. Which reasons hold, and with what figures, is recomputed. So is
 * every word of a warning, since it stands beside the verdict and anyone can edit the release's number.
 */
public final class StoredAdvice {
    private StoredAdvice() {}

    public static boolean appliesTo(AttestationRecord stored) {
        return stored.format() < StoredFormat.RECORD.newest()
                || !Harness.version().equals(stored.run().harness().version());
    }

    static AttestationRecord into(AttestationRecord fresh, AttestationRecord stored) {
        return new AttestationRecord(
                fresh.format(),
                fresh.verdict(),
                fresh.procedure(),
                worded(fresh.departures(), stored.departures()),
                fresh.warnings(),
                fresh.subject(),
                fresh.reference(),
                fresh.run(),
                fresh.plan(),
                fresh.defaults(),
                fresh.mixtures(),
                fresh.results(),
                worded(fresh.reasons(), stored.reasons()),
                fresh.findings(),
                stored.diagnosis(),
                notes(fresh.notes(), stored.notes()),
                stored.mixtureNotes(),
                fresh.survey(),
                fresh.pointsSha256(),
                fresh.surveyAnswersSha256());
    }

    private static List<Note> worded(List<Note> fresh, List<Note> stored) {
        return fresh.stream()
                .map(note -> stored.stream()
                        .filter(old -> saysTheSame(old, note))
                        .findFirst()
                        .orElse(note))
                .toList();
    }

    private static boolean saysTheSame(Note old, Note note) {
        return old.code().equals(note.code())
                && old.arguments().equals(note.arguments())
                && old.arguments().stream()
                        .allMatch(figure -> mentions(old.text(), figure) || !mentions(note.text(), figure));
    }

    private static boolean mentions(String text, String figure) {
        return Pattern.compile("(?<![\\d.])" + Pattern.quote(figure) + "(?!\\.?\\d)")
                .matcher(text)
                .find();
    }

    /** A note on the scope holds figures of the run, so it must be one that the run gives again. */
    private static List<Note> notes(List<Note> fresh, List<Note> stored) {
        return stored.stream()
                .filter(old ->
                        !old.code().startsWith("scope.") || fresh.stream().anyMatch(note -> saysTheSame(old, note)))
                .toList();
    }
}
