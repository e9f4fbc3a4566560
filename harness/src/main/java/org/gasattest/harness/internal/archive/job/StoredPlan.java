package org.gasattest.harness.internal.archive.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.TextFile;

/** A plan's file, whose paperwork may be corrected. Its test set and limits never change here. */
public record StoredPlan(Path file) {
    private static final Object CHANGING = new Object();

    public boolean exists() {
        return Files.isRegularFile(file);
    }

    public PlanDraft draft() {
        return PlanFile.read(file);
    }

    /** The values of these keys; empty ones if there is no file. */
    public PlanForm read(List<String> keys) {
        return PlanForm.of(keys, text().withChecksumAsPair()::get);
    }

    PlanText text() {
        if (!exists()) {
            return new PlanText("");
        }
        String text = TextFile.read(file);
        PlanFile.parse(file, text);
        return new PlanText(text);
    }

    public void amend(PlanForm paperwork) {
        if (!paperwork.isPaperwork()) {
            throw new IllegalArgumentException("only the paperwork of a stored plan may change");
        }
        change(paperwork::into);
    }

    void change(UnaryOperator<PlanText> edit) {
        synchronized (CHANGING) {
            PlanText plan = text();
            String before = plan.text();
            String after = edit.apply(plan).text();
            PlanFile.parse(file, after);
            if (!after.equals(before) || !exists()) {
                WholeFile.replace(file, after.getBytes(UTF_8));
            }
        }
    }
}
