package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.internal.substance.ExtendedAnalysis;
import org.gasattest.reference.internal.substance.Iso6976Table;
import org.gasattest.reference.internal.substance.Substances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the equations count the components that only ISO 6976 has constants for. */
class ExtendedAnalysisTest {
    private static PreparedMethod prepare(Method method, String gas) {
        return method.prepare(Gas.of(Gases.percent("ethane=3 " + gas)));
    }

    @Test
    void aHydrocarbonCountsAsTheAlkaneOfItsCarbonNumberAndKeepsItsMass() {
        List<String> alkanes = List.of(
                "propane", "n_butane", "n_pentane", "n_hexane", "n_heptane", "n_octane", "n_nonane", "n_decane");
        List<Component> hydrocarbons = ExtendedAnalysis.COMPONENTS.stream()
                .filter(each -> Iso6976Table.of(each).atoms(Iso6976Table.Element.H) > 1)
                .toList();

        assertThat(hydrocarbons).hasSize(25).allSatisfy(guest -> {
            int carbon = (int) Iso6976Table.of(guest).atoms(Iso6976Table.Element.C);
            String host = alkanes.get(Math.min(carbon, 10) - 3);
            double heavier = 0.001
                    * (Iso6976Table.of(guest).molarMass()
                            - Iso6976Table.of(Component.byId(host).orElseThrow())
                                    .molarMass());
            for (Method method : ReferenceMethods.all()) {
                PreparedMethod gas = prepare(method, guest.id() + "=0.1");
                PreparedMethod like = prepare(method, host + "=0.1");
                double z = like.value(Property.Z, 8, 320);
                assertThat(gas.value(Property.Z, 8, 320)).isCloseTo(z, within(1e-14));
                assertThat(gas.value(Property.DENSITY, 8, 320) - like.value(Property.DENSITY, 8, 320))
                        .isCloseTo(heavier * 8e3 / (z * 8.3145 * 320), within(3e-5));
                assertThat(gas.notes())
                        .anyMatch(note -> note.text().startsWith(guest.id() + " (0.1 mol %) is counted as")
                                && note.text().contains("choice"));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"hydrogen_cyanide", "carbonyl_sulfide", "carbon_disulfide"})
    void anyOtherCountsInTheMolarMassUpToATrace(String trace) {
        for (Method method : ReferenceMethods.all()) {
            assertThat(prepare(method, trace + "=0.02").notes())
                    .anyMatch(note -> note.code().endsWith("mass-only"));
            assertThat(Refusals.of(() -> prepare(method, trace + "=0.021"))).contains(trace, "0.0002 limit");
        }
    }

    @Test
    void limitsCountThem() {
        assertThat(Refusals.of(() -> prepare(ReferenceMethods.gost1996(), "n_butane=2.5 1_butene=0.6")))
                .contains("n_butane + 1_butene, 0.031");
        assertThat(Refusals.of(() -> prepare(ReferenceMethods.gost1996(), "helium=0.6 cyclohexane=0.5")))
                .contains("0.01 limit");
        assertThat(Refusals.of(() -> prepare(ReferenceMethods.aga8Detail(), "n_hexane=1.8 n_dodecane=0.3")))
                .contains("0.02 limit");
        assertThat(Refusals.of(() -> prepare(ReferenceMethods.gost2015(), "n_hexane=0.06 2_methylpentane=0.05")))
                .contains("0.001 limit");
        assertThat(Refusals.of(() -> prepare(ReferenceMethods.gerg2008(), "benzene=0.3 o_xylene=0.3")))
                .contains("0.005 limit");
    }

    /** Cyclohexane by hand from ISO 6976: 84.15948 and 3952.96 over 24.05525, less six waters for the inferior. */
    @Test
    void theTablesOfGost30319AreFilledFromIso6976() {
        assertThat(Substances.of(Component.CYCLOHEXANE).idealDensity()).isCloseTo(3.49859, within(1e-5));
        assertThat(Substances.of(Component.CYCLOHEXANE).compressionFactor()).isCloseTo(0.931879, within(1e-6));
        assertThat(Substances.heatOf(Component.CYCLOHEXANE).superior()).isCloseTo(164.328, within(1e-3));
        assertThat(Substances.heatOf(Component.CYCLOHEXANE).inferior()).isCloseTo(153.350, within(1e-3));
        assertThat(Substances.notes(Gases.percent("cyclohexane=1")))
                .extracting(Note::code)
                .containsExactly("substance.from-iso6976");
    }

    @Test
    void aStandardDefinesFewerComponentsThanTheProjectCounts() {
        assertThat(ReferenceMethods.all())
                .extracting(method -> method.ownComponents().size())
                .containsExactly(25, 21, 12, 21);
        assertThat(ReferenceMethods.gost1996().ownComponents())
                .contains(Component.NEOPENTANE, Component.TOLUENE, Component.OXYGEN)
                .doesNotContain(Component.ARGON, Component.NEON, Component.WATER);
    }

    @Test
    void theButanesAreMergedOnOneSideOfEachThreshold() {
        Method method = ReferenceMethods.gost1996();
        for (String gas :
                List.of("isobutane=0.99", "isobutane=1", "isobutane=0.5 n_butane=2.5", "isobutane=0.5 n_butane=2.51")) {
            boolean within = method.thresholds().stream().allMatch(limit -> limit.admits(Gases.percent(gas)));
            assertThat(within).isEqualTo(gas.endsWith("0.99") || gas.endsWith("2.5"));
            assertThat(prepare(method, gas).branch(5, 300).orElseThrow().code()).endsWith(within ? "merged" : "apart");
        }
    }
}
