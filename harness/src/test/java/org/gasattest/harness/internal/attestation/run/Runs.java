package org.gasattest.harness.internal.attestation.run;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.SubjectIdentity;

/** Attestations in process, of subjects that are plain functions. */
public final class Runs {
    private static final AttestationRecord.Run RUN = Harness.run();

    private Runs() {}

    /** A vendor's program. NaN, or a refusal, is an answer that is not a number. */
    @FunctionalInterface
    public interface Formula {
        double at(Property property, Gas gas, double pressure, double temperature);
    }

    /** Keys of a plan, one to an argument. */
    public static PlanDraft plan(String... lines) {
        return PlanFile.parse(Path.of("plan.yaml"), "format: 1\n" + String.join("\n", lines));
    }

    public static Formula method(String id) {
        return perGas(BuiltInMethods.byId(id)::prepare);
    }

    /** Prepares a gas once for all its states that follow one another. */
    public static Formula perGas(Function<Gas, PreparedMethod> preparation) {
        return new Formula() {
            private Gas last;
            private PreparedMethod prepared;

            @Override
            public double at(Property property, Gas gas, double pressure, double temperature) {
                if (!gas.equals(last)) {
                    prepared = preparation.apply(gas);
                    last = gas;
                }
                return prepared.value(property, pressure, temperature);
            }
        };
    }

    public static Subject subject(Formula formula, Property... properties) {
        return request -> {
            Map<Property, Column> columns = new EnumMap<>(Property.class);
            for (Property property : properties) {
                Column column = new Column(request.size());
                int row = 0;
                for (GasStates block : request.blocks()) {
                    for (int i = 0; i < block.size(); i++) {
                        column.set(row++, answer(formula, property, block, i));
                    }
                }
                columns.put(property, column);
            }
            return new Answers(columns, List.of(), List.of());
        };
    }

    private static double answer(Formula formula, Property property, GasStates block, int i) {
        try {
            return formula.at(property, block.gas(), block.pressures()[i], block.temperatures()[i]);
        } catch (RefusalException refused) {
            return Double.NaN;
        }
    }

    public static NamedSubject testee(Subject subject) {
        return new NamedSubject("vendor", SubjectIdentity.Kind.EXEC, null, null, subject);
    }

    public static AttestationRecord vendor(PlanDraft plan, Subject subject) {
        return of(plan.forVendor(), testee(subject)).record();
    }

    public static AttestationRecord builtIn(String id, PlanDraft plan) {
        return of(plan.forBuiltIn(), NamedSubject.builtIn(BuiltInMethods.byId(id)))
                .record();
    }

    public static Attestation of(Plan plan, NamedSubject testee) {
        try {
            return Attestation.of(plan, testee, RUN, testee.subject()::answer, stage -> {});
        } catch (EmptyScopeException empty) {
            throw new AssertionError(empty.getMessage());
        }
    }

    public static PropertyResult result(AttestationRecord record, Property property) {
        return record.results().stream()
                .filter(result -> result.property() == property)
                .findFirst()
                .orElseThrow();
    }
}
