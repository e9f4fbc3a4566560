package org.gasattest.reports.internal.record;

import java.util.List;
import org.gasattest.reference.Note;
import org.jspecify.annotations.Nullable;

/**
 * All that one attestation found. Certificates, CI results and later checks are made from this and the points alone.
 *
 * @param departures why the run is not a section 6 attestation; empty when it is one
 * @param warnings what a reader of the verdict must not miss, such as each way in which the test is weaker than usual
 * @param plan the plan with every default filled in
 * @param defaults null in formats 1 and 2, which stand for those of release 1.1.0
 * @param reasons why the verdict is {@code fail} or {@code incomplete}; empty otherwise
 * @param diagnosis the likely cause of a failure, or else where the failures cluster
 * @param notes excluded points and the project's own choices
 * @param mixtureNotes lumping and normalising of single mixtures
 * @param survey null unless a survey was asked for
 * @param pointsSha256 the checksum of {@code points.csv}
 * @param surveyAnswersSha256 the checksum of the stored answers to a survey of external software
 */
public record AttestationRecord(
        int format,
        Verdict verdict,
        Procedure procedure,
        List<Note> departures,
        @Since(format = 2, before = "[]") List<Note> warnings,
        SubjectIdentity subject,
        ReferenceIdentity reference,
        Run run,
        Plan plan,
        @Since(format = 3, before = "null") @Nullable Defaults defaults,
        List<Mixture> mixtures,
        List<PropertyResult> results,
        List<Note> reasons,
        List<Finding> findings,
        List<Note> diagnosis,
        List<Note> notes,
        List<MixtureNote> mixtureNotes,
        @Nullable List<PropertySurvey> survey,
        String pointsSha256,
        @Nullable String surveyAnswersSha256)
        implements Versioned {

    /** What kind of test the run was. */
    public enum Procedure {
        /** An attestation by section 6 of GOST 30319.3-96, with no departure. */
        SECTION_6,
        /** Does a program compute the reference method correctly? */
        CONFORMITY,
        /** The statistics of section 6, in a run that departs from it. */
        COMPARISON
    }

    /** A note on the mixture with this id. */
    public record MixtureNote(String mixture, Note note) {}

    /** The method that the subject was compared with. */
    public record ReferenceIdentity(String id, String source) {}

    /**
     * When and with what the run was made.
     *
     * @param time an ISO 8601 time with its offset, to the second
     * @param harness always with one computed SHA-256 checksum
     */
    public record Run(String time, Software harness, String jvm, String os) {}
}
