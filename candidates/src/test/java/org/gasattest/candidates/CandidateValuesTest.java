package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.candidates.Fixtures.method;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.BulkMethod;
import org.gasattest.candidates.internal.correlation.Correlations;
import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidateValuesTest {
    /** 1e-9 relative. */
    private static final double TOLERANCE_PERCENT = 1e-7;

    private static final Gas EXAMPLE_G1 = Gas.of(0.6799, 0.008858, 0.000668);

    /** The standard prints 0.9520 for the first, which comes out only if z_c is taken from NX19 and not from (24). */
    @ParameterizedTest
    @CsvSource({"2.001, 270, 0.9520, 0.0001", "2.494, 280, 0.9473, 0.00005", "0.900, 290, 0.9844, 0.00005"})
    void nx19GivesExampleG1(double p, double t, double k, double tolerance) {
        assertThat(method("nx19").prepare(EXAMPLE_G1).value(Property.K, p, t)).isCloseTo(k, within(tolerance));
    }

    /** Values computed by other programs for the gas of example Г.1; they are not from the printed text. */
    @ParameterizedTest
    @CsvSource({"2.001, 270, 0.9521", "3.997, 290, 0.9262", "7.503, 330, 0.9244"})
    void gerg91GivesKnownValuesForTheGasOfExampleG1(double p, double t, double k) {
        assertThat(method("gerg-91").prepare(EXAMPLE_G1).value(Property.K, p, t))
                .isCloseTo(k, within(0.00005));
    }

    @ParameterizedTest
    @CsvSource({
        "220, 0.6, 0.9708, 0.9684",
        "230, 0.6, 0.9746, 0.9726",
        "240, 0.6, 0.9779, 0.9761",
        "220, 0.4, 0.9806, 0.9791",
        "230, 0.4, 0.9832, 0.9818",
        "240, 0.4, 0.9853, 0.9841",
        "220, 0.1, 0.9952, 0.9948",
        "230, 0.1, 0.9958, 0.9955",
        "240, 0.1, 0.9963, 0.9960"
    })
    void gostR70927GivesTableA2(double t, double p, double first, double second) {
        PreparedMethod one = method("gost-r-70927-2023").prepare(Gas.of(0.6785, 0.0043, 0.0022));
        PreparedMethod two = method("gost-r-70927-2023").prepare(Gas.of(0.7286, 0.0152, 0.0199));
        assertThat(one.value(Property.Z, p, t)).isCloseTo(first, within(0.00005));
        assertThat(two.value(Property.Z, p, t)).isCloseTo(second, within(0.00005));
    }

    /**
     * From a separate, literal transcription of the formulas into Python. The first three rows lie in the three regions
     * of NX19's F. In the last row of GOST R 70927 the radicand of (21) is negative.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            nx19,                   Z,                   0.78,  0.045, 0.035, 6,    325, 0.919799597485
            nx19,                   Z,                   0.78,  0.045, 0.035, 3,    255, 0.89734231275
            nx19,                   Z,                   0.78,  0.045, 0.035, 11,   255, 0.645168969619
            nx19,                   K,                   0.78,  0.045, 0.035, 6,    325, 0.921831636546
            nx19,                   DENSITY,             0.78,  0.045, 0.035, 6,    325, 45.1943525913
            gerg-91,                Z,                   0.78,  0.045, 0.035, 0.5,  335, 0.9934884651
            gerg-91,                Z,                   0.78,  0.045, 0.035, 11,   255, 0.638948890336
            gerg-91,                Z,                   0.93,  0.12,  0.14,  7,    280, 0.827240509065
            gost-r-70927-2023,      Z,                   0.78,  0.045, 0.035, 0.7,  222, 0.962425227203
            gost-r-70927-2023,      Z,                   0.98,  0.18,  0.12,  0.55, 245, 0.976898666717
            gost-r-70927-2023,      Z,                   0.86,  0.01,  0.01,  0.7,  220, 0.943842376591
            gost-30319.1-96,        ISENTROPIC_EXPONENT, 0.78,  0.045, 0.035, 6.5,  265, 1.39870593345
            gost-30319.1-96,        VISCOSITY,           0.78,  0.045, 0.035, 6.5,  265, 12.0233709465
            gost-30319.1-96,        SPEED_OF_SOUND,      0.78,  0.045, 0.035, 6.5,  265, 362.803169245
            gost-30319.1-96-nx19,   SPEED_OF_SOUND,      0.78,  0.045, 0.035, 6.5,  265, 364.025109217
            gost-30319.1-96-linear, K,                   0.69,  0.015, 0.004, 1.1,  281, 0.977811640279
            gost-30319.1-96-linear, DENSITY,             0.69,  0.015, 0.004, 1.1,  281, 7.99196437142
            sd-13-2008,             ISENTROPIC_EXPONENT, 0.715, 0.025, 0.012, 10.5, 262, 1.71525968138
            """)
    void agreesWithASeparateTranscription(
            String id, Property property, double rhoC, double xa, double xy, double p, double t, double expected) {
        assertThat(method(id).prepare(Gas.of(rhoC, xa, xy)).value(property, p, t))
                .isCloseTo(expected, withinPercentage(TOLERANCE_PERCENT));
    }

    /** Some of these rows are outside a scope, so they go to the formulas directly. */
    @Test
    void agreesWithIndependentValues() throws IOException {
        Path file =
                Path.of(System.getProperty("gasattest.root"), "../shared/data/expected/standard_density_methods.csv");
        assumeTrue(Files.exists(file), "the independent values are not at " + file);
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(25);
        for (String line : lines.subList(1, lines.size())) {
            double[] row = Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] actual = {
                unchecked("nx19", row)[0],
                unchecked("gerg-91", row)[0],
                new Correlations(new BulkGas(row[0], row[1], row[2])).isentropicExponent(row[3], row[4]),
                unchecked("gost-30319.1-96", row)[1],
                unchecked("gost-30319.1-96", row)[2],
                unchecked("sd-13-2008", row)[0]
            };
            for (int i = 0; i < actual.length; i++) {
                assertThat(actual[i]).as(line).isCloseTo(row[5 + i], withinPercentage(TOLERANCE_PERCENT));
            }
        }
    }

    private static double[] unchecked(String id, double[] row) {
        return ((BulkMethod) method(id))
                .formulas(new BulkGas(row[0], row[1], row[2]))
                .at(row[4])
                .values(row[3]);
    }
}
