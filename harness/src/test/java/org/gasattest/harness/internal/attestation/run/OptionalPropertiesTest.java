package org.gasattest.harness.internal.attestation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gasattest.reference.Property.CONVERSION_FACTOR;
import static org.gasattest.reference.Property.DENSITY;
import static org.gasattest.reference.Property.ISOBARIC_HEAT_CAPACITY;
import static org.gasattest.reference.Property.JOULE_THOMSON;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.choice.SubjectChoice;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.cli.CommandRun;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The properties that are tested only when they are named. */
class OptionalPropertiesTest {
    private static final String SMALL = "mixtures: 2\npoints_per_mixture: 12\nphase: any";

    private static List<Property> asked(String keys) throws EmptyScopeException {
        return TestScope.ofExternal(Runs.plan("reference: gerg-91", keys).forVendor())
                .properties();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed: 1                                      | z K density
            properties: [conversion_factor]              | conversion_factor
            max_deviation: {conversion_factor: 0.05}     | z K density conversion_factor
            interface: "outputs: {conversion_factor: {}}" | conversion_factor
            """)
    void aListALimitOrAnInterfaceFileNamesOne(String keys, String ids) throws EmptyScopeException {
        assertThat(asked(keys)).map(Property::id).containsExactly(ids.split(" "));
    }

    @Test
    void aPlugInIsNotAskedForOneUnlessItIsNamed() {
        Scope scope = BuiltInMethods.byId("gerg-91").scope(Property.K);
        Map<Property, Scope> both = Map.of(Property.K, scope, CONVERSION_FACTOR, scope);

        assertThat(Runs.plan().forPlugin(Method.Input.STANDARD_DENSITY, both).properties())
                .containsExactly(Property.K);
        assertThat(Runs.plan("limits: {conversion_factor: 1}")
                        .forPlugin(Method.Input.STANDARD_DENSITY, both)
                        .properties())
                .containsExactly(Property.K, CONVERSION_FACTOR);
    }

    @Test
    void aReleasedTestSetKnowsNeitherThemNorTheLaterMethods() {
        SubjectChoice all = new SubjectChoice(List.of(), Optional.empty());

        assertThatThrownBy(() -> asked("test_set: 2\nproperties: [K, conversion_factor]"))
                .hasMessageContaining("test set 2 cannot ask");
        assertThat(all.jobs(Runs.plan("test_set: 2"), true)).hasSize(17);
        assertThat(all.jobs(Runs.plan("conditions: 60F/60F/14.73psia"), true))
                .extracting(job -> job.testee().name())
                .contains("gost-r-70927-2023-corrector")
                .doesNotContain("iso-6976-1995");
    }

    @Test
    void aNarrowedRangeIsWarnedOf() {
        AttestationRecord record = Runs.vendor(
                Runs.plan("reference: gerg-91", "short: true", "properties: [conversion_factor]", "pressure: 1..2"),
                Runs.subject(Runs.method("gerg-91"), CONVERSION_FACTOR));

        assertThat(record.warnings()).extracting(Note::code).contains("warning.narrow-states");
    }

    @Test
    void table1GivesTheFactorTheErrorOfDensityAndAHeatCapacityNone() {
        AttestationRecord record = Runs.builtIn(
                "gerg-2008", Runs.plan(SMALL, "properties: [density, conversion_factor, isobaric_heat_capacity]"));

        assertThat(Runs.result(record, CONVERSION_FACTOR).figures().referenceError())
                .isNotNull()
                .isEqualTo(Runs.result(record, DENSITY).figures().referenceError());
        assertThat(Runs.result(record, ISOBARIC_HEAT_CAPACITY).figures().referenceError())
                .isNull();
        assertThat(record.departures()).extracting(Note::code).contains("departure.property");
    }

    @Test
    void aSmallCoefficientIsLeftOutAndANegativeOneIsJudged() {
        String gases = "gases: [{name: a, composition: {methane: 1}}, {name: b, composition: {helium: 1}}]";
        Plan plan = Runs.plan(
                        "reference: gerg-2008", SMALL, "pressure: 0.1..70", "properties: [z, joule_thomson]", gases)
                .forVendor();
        Runs.Formula right = Runs.method("gerg-2008");
        Attestation sound = Runs.of(plan, Runs.testee(Runs.subject(right, Property.Z, JOULE_THOMSON)));
        List<Point> compared = Results.compared(sound.comparison().points().get(JOULE_THOMSON));

        assertThat(sound.record().verdict()).isEqualTo(Verdict.PASS);
        assertThat(compared)
                .allMatch(point -> Math.abs(point.reference()) >= 0.5)
                .anyMatch(point -> point.reference() < 0);
        assertThat(Runs.result(sound.record(), JOULE_THOMSON).outOfScope()).isPositive();
        assertThat(Runs.result(sound.record(), Property.Z).outOfScope()).isZero();
        assertThat(Runs.result(sound.record(), Property.Z).covered().pressure().max())
                .isGreaterThan(69);
        for (double sign : new double[] {1, -1}) {
            Runs.Formula oneSign = (property, gas, p, t) -> property == Property.Z
                    ? right.at(property, gas, p, t)
                    : sign * Math.abs(right.at(property, gas, p, t));
            assertThat(Runs.of(plan, Runs.testee(Runs.subject(oneSign, Property.Z, JOULE_THOMSON)))
                            .record()
                            .verdict())
                    .isEqualTo(Verdict.FAIL);
        }
    }

    @Test
    void calcPrintsThoseThatAreNamed() {
        Object[] state = {
            "calc",
            "--method",
            "gerg-2008",
            "--gas",
            "methane=100",
            "--p",
            5,
            "--T",
            290,
            "--phase",
            "any",
            "--format",
            "csv"
        };
        Object[] named = Stream.concat(Stream.of(state), Stream.of("--properties", "joule_thomson,K"))
                .toArray();

        assertThat(CommandRun.of(state).out())
                .startsWith("p_MPa,T_K,z,K,density,isentropic_exponent,speed_of_sound,note");
        assertThat(CommandRun.of(named).out()).startsWith("p_MPa,T_K,K,joule_thomson,note");
        named[2] = "gerg-91";
        assertThat(CommandRun.of(named).err()).contains("gerg-91 does not calculate joule_thomson");
    }
}
