package org.gasattest.harness.internal.calculator.volume;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.candidates.conditions.StandardVolume;
import org.gasattest.candidates.conditions.StandardVolume.Reduction;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Output;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.PhaseCheck;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.calc.ResultColumns;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.harness.internal.calculator.calc.ResultRow;
import org.gasattest.harness.internal.calculator.calc.RowWriter;
import org.gasattest.harness.internal.calculator.volume.HourlyLog.Hour;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Numbers;

/** Each hour of one log at standard conditions, with the method that served it, and the total. */
public final class VolumeReport {
    /**
     * The sum of the rows.
     *
     * @param volume in m3 at standard conditions
     * @param leftOut how many of the rows it lacks
     */
    public record Total(double volume, int leftOut) {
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
            throw BadInputException.of("volume.one_gas", gases.size());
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
            throw new BadInputException(Message.joined(
                    " ",
                    List.of(
                            Message.of("volume.substitute_range", range),
                            temperature < 150 ? Message.of("volume.substitute_in_celsius") : Message.NONE)));
        }
    }

    private ResultColumns columns() {
        Field volume = new Field(substituteTemperature.isPresent() ? "Vc_corrector_m3" : "V_m3", "", Field.AS_TYPED);
        return new ResultColumns(
                List.of("time", "method"),
                List.of(volume, Field.PRESSURE, Field.TEMPERATURE, new Field("z", "", 6), new Field("Vc_m3", "", 3)),
                List.of());
    }

    private Total reduce(RowWriter rows) throws IOException {
        for (Row each : log.rows()) {
            Optional<Hour> hour = log.hour(each);
            if (hour.isPresent()) {
                rows.write(row(hour.get()));
            }
        }
        log.finish();
        if (hours == 0) {
            throw BadInputException.of(
                    log.reading().ofReadings() ? "volume.one_reading" : "volume.no_readings", log.name());
        }
        if (!Double.isFinite(sum)) {
            throw new BadInputException(Message.of("volume.too_large").at(log.name()));
        }
        phases.finish();
        if (usedWiderMethod) {
            remarks.add(Message.of("volume.wider_method", WIDER_METHOD));
            remarks.addAll("", BuiltInMethods.byId(WIDER_METHOD).notes());
        }
        return total();
    }

    /** Of the rows that were read so far. */
    public Total total() {
        return new Total(sum, leftOut);
    }

    /** Reads the log, once. It may be refused after its last row, so hold the output back until this returns. */
    public void write(Output out) throws IOException {
        boolean json = out.format() == OutputFormat.JSON;
        out.writer().write(json ? "{\"format\": 1, \"rows\": " : "");
        RowWriter writer = json ? out.openNestedJson(columns()) : out.open(columns());
        boolean complete = reduce(writer).isComplete();
        if (!json) {
            writer.write(new ResultRow(
                    List.of(Message.of("volume.total"), ""),
                    new double[] {NONE, NONE, NONE, NONE, sum},
                    Map.of(),
                    complete ? Message.NONE : Message.of("volume.rows_left_out", leftOut, hours)));
        }
        writer.finish();
        out.writer().write(json ? ", \"total_m3\": " + Numbers.exact(sum) + ", \"complete\": " + complete + "}\n" : "");
    }

    private ResultRow row(Hour hour) {
        hours++;
        boolean noted = !Message.NONE.equals(hour.note());
        Message ofMeter = noted ? hour.note().at(hour.place()) : Message.NONE;
        if (noted && ++warnings <= MOST_WARNINGS) {
            remarks.warn(ofMeter);
        }
        if (Double.isNaN(hour.volume() + hour.pressure() + hour.temperature())) {
            return leftOut(hour, Double.isNaN(hour.volume()) && noted ? hour.note() : Message.of("volume.blank"));
        }
        try {
            Reduction reduction = substituteTemperature.isPresent()
                    ? gas.correct(
                            hour.volume(), hour.pressure(), hour.temperature(), substituteTemperature.getAsDouble())
                    : gas.reduce(hour.volume(), hour.pressure(), hour.temperature());
            sum += reduction.volume();
            usedWiderMethod |= reduction.method().equals(WIDER_METHOD);
            Message ofPhase = phases.check(given, hour.pressure(), hour.temperature(), hour::place);
            return row(hour, reduction, ResultRow.noteOf(ofMeter, ofPhase));
        } catch (RefusalException refused) {
            return leftOut(
                    hour,
                    Message.joined(
                            " ",
                            List.of(
                                    Message.of("sentence", Causes.of(refused)),
                                    Quantity.PRESSURE.hint(hour.pressure()),
                                    Quantity.TEMPERATURE.hint(hour.temperature()))));
        }
    }

    private ResultRow leftOut(Hour hour, Message reason) {
        leftOut++;
        return row(hour, new Reduction(NONE, "", NONE), reason.at(hour.place()));
    }

    private static ResultRow row(Hour hour, Reduction reduction, Message note) {
        return new ResultRow(
                List.of(hour.label(), reduction.method()),
                new double[] {hour.volume(), hour.pressure(), hour.temperature(), reduction.z(), reduction.volume()},
                Map.of(),
                note);
    }
}
