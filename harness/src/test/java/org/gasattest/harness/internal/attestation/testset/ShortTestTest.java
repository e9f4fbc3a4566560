package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanWriter;
import org.gasattest.harness.internal.attestation.power.SinglePrecision;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.VendorFormulas;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.harness.internal.subject.exchange.Reading;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Verdict;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The short test, the display's digits, and the clearance of measured states. The keys of a plan are parted by "; ". */
class ShortTestTest {
    private static final String OWN =
            "gases: [{name: a, composition: {methane: 0.95, ethane: 0.05}}, {name: b, composition: {methane: 0.9, nitrogen: 0.1}}]";

    private static TestSet testSet(String keys) {
        return WrittenRequest.testSetOf(Runs.plan(keys.split("; ")).forVendor());
    }

    private static AttestationRecord attested(String keys, String method, Property property) {
        Subject exact = Runs.subject(Runs.method(method), property);
        Subject readingAsRequested = request -> {
            Map<Integer, Reading> readings = new HashMap<>();
            for (GasStates block : request.blocks()) {
                for (int i = 0; i < block.size(); i++) {
                    readings.put(readings.size(), new Reading(block.pressures()[i], block.temperatures()[i]));
                }
            }
            return new Answers(exact.answer(request).columns(), List.of(), List.of(), Origins.UNKNOWN, readings);
        };
        return Runs.vendor(
                Runs.plan((keys + "; properties: " + property.id()).split("; ")),
                keys.contains("as_read") ? readingAsRequested : exact);
    }

