package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.subject.exchange.AsRead;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Mixture;

/** The gases and states of one test, with their reference values. */
public record TestSet(TestScope scope, List<TestGas> gases, List<Note> notes) {
    public Request request() {
        return scope.request(gases.stream().map(TestGas::asked).toList(), scope.properties())
                .declaring(
                        scope.plan().input(), scope.plan().asRead().isEmpty() ? AsRead.NONE : new MeasuredStates(this));
    }

    /** The request's row of each of a property's points, by mixture and then by state; -1 for a point that is not asked. */
    public int[] rowsOfPoints(Property property) {
        IntStream.Builder rows = IntStream.builder();
        int first = 0;
        for (TestGas gas : gases) {
            Grid grid = gas.grid(property);
            for (int i = 0; i < grid.states().size(); i++) {
                rows.add(Double.isFinite(grid.reference(property, i)) ? first + gas.row(grid, i) : -1);
            }
            first += gas.asked().size();
        }
        return rows.build().toArray();
    }

    /** The least count of tested states of a property in a mixture, among those that are meant to cover the range. */
    public int fewestStates() {
        return gases.stream()
                .filter(gas -> gas.mixture().purpose() == null)
                .flatMapToInt(gas -> scope.properties().stream().mapToInt(property ->
                        (int) gas.grid(property).references(property).count()))
                .min()
                .orElse(0);
    }

    /** The count of tested states in all the gases, for the property that has the fewest. */
    public long fewestPoints() {
        return scope.properties().stream()
                .mapToLong(property -> gases.stream()
                        .flatMapToDouble(gas -> gas.grid(property).references(property))
                        .count())
                .min()
                .orElse(0);
    }

    /** Those of the notes that say in what way the test is weaker than the default. */
    public List<Note> warnings() {
        return notes.stream().filter(note -> note.code().startsWith("warning.")).toList();
    }

    public Map<String, Gas> gasesById() {
        return gases.stream()
                .collect(Collectors.toMap(
                        gas -> gas.mixture().id(), gas -> gas.asked().gas()));
    }

    public List<Mixture> mixtures() {
        return gases.stream().map(TestGas::mixture).toList();
    }
}
