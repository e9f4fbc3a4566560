package org.gasattest.harness.internal.archive.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredPlanTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"007", "1.10", "null", "~", "no", "№ 5 #2", "ООО \"Газ\": цех 1", "- a", "*a", "{b}", "a\\b"})
    void aCorrectionStaysTheTextThatWasTypedAndLeavesTheRest(String text) throws IOException {
        Path file = Files.writeString(
                folder.resolve("plan.yaml"),
                "# Why\nseed: 5\nlimits: {K: 0.10}\nCustomer:\n  name: Old\ncertificate:\n");
        StoredPlan plan = new StoredPlan(file);
        plan.amend(new PlanForm(Map.of("customer.name", text, "certificate.number", text, "certificate.date", "")));
        Paperwork paperwork = plan.draft().forVendor().paperwork();
        assertThat(paperwork.customer()).isEqualTo(new Paperwork.Customer(text, null));
        assertThat(paperwork.number()).isEqualTo(text);
        assertThat(plan.read(PlanForm.CERTIFICATE).get("certificate.number")).isEqualTo(text);
        assertThat(Files.readString(file)).startsWith("# Why\nseed: 5\nlimits: {K: 0.10}\n");
    }

    @Test
    void aLimitCannotBeChangedAndARefusedCorrectionWritesNothing() throws IOException {
        StoredPlan plan = new StoredPlan(Files.writeString(folder.resolve("plan.yaml"), "seed: 5\n"));
        assertThatThrownBy(() -> plan.amend(new PlanForm(Map.of("limits.K", "9"))))
                .isInstanceOf(IllegalArgumentException.class);
        PlanForm form = new PlanForm(Map.of("certificate.date", "31.02.2026", "customer.address", "Here"));
        assertThatThrownBy(() -> plan.amend(form)).isInstanceOf(BadInputException.class);
        assertThat(plan.file()).hasContent("seed: 5\n");
        assertThat(form.problems()).containsOnlyKeys("certificate.date", "customer.address");
        assertThat(Messages.ENGLISH.say(form.problems().get("certificate.date")))
                .startsWith("'31.02.2026' is not a date");
    }
}
