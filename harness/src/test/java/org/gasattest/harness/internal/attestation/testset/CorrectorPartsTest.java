package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.reference.Property.CONVERSION_FACTOR;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.candidates.internal.compressibility.GostR70927;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stand-ins for a corrector, against the full and the short test. {@code -Dseeds=N} tries more seeds. */
class CorrectorPartsTest {
    private static final String SHORT = "short: true\ndecimals: {conversion_factor: 4}";
    private static final Map<String, String> PLANS = Map.of(
            "full",
            "",
            "short",
            SHORT,
            "in Celsius",
            SHORT
                    + "\ninterface: 'inputs: {p: {unit: kPa}, T: {unit: C}, rho_c: {}, nitrogen: {}, carbon_dioxide: {}}'");

    private static TestSet testSet(String keys, long seed) {
        return WrittenRequest.testSetOf(Runs.plan(
                        "reference: gost-r-70927-2023-corrector",
                        "properties: [conversion_factor]",
                        "seed: " + seed,
                        keys)
                .forVendor());
    }

    /** It checks no range, and shows four decimals. */
    private static Subject corrector(DoublePredicate isCold) {
        return Runs.subject(
                (property, gas, p, t) -> {
                    BulkGas bulk = BulkGas.of(gas);
                    double k = (isCold.test(t) ? new GostR70927() : new Gerg91())
                            .formulas(bulk)
                            .at(t)
                            .values(p)[1];
                    return Math.rint(1e4 * p / 0.101325 * 293.15 / t / k) / 1e4;
                },
                CONVERSION_FACTOR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "short", "in Celsius"})
    void onlyASwitchAt250KPasses(String plan) {
        for (long seed = 1; seed <= Long.getLong("seeds", 1); seed++) {
            TestSet testSet = testSet(PLANS.get(plan), seed);

            assertThat(List.<DoublePredicate>of(
                            t -> t < 250, t -> t <= 250, t -> t - 273.15 < -23.15, t -> (float) t - 273.15f < -23.15f))
                    .allMatch(isCold -> Seeds.verdict(testSet, corrector(isCold)) == Verdict.PASS);
            for (double wrong : new double[] {0, 249, 249.85, 249.95, 250.05, 250.15, 251, 253.15, 999}) {
                assertThat(Seeds.verdict(testSet, corrector(t -> t < wrong)))
                        .as("%s K, seed %d", wrong, seed)
                        .isEqualTo(Verdict.FAIL);
            }
            assertThat(testSet.notes())
                    .extracting(Note::code)
                    .contains("testset.switch")
                    .doesNotContain("warning.switch-unseen");
            assertThat(testSet.request().size()).isLessThanOrEqualTo(plan.equals("full") ? 900 : 50);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "temperature: 250..300",
                "temperature: 230..250",
                "temperature: 249..251",
                "pressure: 1..5",
                "as_read: [p, T]"
            })
    void noStateLiesOnTheSwitch(String keys) {
        assertThat(testSet("short: true\n" + keys, 1).gases())
                .isNotEmpty()
                .allMatch(gas -> Arrays.stream(gas.asked().temperatures()).allMatch(t -> Math.abs(t - 250) > 0.009));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pressure: 0.1..0.2", "max_deviation: {conversion_factor: 0.5}"})
    void warnsWhereTheStepIsTooSmallToSee(String keys) {
        assertThat(testSet("short: true\n" + keys, 1).warnings())
                .extracting(Note::code)
                .contains("warning.switch-unseen");
    }
}
