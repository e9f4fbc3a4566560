package org.gasattest.reference.internal.vnic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Note;
import org.gasattest.reference.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LumpingTest {
    @ParameterizedTest
    @CsvSource({
        "acetylene=0.2 ethylene=0.3 propylene=0.4, ethane=0.5 propane=0.4",
        "n_pentane=0.1 isopentane=0.1 neopentane=0.1 n_hexane=0.1 benzene=0.1, n_butane=0.5",
        "n_heptane=0.1 toluene=0.1 n_octane=0.1 n_nonane=0.1 n_decane=0.1, n_butane=0.5",
        "helium=0.1 hydrogen=0.1 carbon_monoxide=0.1 oxygen=0.1 argon=0.1 neon=0.1, nitrogen=0.6"
    })
    void countsAMinorComponentAsAMainOne(String gas, String lumped) {
        assertThat(Lumping.fractions(Gases.percent(gas)))
                .containsExactly(Lumping.fractions(Gases.percent(lumped)), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "isobutane=0.99 n_butane=2.01, 0.03, 0",
        "isobutane=1 n_butane=1, 0.01, 0.01",
        "isobutane=0.9 n_butane=2 n_hexane=0.2, 0.022, 0.009"
    })
    void mergesTheButanesOnlyWhileBothAreScarce(String gas, double normal, double iso) {
        assertThat(Arrays.copyOfRange(Lumping.fractions(Gases.percent(gas)), 3, 5))
                .containsExactly(new double[] {normal, iso}, within(1e-15));
    }

    @ParameterizedTest
    @EnumSource(names = "METHANE", mode = EnumSource.Mode.EXCLUDE)
    void conservesTheTotal(Component component) {
        Composition gas = Gases.percent(component.id() + "=0.02");
        assertThat(Arrays.stream(Lumping.fractions(gas)).sum()).isCloseTo(1, within(1e-15));
    }

    @Test
    void showsWhatItDid() {
        Composition gas = Gases.percent("ethane=1 isobutane=0.5 n_hexane=0.1 argon=0.2 neon=0.1 methanol=0.01");
        List<Note> notes = new VnicMethod().prepare(Gas.of(gas)).notes();
        assertThat(notes)
                .extracting(note -> note.code() + note.arguments())
                .containsExactly(
                        "vnic.lumped[isobutane, 0.5, n_butane]",
                        "vnic.lumped[n_hexane, 0.1, n_butane]",
                        "vnic.lumped-by-choice[argon, 0.2, nitrogen]",
                        "vnic.lumped-by-choice[neon, 0.1, nitrogen]",
                        "vnic.mass-only[methanol, 0.01]",
                        "substance.methanol[]");
        assertThat(Lumping.notes(Gases.percent("isobutane=1"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "nitrogen=30 ethane=20,          propane=0.001,          methane",
        "ethane=20,                      ethylene=0.001,         ethane + ethylene",
        "propane=5,                      propylene=0.001,        propane + propylene",
        "n_butane=2.1 n_pentane=0.9,     n_decane=0.001,         n_butane + n_pentane + n_decane",
        "nitrogen=30,                    argon=0.001,            nitrogen + argon",
        "helium=0.3 n_hexane=0.7,        water=0.001,            n_hexane + helium + water",
        "water=0.01 ammonia=0.01,        sulfur_dioxide=0.001,   water + ammonia + sulfur_dioxide"
    })
    void aGasOnALimitIsInsideAndOnePastItIsRefused(String onLimit, String more, String named) {
        assertThat(new VnicMethod().prepare(Gas.of(Gases.percent(onLimit)))).isNotNull();
        assertThat(Refusals.of(() -> new VnicMethod().prepare(Gas.of(Gases.percent(onLimit + " " + more)))))
                .startsWith("OUT_OF_SCOPE: the mole fraction of " + named + ",");
    }

    @ParameterizedTest
    @CsvSource({"isobutane, 3", "carbon_dioxide, 30", "hydrogen_sulfide, 30"})
    void limitsTheComponentsThatHostNoOther(String id, int percent) {
        assertThat(Lumping.admits(Gases.percent(id + "=" + percent))).isTrue();
        assertThat(Lumping.admits(Gases.percent(id + "=" + percent + ".001"))).isFalse();
    }

    @Test
    void aMainComponentIsFoundByNameWithItsCriticalVolume() {
        assertThat(MainComponent.ALL.get(MainComponent.indexOf("nitrogen")).criticalVolume())
                .isEqualTo(28.0135 / 315.36);
    }
}
