package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.Mixture;

/** The gases and states of one test, with their reference values. */
public record TestSet(TestScope scope, List<TestGas> gases, List<Note> notes) {
    public Request request() {
        return new Request(gases.stream().map(TestGas::asked).toList(), scope.properties());
    }

    public List<Mixture> mixtures() {
        return gases.stream().map(TestGas::mixture).toList();
    }
}
