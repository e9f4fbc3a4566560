package org.gasattest.reference;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CompositionTest {
    @Test
    void listsWhatIsPresentInAFixedOrder() {
        Composition gas = Composition.of(Map.of(NITROGEN, 0.25, ETHANE, 0.0, METHANE, 0.75));
        assertThat(gas.fractions()).containsExactly(entry(METHANE, 0.75), entry(NITROGEN, 0.25));
        assertThat(gas).hasToString("{METHANE=0.75, NITROGEN=0.25}");
    }

    @Test
    void normalisingDividesByTheSum() {
        Composition gas = Composition.normalized(Map.of(METHANE, 6.0, ETHANE, 2.0, NITROGEN, -0.0));
        Composition same = Composition.of(Map.of(METHANE, 0.75, ETHANE, 0.25));
        assertThat(gas).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(Gases.APPENDIX_B);
        assertThat(gas.hashCode()).isNotEqualTo(Gases.APPENDIX_B.hashCode());
    }

    @Test
    void refusesWhatIsNoComposition() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Composition.of(Map.of(METHANE, 0.999999998)))
                .withMessageContaining("sum to 0.999999998");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Composition.of(Map.of(METHANE, 1.1, ETHANE, -0.1)))
                .withMessageContaining("ethane is -0.1");
        for (double amount : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Composition.normalized(Map.of(METHANE, amount)));
        }
    }

    @Test
    void aLimitThatDecimalsMeetExactlyIsKept() {
        CompositionLimit limit = CompositionLimit.atMost(0.3, ETHANE, NITROGEN);
        assertThat(limit.admits(Composition.of(Map.of(METHANE, 0.7, ETHANE, 0.1, NITROGEN, 0.2))))
                .isTrue();
        assertThat(limit.admits(Gases.percent("ethane=10 nitrogen=20.0000001"))).isFalse();
    }

    @Test
    void namesAreFoundById() {
        assertThat(Component.byId("n_butane")).contains(Component.N_BUTANE);
        assertThat(Component.byId("butane")).isEmpty();
        assertThat(Property.byId("k")).contains(Property.K);
        assertThat(Property.byId("mass")).isEmpty();
        assertThat(Property.SPEED_OF_SOUND.unit()).isEqualTo("m/s");
    }
}
