package org.gasattest.harness.internal.calculator.volume;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gasattest.candidates.conditions.StandardVolume;
import org.gasattest.candidates.conditions.StandardVolume.Reduction;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.ResultColumns;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.calculator.calc.ResultRow;
import org.gasattest.harness.internal.calculator.calc.RowWriter;
import org.gasattest.harness.internal.calculator.volume.HourlyLog.Hour;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.text.Numbers;

/** Each hour of one log at standard conditions, with the method that served it, and the total. */
public final class VolumeReport {
    private static final double NONE = Double.NaN;

    private final StandardVolume gas;
    private final OptionalDouble substituteTemperature;
    private double total;
    private int hours;
    private int leftOut;

    /** With a substitute temperature in K, the log's volumes are a corrector's and are corrected by (Б.2). */
    public VolumeReport(StandardVolume gas, OptionalDouble substituteTemperature) {
        this.gas = gas;
        this.substituteTemperature = substituteTemperature;
    }

    public void write(HourlyLog log, OutputFormat format, Writer out) throws IOException {
        Field given = new Field(substituteTemperature.isPresent() ? "Vc_corrector_m3" : "V_m3", "", Field.AS_TYPED);
        List<Field> fields =
                List.of(given, Field.PRESSURE, Field.TEMPERATURE, new Field("z", "", 6), new Field("Vc_m3", "", 3));
        boolean json = format == OutputFormat.JSON;
        out.write(json ? "{\"format\": 1, \"rows\": " : "");
        ResultColumns layout = new ResultColumns(List.of("time", "method"), fields, List.of());
        RowWriter writer = json ? OutputFormat.openNestedJson(layout, out) : format.open(layout, out);
        for (Hour hour : log) {
            writer.write(row(hour));
        }
        if (hours == 0) {
            throw new BadInputException(log.name() + " has headings, but no readings");
        }
        if (!Double.isFinite(total)) {
            throw new BadInputException(log.name() + ": the volumes are too large to add");
        }
        if (!json) {
            writer.write(new ResultRow(
                    List.of("total", ""),
                    new double[] {NONE, NONE, NONE, NONE, total},
                    Map.of(),
                    isComplete() ? "" : "incomplete: " + leftOut + " of " + hours + " rows are not included"));
        }
        writer.finish();
        out.write(json ? ", \"total_m3\": " + Numbers.exact(total) + ", \"complete\": " + isComplete() + "}\n" : "");
    }

    /** Whether the total that was written includes every row. */
    public boolean isComplete() {
        return leftOut == 0;
    }

    private ResultRow row(Hour hour) {
        hours++;
        if (Double.isNaN(hour.volume() + hour.pressure() + hour.temperature())) {
            return leftOut(hour, "a reading is blank.");
        }
        try {
            Reduction reduction = substituteTemperature.isPresent()
                    ? gas.correct(
                            hour.volume(), hour.pressure(), hour.temperature(), substituteTemperature.getAsDouble())
                    : gas.reduce(hour.volume(), hour.pressure(), hour.temperature());
            total += reduction.volume();
            return row(hour, reduction, "");
        } catch (RefusalException refused) {
            return leftOut(
                    hour,
                    refused.getMessage() + "." + Quantity.PRESSURE.hint(hour.pressure())
                            + Quantity.TEMPERATURE.hint(hour.temperature()));
        }
    }

    private ResultRow leftOut(Hour hour, String reason) {
        leftOut++;
        return row(hour, new Reduction(NONE, "", NONE), hour.place() + ": " + reason);
    }

    private static ResultRow row(Hour hour, Reduction reduction, String note) {
        return new ResultRow(
                List.of(hour.time(), reduction.method()),
                new double[] {hour.volume(), hour.pressure(), hour.temperature(), reduction.z(), reduction.volume()},
                Map.of(),
                note);
    }
}
