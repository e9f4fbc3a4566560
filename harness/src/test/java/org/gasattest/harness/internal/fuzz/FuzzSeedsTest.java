package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class FuzzSeedsTest {
    /** A fuzzer that starts from refused input never gets past the refusal. */
    @ParameterizedTest
    @FieldSource("org.gasattest.harness.internal.fuzz.Fuzz#TARGETS")
    void everySeedIsAccepted(String name, @TempDir Path scratch) throws IOException {
        Target target = Fuzz.target(name, scratch);
        assertThat(target.seeds())
                .isNotEmpty()
                .allSatisfy(seed -> assertThatNoException().isThrownBy(() -> target.read(seed)));
    }
}
