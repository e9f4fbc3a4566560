package org.gasattest.harness.internal.subject.exchange;

import java.util.Arrays;
import org.gasattest.reports.internal.record.Point.Status;

/** One property's answer for each row of a request. Threads may fill different rows at once. */
public final class Column {
    private static final Status[] STATUSES = Status.values();

    private final double[] values;
    private final byte[] statuses;

    /** Every row starts as missing. */
    public Column(int rows) {
        values = new double[rows];
        statuses = new byte[rows];
        Arrays.fill(values, Double.NaN);
        Arrays.fill(statuses, code(Status.MISSING));
    }

    @SuppressWarnings("EnumOrdinal") // A byte a row keeps a million rows small; it never leaves this class.
    private static byte code(Status status) {
        return (byte) status.ordinal();
    }

    /** A value that is not finite marks the row as an error. */
    public void set(int row, double value) {
        boolean finite = Double.isFinite(value);
        values[row] = finite ? value : Double.NaN;
        statuses[row] = code(finite ? Status.COMPARED : Status.ERROR);
    }

    /** Leaves the row without a value. Only a built-in method may mark one as out of scope. */
    public void mark(int row, Status status) {
        values[row] = Double.NaN;
        statuses[row] = code(status);
    }

    /** NaN unless the row has a value. */
    public double value(int row) {
        return values[row];
    }

    /** {@link Status#COMPARED} where the row has a finite value. */
    public Status status(int row) {
        return STATUSES[statuses[row]];
    }

    public int size() {
        return values.length;
    }
}
