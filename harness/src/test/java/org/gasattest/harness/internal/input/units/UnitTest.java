package org.gasattest.harness.internal.input.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.junit.jupiter.api.Test;

class UnitTest {
    /** A row of units has words of its own, since it also holds units of volume and of composition. */
    @Test
    void everySpellingMayStandInARowOfUnits() {
        assertThat(Unit.ALL.stream().map(Unit::spellings).flatMap(each -> Stream.of(each.split(" "))))
                .allMatch(UnitsRow::mayBeUnit);
    }
}
