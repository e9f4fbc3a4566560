package org.gasattest.harness.internal.input.gasfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files laid out as real reports are, with densities at 5 MPa and 290 K that were found independently. */
class SharedGasFilesTest {
    private static final Path FOLDER = Path.of(System.getProperty("gasattest.root"), "..", "shared", "inputs");

    @BeforeEach
    void needsTheFolder() {
        assumeTrue(Files.isDirectory(FOLDER), "The folder ../shared is absent");
    }

    @ParameterizedTest
    @CsvSource({
        "chromatograph-report.csv, 0, 40.904096, gas.normalised",
        "quality-passport.csv, 0, 38.629629, table.row_left_aside gas.below_detection gas.group",
        "two-gases-in-rows.csv, 0, 40.155597, ''",
        "two-gases-in-rows.csv, 1, 37.521411, ''"
    })
    void givesTheDensity(String file, int index, double density, String notes) {
        NamedGas gas = Gases.read(FOLDER.resolve(file), false).get(index);
        assertThat(ReferenceMethods.gost1996()
                        .prepare(Gas.of(gas.composition()))
                        .value(Property.DENSITY, 5, 290))
                .isCloseTo(density, withinPercentage(1e-4));
        assertThat(String.join(
                        " ", gas.notes().stream().map(Note::code).distinct().toList()))
                .isEqualTo(notes);
    }

    @ParameterizedTest
    @CsvSource({"sum-is-short.csv, 99.4 %, --normalize", "percent-and-fractions.csv, 95.05 %, mixed up"})
    void refuses(String file, String sum, String cure) {
        assertThatThrownBy(() -> Gases.read(FOLDER.resolve(file), false)).hasMessageContainingAll(sum, cure);
    }
}
