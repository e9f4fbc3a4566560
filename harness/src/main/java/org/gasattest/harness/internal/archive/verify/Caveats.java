package org.gasattest.harness.internal.archive.verify;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.attestation.run.StoredAdvice;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.reports.internal.pdf.PdfFindings;
import org.gasattest.reports.internal.record.AttestationRecord;

/** What a successful verification does not show, in sentences. */
final class Caveats {
    private static final int LONGEST_QUOTE = 200;

    private Caveats() {}

    static List<String> onRecord(AttestationRecord record) {
        List<String> caveats = new ArrayList<>();
        if (StoredAdvice.appliesTo(record)) {
            caveats.add("The record is from another release. Its figures and its verdict were recomputed; its "
                    + "diagnosis and the wording of its notes are taken as stored.");
        }
        Revision.of(record.plan()).unexamined().ifPresent(note -> caveats.add(note.text()));
        if (record.plan().paperwork().templateSha256() != null) {
            caveats.add(
                    "The certificate is from the laboratory's own template, of whose text only the title, the "
                            + "verdict and the combined errors are checked. 'gasattest render --plain' shows the whole record.");
        }
        return caveats;
    }

    static List<String> onSignatures(String file, PdfFindings findings) {
        List<String> caveats = new ArrayList<>();
        caveats.add(file + " is signed, and otherwise unchanged. Signatures: " + findings.signatures() + ". The "
                + "signer's identity and the validity of a signature are not checked here: use the signer's tools.");
        if (findings.stamps().isEmpty()) {
            caveats.add(file + " has no visible stamp.");
        }
        for (PdfFindings.Stamp stamp : findings.stamps()) {
            caveats.add(file + ": page " + stamp.page() + " carries a visible stamp. What it shows is not checked.");
            if (!stamp.covered().isEmpty()) {
                caveats.add(
                        file + ": the stamp on page " + stamp.page() + " may hide or change this text, so read it in "
                                + FileNames.pageOf(file) + ": '" + opening(stamp.covered()) + "'");
            } else if (stamp.coversDrawing()) {
                caveats.add(file + ": the stamp on page " + stamp.page()
                        + " lies over a line or a drawing, but over no text.");
            }
        }
        return caveats;
    }

    private static String opening(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
