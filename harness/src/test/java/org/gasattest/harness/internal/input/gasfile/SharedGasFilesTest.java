package org.gasattest.harness.internal.input.gasfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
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
        NamedGas gas = Gases.read(FOLDER.resolve(file), GasReading.PLAIN).get(index);
        assertThat(ReferenceMethods.gost1996()
                        .prepare(Gas.of(gas.composition()))
                        .value(Property.DENSITY, 5, 290))
                .isCloseTo(density, withinPercentage(1e-4));
        assertThat(String.join(
                        " ", gas.notes().stream().map(Note::code).distinct().toList()))
                .isEqualTo(notes);
    }

    /** By NIST's code for GERG-2008. */
    @ParameterizedTest
    @CsvSource({
        "molar-mass-column.csv, 1, 0.902262, 1e-6, ''",
        "extended-analysis.csv, 1, 0.89171, 1e-4, ''",
        "unknown-at-zero.csv, 1, 0.903926, 1e-6, gas.unknown_at_zero",
        "names-in-ukrainian.csv, 1, 0.895070, 1e-6, ''",
        "separated-by-spaces.txt, 1, 0.900912, 1e-6, ''",
        "two-tables.tsv, 1, 0.899513, 1e-6, gas.other_table",
        "gases-named-n2.csv, 3, 0.895400, 1e-6, ''",
        "date-and-station.csv, 2, 0.897534, 1e-6, ''"
    })
    void givesTheCompressionFactorOfTheLastGas(String file, int count, double z, double tolerance, String notes) {
        List<NamedGas> gases = Gases.read(FOLDER.resolve(file), GasReading.of(true, null, null));
        assertThat(gases).extracting(NamedGas::name).hasSize(count).doesNotHaveDuplicates();
        NamedGas gas = gases.get(count - 1);
        assertThat(ReferenceMethods.gerg2008()
                        .prepare(Gas.of(gas.composition()))
                        .value(Property.Z, 5, 290))
                .isCloseTo(z, within(tolerance));
        assertThat(gas.notes().stream().map(Note::code).collect(Collectors.joining(" ")))
                .isEqualTo(notes);
    }

    @ParameterizedTest
    @CsvSource({
        "mass-in-ukrainian.csv, mass fractions, mole",
        "one-short-row.csv, row 3, no amount of methane",
        "sum-is-short.csv, 99.4 %, --normalize",
        "percent-and-fractions.csv, 95.05 %, mixed up"
    })
    void refuses(String file, String sum, String cure) {
        assertThatThrownBy(() -> Gases.read(FOLDER.resolve(file), GasReading.PLAIN))
                .hasMessageContainingAll(sum, cure);
    }
}
