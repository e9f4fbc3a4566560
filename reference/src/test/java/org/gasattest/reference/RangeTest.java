package org.gasattest.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class RangeTest {
    private static final Range OPEN = new Range(1, 2, false, false);

    @Test
    void holdsAnEndOnlyIfItIsIncluded() {
        assertThat(new Double[] {1.0, 1.5, 2.0}).allMatch(Range.of(1, 2)::contains);
        assertThat(new Double[] {Math.nextDown(1.0), Math.nextUp(2.0), Double.NaN})
                .noneMatch(Range.of(1, 2)::contains);
        assertThat(new Double[] {1.0, 2.0, Double.NaN}).noneMatch(OPEN::contains);
        assertThat(OPEN.contains(1.5)).isTrue();
    }

    @Test
    void refusesAnIntervalWithNoValue() {
        assertThatIllegalArgumentException().isThrownBy(() -> Range.of(2, 1)).withMessageContaining("2..1");
        assertThatIllegalArgumentException().isThrownBy(() -> Range.of(Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Range(1, 1, true, false));
        assertThatIllegalArgumentException().isThrownBy(() -> new Range(1, 1, false, true));
    }

    @Test
    void intersectionKeepsTheStricterEnds() {
        assertThat(Range.of(1, 3).intersect(OPEN)).contains(OPEN);
        assertThat(OPEN.intersect(Range.of(1, 2))).contains(OPEN);
        assertThat(Range.of(0, 1).intersect(Range.of(1, 2))).contains(Range.of(1, 1));
        assertThat(Range.of(0, 1).intersect(OPEN)).isEmpty();
    }

    @Test
    void marksAnExcludedEndInText() {
        assertThat(Range.of(0.1, 12)).hasToString("0.1..12");
        assertThat(OPEN).hasToString("1<..<2");
    }
}
