package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Refusals;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.detail.DetailMethods;
import org.gasattest.reference.internal.gerg.GergMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModernScopesTest {
    private static PreparedMethod prepare(String id, String gas) {
        Method method = Stream.of(DetailMethods.aga8(), DetailMethods.gost2015(), GergMethod.create())
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return method.prepare(Gas.of(Gases.percent(gas)));
    }

    @ParameterizedTest
    @CsvSource({
        "gost-30319.3-2015, nitrogen=20 ethane=10,              helium=0.001",
        "gost-30319.3-2015, n_butane=1.5,                       isobutane=0.001",
        "gost-30319.3-2015, n_pentane=0.2 isopentane=0.3,       neopentane=0.001",
        "gost-30319.3-2015, n_heptane=0.1 hydrogen=10 argon=0.05, hydrogen_sulfide=0.001",
        "aga8-detail,       propane=12,                         propylene=0.001",
        "aga8-detail,       n_hexane=2,                         toluene=0.001",
        "gerg-2008,         ethylene=0.5 hydrogen=50,           neon=0.001",
        "gerg-2008,         methanol=0.02,                      ammonia=0.001"
    })
    void aGasOnALimitIsInsideAndOnePastItIsRefused(String id, String onLimit, String more) {
        assertThat(prepare(id, onLimit).value(Property.Z, 1, 350)).isBetween(0.95, 1.01);
        assertThat(Refusals.of(() -> prepare(id, onLimit + " " + more)))
                .startsWith("OUT_OF_SCOPE: the mole fraction of");
    }

    @ParameterizedTest
    @CsvSource({
        "neopentane, isopentane",
        "acetylene, ethane",
        "ethylene, ethane",
        "propylene, propane",
        "benzene, n_hexane",
        "toluene, n_heptane",
        "neon, argon"
    })
    void aComponentThatTheEquationLacksCountsAsItsHost(String guest, String host) {
        PreparedMethod lumped = prepare("gerg-2008", guest + "=0.4");
        assertThat(lumped.value(Property.Z, 8, 280))
                .isCloseTo(prepare("gerg-2008", host + "=0.4").value(Property.Z, 8, 280), within(1e-14));
        assertThat(lumped.notes())
                .singleElement()
                .extracting(note -> note.arguments())
                .isEqualTo(List.of(guest, "0.4", host, "gerg-2008"));
    }

    @Test
    void aPolarTraceChangesTheMolarMassAlone() {
        PreparedMethod traced = prepare("aga8-detail", "sulfur_dioxide=0.02");
        PreparedMethod pure = prepare("aga8-detail", "methane=100");
        assertThat(traced.value(Property.DENSITY, 8, 280) / pure.value(Property.DENSITY, 8, 280))
                .isCloseTo(0.9998 + 0.0002 * 64.065 / 16.043, within(1e-14));
        assertThat(traced.notes().get(0).text())
                .startsWith("sulfur_dioxide (0.02 mol %) counts in the molar mass only");
    }

    @ParameterizedTest
    @CsvSource({"aga8-detail", "gerg-2008"})
    void aLiquidIsRefusedWithTheCause(String id) {
        // Carbon dioxide boils at 1.8 MPa at this temperature.
        PreparedMethod gas = prepare(id, "carbon_dioxide=100");
        assertThat(gas.value(Property.DENSITY, 1, 250)).isBetween(23.0, 24.0);
        assertThat(Refusals.of(() -> gas.values(List.of(Property.Z), new State(10, 250))))
                .startsWith("NO_SOLUTION: " + id + " gives no z at 10 MPa and 250 K")
                .contains("liquid");
    }

    /** The two were fitted apart, so each is a check on the other. */
    @ParameterizedTest
    @CsvSource({"5", "20", "50", "90"})
    void theTwoEquationsAgreeOnHydrogenBlends(int percent) {
        String blend = "ethane=3 nitrogen=1 hydrogen=" + percent;
        for (int t = 270; t <= 350; t += 20) {
            for (int p = 1; p <= 12; p++) {
                assertThat(prepare("aga8-detail", blend).value(Property.DENSITY, p, t))
                        .isCloseTo(prepare("gerg-2008", blend).value(Property.DENSITY, p, t), withinPercentage(0.5));
            }
        }
    }

    @Test
    void kNeedsAGasAtStandardConditions() {
        PreparedMethod vapour = prepare("gerg-2008", "n_decane=100");
        assertThat(vapour.value(Property.Z, 0.01, 450)).isBetween(0.99, 1.0);
        assertThat(Refusals.of(() -> vapour.value(Property.K, 0.01, 450))).contains("not a gas at standard conditions");
    }

    @Test
    void thereIsNoViscosity() {
        assertThat(ReferenceMethods.gerg2008().components()).hasSize(21);
        assertThat(Refusals.of(() -> ReferenceMethods.gerg2008().scope(Property.VISCOSITY)))
                .contains("viscosity");
        assertThat(Refusals.of(() -> prepare("gerg-2008", "ethane=1").value(Property.VISCOSITY, 1, 300)))
                .isEqualTo("OUT_OF_SCOPE: gerg-2008 does not calculate viscosity");
    }
}
