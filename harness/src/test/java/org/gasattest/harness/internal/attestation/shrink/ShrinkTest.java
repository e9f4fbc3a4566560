package org.gasattest.harness.internal.attestation.shrink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.HELIUM;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;
import static org.gasattest.reference.Property.K;
import static org.gasattest.reference.Property.Z;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.attestation.run.VendorFormulas;
import org.gasattest.harness.internal.attestation.run.VendorFormulas.Slip;
import org.gasattest.harness.internal.attestation.testset.Seeds;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShrinkTest {

    private static final String REFERENCE = "gost-30319.3-2015";

    private static String advice(String reference, Subject program, String... keys) {
        TestSet testSet = Seeds.first("reference: " + reference, "conformity: true", String.join("\n", keys));
        Comparison comparison = Comparison.of(testSet, Runs.testee(program));
        WorstPoints worst = new WorstPoints(
                testSet,
                comparison.points(),
                comparison.assess(List.of(), List.of()).results());
        return Messages.ENGLISH.say(Message.joined("\n", worst.shrink(program)));
    }

    private static double x(Gas gas, Component component) {
        return gas.composition().orElseThrow().fraction(component);
    }

    private static Arguments fault(String words, Formula excess) {
        return arguments(words, excess);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(
                        "right for methane with ethane or with nitrogen, and wrong with both",
                        (q, g, p, t) -> p * x(g, NITROGEN) * x(g, ETHANE)),
                // This pair alone keeps the limit.
                fault(
                        "The gas below needs both ethane and nitrogen to fail",
                        (q, g, p, t) -> x(g, ETHANE) * x(g, NITROGEN) * (0.001 + 10 * x(g, CARBON_DIOXIDE))),
                fault("right without helium, and wrong with it", (q, g, p, t) -> p * x(g, HELIUM)),
                fault(
                        "There is no answer for a gas that holds helium",
                        (q, g, p, t) -> x(g, HELIUM) > 0 ? Double.NaN : 0),
                fault("Even pure methane fails", (q, g, p, t) -> 0.001 * x(g, METHANE)),
                fault("a second, smaller fault", (q, g, p, t) -> 0.0005 + 20 * x(g, HELIUM)),
                fault(
                        "z has no answer:\nGas in mol %: methane 100\nInputs: 0.1 MPa",
                        (q, g, p, t) -> t < 251 ? Double.NaN : 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void itSaysWhatFollows(String words, Formula excess) {
        Formula right = Runs.method(REFERENCE);

        assertThat(advice(
                        REFERENCE, Runs.subject((q, g, p, t) -> right.at(q, g, p, t) * (1 + excess.at(q, g, p, t)), Z)))
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource({"0.0001, A gas of these two alone deviates by", "0.02, They are wrong for the two together"})
    void aPairWithMethaneIsCalledWrongOnlyIfItBreaksTheLimitAlone(double alone, String words) {
        Formula right = Runs.method("aga8-detail");
        Formula wrong = (q, g, p, t) ->
                right.at(q, g, p, t) * (1 + x(g, METHANE) * x(g, HELIUM) * (alone + 10 * x(g, NITROGEN)));
        assertThat(advice(
                        "aga8-detail",
                        Runs.subject(wrong, Z),
                        "phase: any",
                        "pressure: 1..5",
                        "points_per_mixture: 10",
                        "gases: [{composition: {methane: 88, nitrogen: 10, helium: 2}}]"))
                .contains("for helium without methane. " + words);
    }

    @Test
    void itFindsTheLowestPressureThatFails() {
        Formula right = Runs.method("gerg-91");

        assertThat(advice("gerg-91", Runs.subject((q, g, p, t) -> right.at(q, g, p, t) * (p > 3 ? 1 + p / 100 : 1), K)))
                .containsPattern("--gas methane=1 --p 3\\.0\\d --T");
    }

    @Test
    void aMethodThatTakesNoCompositionHasNoConstantsOfComponentsToLookAt() {
        assertThat(advice("gerg-91", Runs.subject(new VendorFormulas(Slip.GERG_C223_AND_C233_SWAPPED)::gerg91, K)))
                .contains("with nitrogen or with carbon_dioxide, and wrong with both")
                .doesNotContain("Look at");
    }

    /** With 15 % of nitrogen alone, methane is under the least heating value of NX19. */
    @Test
    void aComponentIsDilutedWhereTheScopeHasNoRoomForItAlone() {
        Formula right = Runs.method("nx19");

        assertThat(advice("nx19", Runs.subject((q, g, p, t) -> right.at(q, g, p, t) * (1 + g.nitrogen() / 10), K)))
                .contains("right without nitrogen");
    }

    @Test
    void answersThatDependOnTheRowsBeforeAreNotInterpreted() {
        Formula right = Runs.method("gerg-91");
        int[] calls = {0};
        Formula drifting = (q, g, p, t) -> right.at(q, g, p, t) * (1.01 + 0.001 * (calls[0]++ % 2));

        assertThat(advice("gerg-91", Runs.subject(drifting, K)))
                .startsWith("--shrink stopped: the software gave two different");
    }
}
