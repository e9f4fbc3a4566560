package org.gasattest.harness.internal.attestation.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static PropertyResult density(Plan plan, double deviation) {
        List<Point> points = List.of(Points.at("M1", 5, 300, deviation), Points.at("M1", 6, 300, deviation));
        return Assessment.of(plan, Points.MIXTURES, Map.of(Property.DENSITY, points), List.of(), true)
                .results()
                .get(0);
    }

    @Test
    void onlyFormat1AddsTheReferencesErrorToAConformityResult() {
        PlanDraft stored = Runs.plan("conformity: true");
        stored.followStored(1, 1);

        assertThat(density(stored.forVendor(), 0).figures().combined()).isEqualTo(0.2);
        assertThat(density(Runs.plan("conformity: true").forVendor(), 0)
                        .figures()
                        .combined())
                .isZero();
        assertThat(density(Runs.plan().forVendor(), 0).figures().combined()).isEqualTo(0.2);
    }

    /** Table 1 gives 0.2 % for warm, sweet gas, and 1.5 % at worst. */
    @ParameterizedTest
    @CsvSource({
        "seed: 1, 1.98, false",
        "seed: 1, 2, true",
        "'{reference: gerg-2008, conformity: false}', 15, false",
        "'{reference: gerg-2008, conformity: false}', 15.1, true",
        "conformity: true, 50, false"
    })
    void anErrorIsGrossFromTenTimesTheReferencesOwn(String keys, double deviation, boolean isGross) {
        Plan plan = PlanFile.parse(Path.of("plan.yaml"), keys).forVendor();

        assertThat(GrossError.of(plan, density(plan, deviation)).isPresent()).isEqualTo(isGross);
    }

    @Test
    void notesAreMergedOnlyIfAllButTheirPropertyIsTheSame() {
        List<Note> merged = OneNoteForAll.of(List.of(
                Notes.of("warning.loose-limit", Property.Z, 1, 0.02),
                Notes.of("warning.loose-limit", Property.K, 1, 0.02),
                Notes.of("warning.loose-limit", Property.DENSITY, 2, 0.02),
                Notes.of("warning.column-left-aside", "z"),
                Notes.of("warning.column-left-aside", "K")));

        assertThat(merged).extracting(note -> note.arguments().get(0)).containsExactly("z, K", "density", "z", "K");
        assertThat(merged.get(0).text()).startsWith("z, K: the limit on deviations is 1 %");
    }
}
