package org.gasattest.harness.internal.subject.exchange;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.record.Point.Status;

/** A method that answers in this process, through its array path, one gas to a thread. */
public record MethodSubject(Method method) implements Subject {
    @Override
    public Answers answer(Request request) {
        List<Property> properties =
                request.properties().stream().filter(method::gives).toList();
        int rows = request.size();
        Map<Property, Column> byProperty = new EnumMap<>(Property.class);
        List<Column> columns = properties.stream()
                .map(property -> byProperty.computeIfAbsent(property, absent -> new Column(rows)))
                .toList();
        int[] firstRows = request.firstRows();
        IntStream.range(0, firstRows.length)
                .parallel()
                .forEach(i -> answer(request.blocks().get(i), properties, columns, firstRows[i]));
        return new Answers(byProperty, List.of(), List.of());
    }

    private void answer(GasStates block, List<Property> properties, List<Column> columns, int firstRow) {
        PreparedMethod prepared;
        try {
            prepared = method.prepare(block.gas());
        } catch (RefusalException refused) {
            for (int i = 0; i < block.size(); i++) {
                for (Column column : columns) {
                    column.mark(firstRow + i, statusOf(refused));
                }
            }
            return;
        }
        double[][] values = new double[properties.size()][block.size()];
        prepared.fill(properties, block.pressures(), block.temperatures(), values);
        for (int j = 0; j < values.length; j++) {
            Property property = properties.get(j);
            for (int i = 0; i < block.size(); i++) {
                if (Double.isNaN(values[j][i])) {
                    Status status = whyNoValue(prepared, property, block.pressures()[i], block.temperatures()[i]);
                    columns.get(j).mark(firstRow + i, status);
                } else {
                    columns.get(j).set(firstRow + i, values[j][i]);
                }
            }
        }
    }

    private Status whyNoValue(PreparedMethod prepared, Property property, double pressure, double temperature) {
        if (!method.scope(property).containsState(pressure, temperature)) {
            return Status.OUT_OF_SCOPE;
        }
        try {
            prepared.value(property, pressure, temperature);
            return Status.ERROR;
        } catch (RefusalException refused) {
            return statusOf(refused);
        }
    }

    private static Status statusOf(RefusalException refused) {
        return refused.reason() == RefusalException.Reason.OUT_OF_SCOPE ? Status.OUT_OF_SCOPE : Status.ERROR;
    }
}
