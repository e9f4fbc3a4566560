package org.gasattest.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.Test;

class ScopeTest {
    private static final Scope STATES = Scope.of(new Range(0, 12, false, true), Range.of(250, 340));
    private static final Scope SCOPE = STATES.withSourGas()
            .withConditions(List.of("dry"))
            .withStandardDensity(Range.of(0.66, 0.7))
            .withCompositionLimits(List.of(CompositionLimit.atMost(0.02, Component.NITROGEN, Component.ARGON)));

    @Test
    void keepsEachPartWhenAnotherIsAdded() {
        assertThat(STATES.coversSourGas()).isFalse();
        assertThat(SCOPE.coversSourGas()).isTrue();
        assertThat(SCOPE.conditions()).containsExactly("dry");
        assertThat(SCOPE.containsState(12, 250)).isTrue();
        assertThat(SCOPE.containsState(0, 250)).isFalse();
        assertThat(SCOPE.containsState(12, 341)).isFalse();
        assertThat(SCOPE.containsGas(Gases.percent("nitrogen=2"), 0.7)).isTrue();
        assertThat(SCOPE.containsGas(Gases.percent("nitrogen=2"), 0.71)).isFalse();
        assertThat(SCOPE.containsGas(Gases.percent("nitrogen=3"), 0.7)).isFalse();
    }

    @Test
    void keepsTheMessagesBehindItsConditions() {
        Message message = Message.of("condition.relative_density", Range.of(0.55, 0.9));
        Scope scope = SCOPE.withConditions(EnglishList.adding(SCOPE.conditions(), message))
                .withSourGas();
        assertThat(scope.conditions()).isEqualTo(List.of("dry", "relative density 0.55..0.9"));
        assertThat(EnglishList.messages(scope.conditions())).containsExactly(Message.just("dry"), message);
    }

    @Test
    void aRefusalNamesTheValueAndTheLimit() {
        ScopeGuard guard = new ScopeGuard("m");
        assertThat(Refusals.of(() -> guard.requireState(SCOPE, 13, 300)))
                .isEqualTo("OUT_OF_SCOPE: pressure 13 MPa is above the 12 MPa limit of m");
        assertThat(Refusals.of(() -> guard.requireState(SCOPE, 0, 300))).contains("on the excluded 0 MPa");
        assertThat(Refusals.of(() -> guard.requireState(SCOPE, 1, 20))).contains("20 K is below the 250 K");
        assertThat(Refusals.of(() -> guard.requireState(SCOPE, 1, Double.NaN))).contains("is not a number");
        assertThat(Refusals.of(() -> guard.requireLimits(SCOPE, Gases.percent("argon=3"))))
                .contains("fraction of argon, 0.03 is above the 0.02");
    }
}
