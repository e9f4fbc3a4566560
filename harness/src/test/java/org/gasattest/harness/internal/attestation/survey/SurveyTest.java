package org.gasattest.harness.internal.attestation.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Spread;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
    private static final String SMALL = "survey: {states: 30000, sets: 2}";

    private static AttestationRecord ofGerg91() {
        return Runs.builtIn(
                "gerg-91",
                Runs.plan(
                        "properties: density",
                        "limits: {density: 1}",
                        "max_deviation: {density: 1}",
                        "survey: {states: 50000, sets: 100}"));
    }

    /** A tenth of the ranges of p and T, and a tenth of Table 3's 0.67 to 0.95 kg/m3, is 0.1 % of the scope. */
    @Test
    void aPocketOfATenthOfAPercentIsCaughtInTwentyPlaces() {
        Random random = new Random(1);
        List<double[]> corners = IntStream.range(0, 20)
                .mapToObj(i -> new double[] {
                    0.1 + 0.9 * 11.9 * random.nextDouble(),
                    250 + 81 * random.nextDouble(),
                    0.67 + 0.9 * 0.28 * random.nextDouble()
                })
                .toList();
        corners.parallelStream().forEach(corner -> {
            Formula correct = Runs.method("gerg-91");
            Formula pocket = (q, g, p, t) -> correct.at(q, g, p, t)
                    * (isWithin(p, corner[0], 1.19)
                                    && isWithin(t, corner[1], 9)
                                    && isWithin(g.standardDensity().orElseThrow(), corner[2], 0.028)
                            ? 1.001
                            : 1);

            AttestationRecord record =
                    Runs.vendor(Runs.plan("reference: gerg-91", SMALL), Runs.subject(pocket, Property.K));

            assertThat(record.verdict()).isEqualTo(Verdict.FAIL);
            assertThat(record.survey().get(0).worst().deviation()).isCloseTo(0.1, within(1e-9));
        });
    }

    /** The test set's temperatures have one decimal, and the survey's have more. */
    private static boolean isOffTheTestSet(double temperature) {
        return BigDecimal.valueOf(temperature).scale() > 1;
    }

    private static boolean isWithin(double value, double from, double width) {
        return value >= from && value <= from + width;
    }

    @Test
    void aCorrectProgramPassesInAFewRequests() {
        Subject correct = Runs.subject(Runs.method("nx19"), Property.K);
        AtomicInteger requests = new AtomicInteger();

        AttestationRecord record = Runs.vendor(Runs.plan("reference: nx19", SMALL), request -> {
            requests.incrementAndGet();
            return correct.answer(request);
        });

        assertThat(record.verdict()).isEqualTo(Verdict.PASS);
        assertThat(record.survey().get(0).states()).isEqualTo(30000);
        assertThat(requests.get()).isLessThanOrEqualTo(15);
        assertThat(record.survey().get(0).ranges()).hasSize(4);
        assertThat(record.survey().get(0).ranges().get(0).claim().flags())
                .startsWith("--pressure 0.1..12 --temperature 250..340 --rho-c 0.67");
    }

    @Test
    void theClimbReachesAPeakThatTheScanCannotHit() {
        Formula correct = Runs.method("gerg-91");
        Formula hill = (q, g, p, t) -> correct.at(q, g, p, t)
                * (1
                        + 0.01
                                * Math.exp(-square((p - 7.3) / 2)
                                        - square((t - 301) / 15)
                                        - square((g.nitrogen() - 0.09) / 0.03)
                                        - square((g.carbonDioxide() - 0.02) / 0.02)));

        PropertySurvey survey = Runs.vendor(
                        Runs.plan("reference: gerg-91", "survey: {states: 5000, sets: 2}"),
                        Runs.subject(hill, Property.K))
                .survey()
                .get(0);

        assertThat(survey.worst().deviation()).isBetween(0.99, 1.0000001);
    }

    private static double square(double value) {
        return value * value;
    }

    @Test
    void aStateWithNoAnswerFailsALimitAndIsLeftOutOfTheRange() {
        Formula correct = Runs.method("gerg-91");
        Formula hole = (q, g, p, t) -> isWithin(p, 11.5, 0.3) && isWithin(t, 251, 2) && isOffTheTestSet(t)
                ? Double.NaN
                : correct.at(q, g, p, t);

        AttestationRecord record = Runs.vendor(Runs.plan("reference: gerg-91", SMALL), Runs.subject(hole, Property.K));

        PropertySurvey survey = record.survey().get(0);
        assertThat(record.results().get(0).errors()).isZero();
        assertThat(record.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(survey.firstUnanswered().pressure()).isBetween(11.5, 11.8);
        assertThat(survey.ranges().get(0).claim().pressure().contains(11.6)
                        && survey.ranges().get(0).claim().temperature().contains(252))
                .isFalse();
    }

    @Test
    void aSubjectThatBreaksDownIsAskedNoMore() {
        Subject correct = Runs.subject(Runs.method("gerg-91"), Property.K);
        AtomicInteger requests = new AtomicInteger();
        Note crash = new Note("crash", List.of(), "It crashed.");

        AttestationRecord record = Runs.vendor(
                Runs.plan(SMALL),
                request -> new Answers(
                        correct.answer(request).columns(),
                        requests.incrementAndGet() > 1 ? List.of(crash) : List.of(),
                        List.of()));

        assertThat(requests.get()).isEqualTo(2);
        assertThat(record.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(record.subject().faults()).containsExactly(crash);
    }

    @Test
    void setsThatACrashLeftUnansweredSayNothingOfTheDraw() {
        Subject correct = Runs.subject(Runs.method("gerg-91"), Property.K);
        Answers crashed = new Answers(Map.of(), List.of(new Note("crash", List.of(), "It crashed.")), List.of());

        AttestationRecord record = Runs.vendor(
                Runs.plan("reference: gerg-91", "survey: {states: 1000, sets: 10}"),
                request -> request.size() > 5000 ? crashed : correct.answer(request));

        assertThat(record.subject().faults()).hasSize(1);
        assertThat(record.survey().get(0).spread()).isNull();
    }

    @Test
    void softwareIsAskedOnlyAboutGas() {
        Formula reference = Runs.method("gost-30319.3-96");
        Formula wrongUnlessGas = (q, g, p, t) -> reference.at(q, g, p, t)
                * (PhaseDiagram.of(g.composition().orElseThrow()).isGas(p, t) ? 1 : 1.5);

        for (String phase : List.of("gas", "any")) {
            PropertySurvey survey = Runs.vendor(
                            Runs.plan(
                                    "phase: " + phase,
                                    "rho_c: 0.88..0.95",
                                    "mixtures: 1",
                                    "survey: {states: 1000, sets: 2}"),
                            Runs.subject(wrongUnlessGas, Property.Z))
                    .survey()
                    .get(0);

            assertThat(survey.worst().deviation()).isCloseTo(phase.equals("gas") ? 0 : 50, within(1e-9));
        }
    }

    /** GERG-91 is farthest from the reference where rich gas has condensed. */
    @ParameterizedTest
    @CsvSource({"gas, true", "any, false"})
    void aScanThatTestsFewPhasesStillFindsItsWorstCaseInGas(String phase, boolean isGas) {
        AttestationRecord record = Runs.builtIn(
                "gerg-91", Runs.plan("phase: " + phase, "properties: z", "rho_c: 0.88..0.95", "mixtures: 1", SMALL));

        PropertySurvey.Case worst = record.survey().get(0).worst();
        assertThat(PhaseDiagram.of(Composition.of(worst.composition()))
                        .phase(worst.pressure(), worst.temperature())
                        .isGas())
                .isEqualTo(isGas);
        assertThat(record.notes().stream().anyMatch(note -> note.code().equals("survey.phase-deferred")))
                .isEqualTo(isGas);
    }

    @ParameterizedTest
    @CsvSource({"gas, ATTESTED", "any, INCOMPLETE"})
    void aMethodThatHasNoAnswerForALiquidIsNotBlamedForIt(String phase, Verdict verdict) {
        PlanDraft plan = Runs.plan(
                "phase: " + phase,
                "properties: z",
                "rho_c: 0.88..0.95",
                "mixtures: 1",
                "survey: {states: 2000, sets: 2}");

        AttestationRecord record = Runs.of(plan.forBuiltIn(), NamedSubject.builtIn(refusingAllButGas()))
                .record();

        assertThat(record.survey().get(0).unanswered() > 0).isEqualTo(verdict == Verdict.INCOMPLETE);
        assertThat(record.verdict()).isEqualTo(verdict);
    }

    private static Method refusingAllButGas() {
        Method reference = BuiltInMethods.byId("gost-30319.3-96");
        return (Method) Proxy.newProxyInstance(
                Method.class.getClassLoader(), new Class<?>[] {Method.class}, (proxy, call, arguments) -> {
                    if (!call.getName().equals("prepare")) {
                        return call.invoke(reference, arguments);
                    }
                    Gas gas = (Gas) arguments[0];
                    PreparedMethod prepared = reference.prepare(gas);
                    PhaseDiagram phases = PhaseDiagram.of(gas.composition().orElseThrow());
                    return (PreparedMethod) (property, p, t) -> {
                        if (!phases.isGas(p, t)) {
                            throw RefusalException.noSolution("It is not gas.");
                        }
                        return prepared.value(property, p, t);
                    };
                });
    }

    @Test
    void theThreadCountChangesNothingAndTheSection6ResultStays() throws Exception {
        List<AttestationRecord> records = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            records.add(pool.submit(SurveyTest::ofGerg91).get());
            pool.shutdown();
        }
        assertThat(records.get(1)).isEqualTo(records.get(0));
        assertThat(records.get(0).results().get(0).figures())
                .isEqualTo(Runs.builtIn("gerg-91", Runs.plan("properties: density"))
                        .results()
                        .get(0)
                        .figures());
    }

    @Test
    void theThreePartsHoldUpToOtherRuns() throws Exception {
        PropertySurvey survey = ofGerg91().survey().get(0);

        double[] values = new double[2];
        for (int i = 0; i < 2; i++) {
            Object[] words = (survey.worst().commands().get(i).replace("gasattest ", "") + " --format json").split(" ");
            values[i] = new ObjectMapper()
                    .readTree(CommandRun.of(words).out())
                    .get(0)
                    .get("density")
                    .asDouble();
        }
        assertThat(100 * (values[1] / values[0] - 1)).isCloseTo(survey.worst().deviation(), within(1e-11));

        // An independent calculation found 0.54 to 1.77 % over 300 sets.
        Spread spread = survey.spread();
        assertThat(spread.median()).isBetween(0.54, 1.77);
        assertThat(spread.histogram().stream().mapToInt(Integer::intValue).sum())
                .isEqualTo(100);
        assertThat(List.of(
                        spread.min(),
                        spread.lowerPercentile(),
                        spread.median(),
                        spread.upperPercentile(),
                        spread.max()))
                .isSorted();

        for (BandRange range : survey.ranges()) {
            AttestationRecord claimed = Runs.builtIn(
                    "gerg-91",
                    Runs.plan(
                            "properties: density",
                            "seed: 99",
                            "max_deviation: {density: 1}",
                            SMALL,
                            "pressure: " + range.claim().pressure(),
                            "temperature: " + range.claim().temperature(),
                            "rho_c: " + range.rhoC()));
            assertThat(claimed.verdict()).as(range.claim().flags()).isEqualTo(Verdict.PASS);
        }
    }

    @Test
    void aLimitInsideTheSpreadDependsOnTheDrawAndOneOutsideDoesNot() {
        for (double limit : new double[] {0.2, 1, 5}) {
            Spread spread = Runs.builtIn(
                            "gerg-91",
                            Runs.plan(
                                    "properties: density",
                                    "limits: {density: " + limit + "}",
                                    "survey: {states: 1000, sets: 60}"))
                    .survey()
                    .get(0)
                    .spread();
            assertThat(spread.dependsOnDraw()).isEqualTo(limit == 1);
            assertThat(spread.sharePassing())
                    .matches(share -> limit == 1 ? share > 0 && share < 1 : share == (limit > 1 ? 1 : 0));
        }
    }

    /** No scan meets a fault that has no width, but the grids of the sets of mixtures do. */
    @Test
    void aFaultThatOnlyASetOfMixturesMeetsCountsToo() {
        Formula correct = Runs.method("gerg-91");
        for (double heavierThan : new double[] {0, 0.93}) {
            Formula atOneState = (q, g, p, t) -> correct.at(q, g, p, t)
                    * (p == 0.1 && t == 340 && g.standardDensity().orElseThrow() > heavierThan ? 1.05 : 1);

            AttestationRecord record = Runs.vendor(
                    Runs.plan("reference: gerg-91", "survey: {states: 1000, sets: 30}"),
                    Runs.subject(atOneState, Property.K));

            PropertySurvey survey = record.survey().get(0);
            assertThat(record.verdict()).isEqualTo(Verdict.FAIL);
            assertThat(survey.worst().deviation()).isCloseTo(5, within(1e-9));
            assertThat(survey.ranges().get(3).claim().flags()).doesNotContain("0.1..12 --temperature 250..340");
        }
    }
}
