package org.gasattest.harness.internal.attestation.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProvenanceTest {
    @TempDir
    private Path folder;

    private PlanAttachments attachmentsOf(Path file) {
        return new PlanAttachments(
                null, null, List.of(new PlanAttachments.VendorFile(file, Map.of())), Map.of(), null, null, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            FILE                          @ TIED
            python3 -u "FILE" --fast      @ TIED
            adapter | run --model='FILE'  @ TIED
            cd /tmp && run 'FILE'         @ TIED
            other                         @ UNTIED
            other 'FILE.bak'              @ UNTIED
            other # 'FILE'                @ UNTIED
            other 'my meter.py'           @ UNTIED
            """)
    void checksumsAreTiedOnlyToAFileThatTheCommandNames(String command, SubjectIdentity.Tie tie) throws IOException {
        Path file = Files.writeString(folder.resolve("my meter.py"), "print()");

        assertThat(Provenance.ofCommand(command.replace("FILE", file.toString()), attachmentsOf(file))
                        .connection()
                        .checksums())
                .isEqualTo(tie);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatChangesOrGoesDuringTheRunMakesItIncomplete(boolean goes) throws IOException {
        Path file = Files.writeString(folder.resolve("meter.py"), "first");
        Subject right = Runs.subject(Runs.method("gerg-91"), Property.K);
        Subject changing = request -> {
            if (goes) {
                assertThat(file.toFile().delete()).isTrue();
            } else {
                WholeFile.replace(file, new byte[1]);
            }
            return right.answer(request);
        };
        NamedSubject testee = new NamedSubject(
                "meter",
                SubjectIdentity.Kind.EXEC,
                null,
                null,
                changing,
                Provenance.ofCommand(file.toString(), attachmentsOf(file)));

        AttestationRecord record =
                Runs.of(Runs.plan("reference: gerg-91").forVendor(), testee).record();

        assertThat(record.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(record.subject().faults()).extracting(Note::code).containsExactly("fault.file-changed");
    }
}
