package org.gasattest.harness.internal.archive.verify;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.attestation.run.RunDefaults;
import org.gasattest.harness.internal.attestation.run.StoredAdvice;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.pdf.PdfFindings;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Defaults;
import org.gasattest.reports.internal.stored.RecordJson;

/** What a successful verification does not show. */
final class Caveats {
    private static final int LONGEST_QUOTE = 200;

    private Caveats() {}

    static List<Message> onRecord(AttestationRecord record) {
        List<Message> caveats = new ArrayList<>();
        if (StoredAdvice.appliesTo(record)) {
            caveats.add(Message.of("verify.other_release"));
        }
        Defaults stored = record.defaults();
        if (stored != null) {
            FirstDifference.inTree(
                            "defaults",
                            RecordJson.tree(stored),
                            RecordJson.tree(RunDefaults.of(record).ofThisRelease()))
                    .ifPresent(difference -> caveats.add(Message.of("run.other_defaults", difference)));
        }
        Revision.of(record.plan()).unexamined().ifPresent(note -> caveats.add(Message.just(note)));
        if (record.plan().paperwork().templateSha256() != null) {
            caveats.add(Message.of("verify.own_template"));
        }
        return caveats;
    }

    static List<Message> onSignatures(String file, PdfFindings findings) {
        List<Message> caveats = new ArrayList<>();
        caveats.add(
                findings.signatures() > 0
                        ? Message.of("verify.signed", file, findings.signatures())
                        : Message.of("verify.timestamp_alone", file));
        if (findings.signatures() > 0 && findings.timestamps() > 0) {
            caveats.add(Message.of("verify.timestamps", findings.timestamps()).at(file));
        }
        if (findings.emptyFields() > 0) {
            caveats.add(
                    Message.of("verify.empty_fields", findings.emptyFields()).at(file));
        }
        if (findings.stamps().isEmpty()) {
            caveats.add(Message.of("verify.no_stamp", file));
        }
        for (PdfFindings.Stamp stamp : findings.stamps()) {
            caveats.add(Message.of(stamp.ofEmptyField() ? "verify.empty_field" : "verify.stamp", stamp.page())
                    .at(file));
            if (!stamp.covered().isEmpty()) {
                caveats.add(Message.of(
                                stamp.ofEmptyField() ? "verify.empty_field_over_text" : "verify.stamp_over_text",
                                stamp.page(),
                                FileNames.pageOf(file),
                                opening(stamp.covered()))
                        .at(file));
            } else if (stamp.coversDrawing()) {
                caveats.add(Message.of(
                                stamp.ofEmptyField() ? "verify.empty_field_over_drawing" : "verify.stamp_over_drawing",
                                stamp.page())
                        .at(file));
            }
        }
        return caveats;
    }

    private static String opening(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
