package org.gasattest.harness.internal.archive.attest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.cli.Outputs;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttestOperationTest {
    @TempDir
    private Path folder;

    private List<AttestOperation.Attested> attest(String seed, Consumer<Message> progress) {
        PlanDraft draft = new PlanDraft();
        draft.set(PlanKey.POINTS_PER_MIXTURE, "4");
        draft.set(PlanKey.MIXTURES, "2");
        draft.set(PlanKey.SEED, seed);
        NamedSubject subject = NamedSubject.builtIn(BuiltInMethods.byId("gerg-91"));
        return new AttestOperation(folder, Language.EN, false)
                .run(draft, plan -> List.of(new Job(plan.forBuiltIn(), subject, true)), progress, note -> {});
    }

    @Test
    void aRunThatIsStoppedAtAnyStageLeavesTheEarlierResultAsItWas() throws IOException {
        List<Message> stages = new ArrayList<>();
        AttestOperation.Attested first = attest("1", stages::add).get(0);
        assertThat(first.folder().record().plan().seed()).isEqualTo(1);
        assertThat(stages).hasSizeGreaterThan(1);
        Map<String, String> before = Outputs.snapshot(folder);

        for (Message last : stages) {
            Thread caller = Thread.currentThread();
            assertThatThrownBy(() -> attest("2", stage -> {
                        if (stage.equals(last)) {
                            caller.interrupt();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);

            assertThat(Thread.interrupted()).isTrue();
            assertThat(Outputs.snapshot(folder)).isEqualTo(before);
        }
    }
}
