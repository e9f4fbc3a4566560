package org.gasattest.harness.internal.calculator.volume;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gasattest.candidates.conditions.StandardVolume;
import org.gasattest.candidates.conditions.StandardVolume.Reduction;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.PhaseCheck;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.calc.ResultColumns;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.calculator.calc.ResultRow;
import org.gasattest.harness.internal.calculator.calc.RowWriter;
import org.gasattest.harness.internal.calculator.volume.HourlyLog.Hour;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Numbers;

/** Each hour of one log at standard conditions, with the method that served it, and the total. */
public final class VolumeReport {
    /**
     * The sum of the rows.
     *
     * @param volume in m3 at standard conditions
     * @param leftOut how many of the rows it lacks
     */
    public record Total(double volume, int rows, int leftOut) {
        public boolean isComplete() {
            return leftOut == 0;
        }
    }

    private static final double NONE = Double.NaN;
    private static final String WIDER_METHOD = "gost-30319.2-2015";
    private static final int MOST_WARNINGS = 20;

    private final GivenGas given;
    private final StandardVolume gas;
    private final HourlyLog log;
    private final OptionalDouble substituteTemperature;
    private final Remarks remarks;
    private final PhaseCheck phases;
    private double sum;
    private int hours;
    private int leftOut;
    private int warnings;
    private boolean usedWiderMethod;

    /** What the reader should know goes to the remarks that the log was opened with. */
    public VolumeReport(List<GivenGas> gases, HourlyLog log) {
        if (gases.size() != 1) {
            throw new BadInputException(
                    Message.todo("--gas has " + gases.size() + " gases, and a log is reduced for one"));
        }
        this.log = log;
        substituteTemperature = log.reading().substituteTemperature();
        substituteTemperature.ifPresent(VolumeReport::requireSubstitute);
        given = gases.get(0);
        gas = StandardVolume.of(given.gas());
        remarks = log.remarks();
        remarks.addAll("", gas.notes());
        phases = new PhaseCheck(remarks);
    }

    private static void requireSubstitute(double temperature) {
        Range range = BuiltInMethods.byId("gerg-91").scope(Property.Z).temperature();
        if (!range.contains(temperature)) {
            throw new BadInputException(Message.todo("--substitute-T must be within the " + range + " K of GERG-91."
                    + (temperature < 150 ? " If it is in degrees Celsius, write C after the number." : "")));
        }
    }

    public ResultColumns columns() {
        Field volume = new Field(substituteTemperature.isPresent() ? "Vc_corrector_m3" : "V_m3", "", Field.AS_TYPED);
        return new ResultColumns(
                List.of("time", "method"),
                List.of(volume, Field.PRESSURE, Field.TEMPERATURE, new Field("z", "", 6), new Field("Vc_m3", "", 3)),
                List.of());
    }

    /** Reads the log, once. It may be refused after its last row, so hold the rows back until this returns. */
    public Total reduce(RowWriter rows) throws IOException {
        for (Iterator<Hour> each = log.hours(); each.hasNext(); ) {
            rows.write(row(each.next()));
        }
        log.finish();
        if (hours == 0) {
            throw new BadInputException(Message.todo(
                    log.reading().ofReadings()
                            ? log.name() + " needs two readings to give a volume"
                            : log.name() + " has headings, but no readings"));
        }
        if (!Double.isFinite(sum)) {
            throw new BadInputException(Message.todo(log.name() + ": the volumes are too large to add"));
        }
        phases.finish();
        if (usedWiderMethod) {
            remarks.add(Message.todo("Rows from 250 K up that gerg-91 refuses take z from " + WIDER_METHOD + "."));
            remarks.addAll("", BuiltInMethods.byId(WIDER_METHOD).notes());
        }
        return total();
    }

    /** Of the rows that were read so far. */
    public Total total() {
        return new Total(sum, hours, leftOut);
    }

    /** As {@link #reduce}, with the total. */
    public void write(OutputFormat format, Writer out) throws IOException {
        boolean json = format == OutputFormat.JSON;
        out.write(json ? "{\"format\": 1, \"rows\": " : "");
        RowWriter writer = json ? OutputFormat.openNestedJson(columns(), out) : format.open(columns(), out);
        boolean complete = reduce(writer).isComplete();
        if (!json) {
            writer.write(new ResultRow(
                    List.of("total", ""),
                    new double[] {NONE, NONE, NONE, NONE, sum},
                    Map.of(),
                    complete ? "" : "incomplete: " + leftOut + " of " + hours + " rows are not included"));
        }
        writer.finish();
        out.write(json ? ", \"total_m3\": " + Numbers.exact(sum) + ", \"complete\": " + complete + "}\n" : "");
    }

    private ResultRow row(Hour hour) {
        hours++;
        String ofMeter = hour.note().isEmpty() ? "" : hour.place() + ": " + hour.note();
        if (!ofMeter.isEmpty() && ++warnings <= MOST_WARNINGS) {
            remarks.warn(Message.todo(ofMeter));
        }
        if (Double.isNaN(hour.volume() + hour.pressure() + hour.temperature())) {
            return leftOut(
                    hour, Double.isNaN(hour.volume()) && !ofMeter.isEmpty() ? hour.note() : "a reading is blank.");
        }
        try {
            Reduction reduction = substituteTemperature.isPresent()
                    ? gas.correct(
                            hour.volume(), hour.pressure(), hour.temperature(), substituteTemperature.getAsDouble())
                    : gas.reduce(hour.volume(), hour.pressure(), hour.temperature());
            sum += reduction.volume();
            usedWiderMethod |= reduction.method().equals(WIDER_METHOD);
            String ofPhase = phases.check(given, hour.pressure(), hour.temperature(), hour::place);
            return row(hour, reduction, (ofMeter + " " + ofPhase).strip());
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