    private static List<List<Object>> rows(TestSet testSet) {
        return testSet.request().blocks().stream()
                .flatMap(block -> IntStream.range(0, block.size())
                        .mapToObj(i -> List.<Object>of(block.gas(), block.pressures()[i], block.temperatures()[i])))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "reference: gerg-91|50|8",
                "reference: gost-30319.1-96; as_read: [p, T]|50|8",
                "reference: nx19; pressure: 0.2..1.2; temperature: 293.15..293.15; rho_c: 0.68..0.72|50|8",
                "reference: gerg-91; " + OWN + "|50|2",
                "reference: aga8-detail; components: [methane, ethane, nitrogen, carbon_dioxide]|60|12",
                "reference: gerg-2008; conformity: true; input: standard_density|60|12",
                "scope_of: gost-30319.1-96|100|5",
                "scope_of: nx19; decimals: {K: 4}; max_deviation: {K: 0.016}|100|5"
            })
    void itHasItsSizeAndIsTheSameFromTheWrittenPlanAndFromABaseline(String keys, int rows, int gases)
            throws EmptyScopeException {
        TestSet testSet = testSet("short: true; " + keys);
        String written = PlanWriter.write(testSet.scope().plan(), Runs.plan().attachments(), Path.of("."));

        assertThat(rows(testSet)).hasSize(rows).doesNotHaveDuplicates();
        assertThat(testSet.gases()).hasSize(gases);
        assertThat(rows(WrittenRequest.testSetOf(
                        PlanFile.parse(Path.of("plan.yaml"), written).forVendor())))
                .isEqualTo(rows(testSet));
        assertThat(rows(TestSets.ofStored(testSet.scope(), testSet.mixtures()))).isEqualTo(rows(testSet));
        assertThat(rows(testSet("short: true; seed: 2; " + keys))).isNotEqualTo(rows(testSet));
    }

    @Test
    void fiveMixturesOfTwentyStatesAreSection6() {
        AttestationRecord record = attested("short: true", "gost-30319.3-96", Property.K);

        assertThat(record.procedure()).isEqualTo(AttestationRecord.Procedure.SECTION_6);
        assertThat(record.warnings()).isEmpty();
        assertThat(Runs.result(record, Property.K).figures().n()).isEqualTo(100);
        assertThat(attested("short: true; pressure: 5..5; temperature: 290..290.05", "gost-30319.3-96", Property.K)
                        .procedure())
                .isEqualTo(AttestationRecord.Procedure.COMPARISON);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gerg-91|short: true|K|",
                "gerg-91|short: true; as_read: [p, T]; digits: {K: 5}|K|",
                "gerg-91|short: true; as_read: [p]; pressure: 0.1..11.9|K|narrow-states",
                "gerg-91|short: true; decimals: {density: 2}|density|display-decimals display-range",
                "gerg-91|digits: {K: 4}|K|display-digits display-range",
                "aga8-detail|short: true; components: [methane, ethane]; pressure: 0.1..65; temperature: 225..450|z|few-components short-composition"
            })
    void itWarnsOfWhatIsLostAndOfNothingElse(String method, String keys, String property, @Nullable String warnings) {
        AttestationRecord record = attested(
                "reference: " + method + "; " + keys,
                method,
                Property.byId(property).orElseThrow());

        assertThat(record.verdict()).isEqualTo(Verdict.PASS);
        assertThat(record.warnings().stream()
                        .map(note -> note.code().replace("warning.", ""))
                        .filter(code -> !code.equals("not-asked")))
                .containsExactly(warnings == null ? new String[0] : warnings.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "short: true; test_set: 2|needs test set 3",
                "decimals: {K: 4}; test_set: 1|needs test set 3",
                "short: true; survey: true|does not go with a survey",
                "short: true; mixtures: 6|sets its own numbers",
                "short: true; reference: nx19; points_per_mixture: 20|sets its own numbers",
                "decimals: {K: 4}; digits: {K: 5}|Give only one",
                "reference: gost-r-70927-2023; short: true; decimals: {K: 3}|K needs 4 decimal places",
                "reference: gost-r-70927-2023; digits: {z: 3}|z needs 4 significant digits",
                "as_read: [T]; temperature: 290..291.5|too narrow for measured temperatures"
            })
    void whatCannotBeTestedIsRefused(String keys, String cause) {
        assertThatThrownBy(() -> testSet(keys)).hasMessageContaining(cause);
    }

    /** Half a unit of the last digit is 0.01 % of 5,000 units. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "short: true; decimals: {density: 3}|5",
                "decimals: {density: 3}|5",
                "short: true; decimals: {density: 5}; interface: \"{format: 1, outputs: {density: {unit: g/cm3}}}\"|50"
            })
    void roundingUsesAtMostHalfOfTheLimit(String keys, double least) {
        double lightest = testSet("reference: gerg-91; " + keys).gases().stream()
                .flatMapToDouble(gas -> gas.grid(Property.DENSITY).references(Property.DENSITY))
                .min()
                .orElseThrow();

        assertThat(lightest).isBetween(least, 1.2 * least);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference: nx19", "reference: nx19; short: true", "scope_of: nx19; short: true"})
    void aReadingWithinTheToleranceIsInScopeAndOnTheSameBranch(String keys) {
        TestSet testSet = testSet(keys + "; as_read: [p, T]");
        for (GasStates block : testSet.request().blocks()) {
            PreparedMethod nx19 = BuiltInMethods.byId("nx19").prepare(block.gas());
            PhaseDiagram phases = PhaseDiagram.of(block.gas().composition().orElseThrow());
            for (int i = 0; i < 4 * block.size(); i++) {
                double p = block.pressures()[i / 4] * (i % 2 == 0 ? 0.98 : 1.02);
                double t = block.temperatures()[i / 4] + (i % 4 < 2 ? -1 : 1);
                assertThat(nx19.value(Property.K, p, t)).isPositive();
                assertThat(nx19.branch(p, t))
                        .isEqualTo(nx19.branch(block.pressures()[i / 4], block.temperatures()[i / 4]));
                assertThat(testSet.scope().plan().conformity() || phases.isGas(p, t))
                        .isTrue();
            }
        }
    }

    /** In double and in single precision, on a display of four decimals. {@code -Dseeds=N} tries more. */
    @ParameterizedTest
    @CsvSource({"nx19, nx19", "gerg-91, gerg91"})
    void aSoundProgramPasses(String method, String formula) throws ReflectiveOperationException {
        VendorFormulas own = new VendorFormulas(VendorFormulas.Slip.NONE);
        List<Runs.Formula> programs =
                List.of(method.equals("nx19") ? own::nx19 : own::gerg91, SinglePrecision.of(formula));
        // With seed 706 the search for a row ends where GERG-91 loses its root.
        for (long seed : LongStream.concat(LongStream.of(706), LongStream.rangeClosed(1, Long.getLong("seeds", 1)))
                .toArray()) {
            TestSet testSet = testSet(
                    "short: true; decimals: {z: 4, K: 4, density: 4}; reference: " + method + "; seed: " + seed);
            for (Runs.Formula program : programs) {
                Subject shown = Runs.subject(
                        (q, gas, p, t) -> Math.rint(1e4 * program.at(q, gas, p, t)) / 1e4,
                        Property.Z,
                        Property.K,
                        Property.DENSITY);
                assertThat(Seeds.verdict(testSet, shown)).as("seed %d", seed).isEqualTo(Verdict.PASS);
            }
        }
    }
}
