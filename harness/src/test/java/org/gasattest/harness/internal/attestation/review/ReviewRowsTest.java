package org.gasattest.harness.internal.attestation.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.reference.Property.K;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.testset.Seeds;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One wrong digit in a short test, on a display of four decimals. {@code -Dseeds=1000} measures it. */
class ReviewRowsTest {
    private static final int TRIALS = Integer.getInteger("seeds", 4);

    /** Drawing a test takes far longer than a trial, so each is used for several. */
    private static final int TRIALS_OF_A_TEST = 20;

    private static final int MOST_ATTEMPTS = 2000;

    /** The program computes a method times 1 + drift p; with a drift it follows no built-in method. */
    @ParameterizedTest
    @CsvSource({
        "reference: gerg-91, gerg-91, 0",
        "reference: nx19, nx19, 0",
        "scope_of: gerg-91, gerg-91, 0",
        "scope_of: gerg-91, gerg-91, 0.0005",
        "scope_of: nx19, nx19, 0.0005"
    })
    void theReviewAsksForASlipThatBreaksTheLimit(String key, String method, double drift) {
        int caught = 0;
        int warned = 0;
        int tests = 0;
        int falseAlarms = 0;
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; ) {
            TestSet testSet = shortTest(key, ++tests, "");
            String[] shown = shown(testSet, method, drift);
            Comparison sound = typed(testSet, shown);
            falseAlarms += OutlierSearch.in(sound).isEmpty() ? 0 : 1;
            if (!testSet.scope().plan().conformity()) {
                // A limit that the program keeps with a tenth to spare.
                double combined = sound.assess(List.of(), List.of())
                        .results()
                        .get(0)
                        .figures()
                        .combined();
                testSet = shortTest(key, tests, "limits: {K: " + 1.1 * combined + "}");
            }
            assertThat(verdict(typed(testSet, shown))).isEqualTo(Verdict.PASS);
            for (int end = Math.min(TRIALS, trial + TRIALS_OF_A_TEST); trial < end; trial++) {
                String[] slipped = shown.clone();
                int row = slip(testSet, slipped, random);
                Comparison comparison = typed(testSet, slipped);
                NavigableSet<Integer> asked = ReviewRows.of(comparison, allOf(shown));
                assertThat(asked).hasSize(6);
                caught += asked.contains(row) ? 1 : 0;
                warned += OutlierSearch.in(comparison).stream().anyMatch(each -> each.row() == row) ? 1 : 0;
            }
        }
        if (TRIALS > TRIALS_OF_A_TEST) {
            System.out.println(key + ", drift " + drift + ": of " + TRIALS + " slips, asked for " + caught
                    + ", warned of " + warned + "; false alarms in " + falseAlarms + " of " + tests + " sound tests");
        }
        assertThat(100 * caught).isGreaterThanOrEqualTo(99 * TRIALS);
        assertThat(20 * falseAlarms).isLessThanOrEqualTo(tests);
    }

    @Test
    void aWrongProgramDrawsNoWarningAndNoLongerReviewAndItsSlipStillShows() {
        TestSet testSet = shortTest("reference: nx19", 1, "");
        String[] shown = shown(testSet, "aga8-detail", 0);
        assertThat(verdict(typed(testSet, shown))).isEqualTo(Verdict.FAIL);
        assertThat(OutlierSearch.in(typed(testSet, shown))).isEmpty();
        assertThat(ReviewRows.of(typed(testSet, shown), allOf(shown))).hasSize(6);

        shown[7] = new BigDecimal(shown[7]).add(new BigDecimal("0.003")).toString();
        assertThat(OutlierSearch.in(typed(testSet, shown)))
                .extracting(Outlier::row)
                .containsExactly(7);
    }

    @Test
    void aCoarseDisplayIsNoSlip() {
        TestSet testSet = shortTest("scope_of: gerg-91", 1, "");
        String[] shown = shown(testSet, "gerg-91", 0);
        Arrays.setAll(shown, row -> shown[row].substring(0, 4));
        assertThat(OutlierSearch.in(typed(testSet, shown))).isEmpty();
    }

    /** Helium warms as it expands. */
    @Test
    void theRoundingOfANegativeAnswerIsNoSlip() {
        TestSet testSet = Seeds.first(
                "reference: gerg-2008",
                "conformity: true",
                "properties: [joule_thomson]",
                "phase: any",
                "points_per_mixture: 20",
                "pressure: 0.1..1",
                "gases: [{composition: {helium: 100}}" + ", {composition: {carbon_dioxide: 100}}".repeat(5) + "]");
        Runs.Formula exact = Runs.method("gerg-2008");
        Subject rounding =
                Runs.subject((q, g, p, t) -> Math.rint(100 * exact.at(q, g, p, t)) / 100, Property.JOULE_THOMSON);
        Comparison comparison = Comparison.of(testSet, Runs.testee(rounding));
        assertThat(comparison.points().get(Property.JOULE_THOMSON))
                .filteredOn(point -> point.value() < 0)
                .hasSizeGreaterThan(10);
        assertThat(OutlierSearch.in(comparison)).isEmpty();
    }

    private static TestSet shortTest(String key, int seed, String limit) {
        String kind = "conformity: " + key.startsWith("reference");
        String text = String.join(
                "\n",
                "format: 3",
                key,
                kind,
                "short: true",
                "properties: [K]",
                "decimals: {K: 4}",
                "seed: " + seed,
                limit);
        return WrittenRequest.testSetOf(
                PlanFile.parse(Path.of("plan.yaml"), text).forVendor());
    }

    private static String[] shown(TestSet testSet, String method, double drift) {
        Runs.Formula exact = Runs.method(method);
        Column column = Runs.subject((property, gas, p, t) -> exact.at(property, gas, p, t) * (1 + drift * p), K)
                .answer(testSet.request())
                .columns()
                .get(K);
        return IntStream.range(0, column.size())
                .mapToObj(row -> Numbers.decimal(column.value(row))
                        .setScale(4, RoundingMode.HALF_UP)
                        .toPlainString())
                .toArray(String[]::new);
    }

    /** Changes one digit in one row, both at random, so that the test fails. */
    private static int slip(TestSet testSet, String[] shown, Random random) {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            int row = random.nextInt(shown.length);
            String right = shown[row];
            char[] digits = right.toCharArray();
            int place = random.nextInt(5);
            digits[place == 0 ? 0 : place + 1] = (char) ('0' + random.nextInt(10));
            shown[row] = new String(digits);
            if (verdict(typed(testSet, shown)) == Verdict.FAIL) {
                return row;
            }
            shown[row] = right;
        }
        throw new AssertionError("no slip breaks the limit");
    }

    private static Comparison typed(TestSet testSet, String[] shown) {
        Column column = new Column(shown.length);
        IntStream.range(0, shown.length).forEach(row -> column.set(row, Double.parseDouble(shown[row])));
        return Comparison.of(testSet, Runs.testee(request -> new Answers(Map.of(K, column), List.of(), List.of())));
    }

    private static Verdict verdict(Comparison comparison) {
        return comparison.assess(List.of(), List.of()).verdict();
    }

    private static NavigableSet<Integer> allOf(String[] shown) {
        return IntStream.range(0, shown.length).boxed().collect(Collectors.toCollection(TreeSet::new));
    }
}
