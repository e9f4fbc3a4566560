package org.gasattest.harness.internal.attestation.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.substance.Iso6976Table;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults of public programs for ISO 6976, against the default conformity test and its default limit. */
class Iso6976FaultsTest {
    private static final TestSet AT_60_F = WrittenRequest.testSetOf(
            Runs.plan("reference: iso-6976-2016", "conditions: 15.55/15.55").forVendor());
    private static final Set<Property> PER_VOLUME = EnumSet.of(
            Property.RHO_C, Property.SUPERIOR_HEATING_VALUE, Property.INFERIOR_HEATING_VALUE, Property.WOBBE_INDEX);

    /** Of a program that prints seven digits, and calculates as if for another gas or metering temperature. */
    private static Verdict verdict(UnaryOperator<Composition> misread, double kelvins) {
        Subject program = request -> {
            Map<Property, Column> columns = new EnumMap<>(Property.class);
            request.properties().forEach(property -> columns.put(property, new Column(request.size())));
            for (int row = 0; row < request.size(); row++) {
                Composition gas = request.blocks().get(row).gas().composition().orElseThrow();
                PreparedMethod sound = AT_60_F.scope().reference().prepare(Gas.of(misread.apply(gas)));
                for (Map.Entry<Property, Column> column : columns.entrySet()) {
                    double value = sound.value(column.getKey(), 0.101325, kelvins)
                            * (PER_VOLUME.contains(column.getKey()) ? 519.67 / 1.8 / kelvins : 1);
                    column.getValue().set(row, new BigDecimal(value, new MathContext(7)).doubleValue());
                }
            }
            return new Answers(columns, List.of(), List.of());
        };
        NamedSubject testee = new NamedSubject("program", SubjectIdentity.Kind.EXEC, null, null, program);
        return Comparison.of(AT_60_F, testee).assess(List.of(), List.of()).verdict();
    }

    @ParameterizedTest
    @CsvSource({"288.7055556, PASS", "288.7056, PASS", "288.70, FAIL", "288.71, FAIL"})
    void sixtyFahrenheitMustNotBeRoundedToTwoDecimals(double kelvins, Verdict expected) {
        assertThat(verdict(gas -> gas, kelvins)).isEqualTo(expected);
    }

    @Test
    void anyComponentWithTheConstantsOfTheRowAboveOrBelowFails() {
        List<Component> rows = Arrays.stream(Component.values())
                .sorted(Comparator.comparingInt(each -> Iso6976Table.of(each).number()))
                .toList();
        for (int i = 1; i < rows.size(); i++) {
            for (List<Component> pair :
                    List.of(List.of(rows.get(i), rows.get(i - 1)), List.of(rows.get(i - 1), rows.get(i)))) {
                assertThat(verdict(gas -> taking(gas, pair.get(0), pair.get(1)), 288.7055556))
                        .as("%s", pair)
                        .isEqualTo(Verdict.FAIL);
            }
        }
    }

    private static Composition taking(Composition gas, Component component, Component neighbour) {
        Map<Component, Double> fractions = new EnumMap<>(gas.fractions());
        fractions.merge(neighbour, gas.fraction(component), Double::sum);
        fractions.remove(component);
        return Composition.of(fractions);
    }
}
