package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.testset.Grid;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.input.units.PropertyTerms;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;

/** Sets a subject's answers beside the reference values. */
public final class Deviations {
    /** In percent. Past this the sum of squares could overflow, and the answer is no value of a gas property anyway. */
    private static final double LARGEST_USABLE = 1e100;

    private Deviations() {}

    /** Formula (25) of GOST 30319.3-96, in percent; NaN if the value is not a usable answer for the property. */
    public static double percent(Property property, double value, double reference) {
        return PropertyTerms.isAnswer(property, value) ? relative(value, reference) : Double.NaN;
    }

    /** Between two calculated values of any property. A negative one is usable only beside another. */
    public static double percent(double value, double reference) {
        return value > 0 || (value < 0 && reference < 0) ? relative(value, reference) : Double.NaN;
    }

    /** The same point with another answer. */
    public static Point withValue(Point point, double value) {
        return new Point(
                point.mixture(),
                point.pressure(),
                point.temperature(),
                point.property(),
                point.reference(),
                value,
                percent(point.property(), value, point.reference()),
                point.status());
    }

    private static double relative(double value, double reference) {
        double deviation = 100 * ((value - reference) / reference);
        return Math.abs(deviation) <= LARGEST_USABLE ? deviation : Double.NaN;
    }

    /** The points of each property, in the order of {@link Property}. */
    public static Map<Property, List<Point>> between(TestSet testSet, Answers answers, List<Property> properties) {
        Map<Property, List<Point>> byProperty = new EnumMap<>(Property.class);
        properties.forEach(property -> byProperty.put(property, of(testSet.gases(), property, answers, 0)));
        return byProperty;
    }

    /**
     * One property's points, by mixture and then by state. A property with no column is missing everywhere.
     *
     * @param firstRow the row of the answers at which the first gas starts
     */
    public static List<Point> of(List<TestGas> gases, Property property, Answers answers, int firstRow) {
        Column column = answers.columns().get(property);
        List<Point> points = new ArrayList<>();
        int row = firstRow;
        for (TestGas gas : gases) {
            if (column == null) {
                addPoints(gas, property, new Column(gas.asked().size()), 0, points);
            } else {
                addPoints(gas, property, column, row, points);
            }
            row += gas.asked().size();
        }
        return points;
    }

    private static void addPoints(TestGas gas, Property property, Column column, int firstRow, List<Point> points) {
        Grid grid = gas.grid(property);
        for (int i = 0; i < grid.states().size(); i++) {
            double reference = grid.reference(property, i);
            double value = Double.NaN;
            Status status = grid.statusLeftOut(property, i);
            if (Double.isFinite(reference)) {
                int row = firstRow + gas.row(grid, i);
                value = column.value(row);
                status = column.status(row);
            }
            double deviation = percent(property, value, reference);
            boolean isUnusable = Double.isFinite(value) && Double.isNaN(deviation);
            points.add(new Point(
                    gas.mixture().id(),
                    grid.states().pressures()[i],
                    grid.states().temperatures()[i],
                    property,
                    reference,
                    isUnusable ? Double.NaN : value,
                    deviation,
                    isUnusable ? Status.ERROR : status));
        }
    }
}
