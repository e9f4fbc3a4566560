package org.gasattest.harness.internal.subject.plugin;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.subject.external.PointRow;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Prints a plug-in's response. A refusal or an exception costs one cell, and is explained in the note column. */
final class PluginAnswers {
    private static final int LONGEST_NOTE = 150;

    private final Method method;
    private final List<Property> properties;
    private final PrintStream errors;
    private Optional<Gas> preparedGas = Optional.empty();
    private @Nullable PreparedMethod prepared;
    private boolean reported;

    PluginAnswers(Method method, List<Property> asked, PrintStream errors) {
        this.method = method;
        this.properties = asked.stream().filter(method::gives).toList();
        this.errors = errors;
    }

    /** Each row is flushed, so that it survives a crash or a hang in the next. */
    void print(Iterable<PointRow> points, Writer out) throws IOException {

        List<String> headings = new ArrayList<>(List.of("id"));
        properties.forEach(property -> headings.add(property.id()));
        headings.add("note");
        CSVFormat.RFC4180.printRecord(out, headings.toArray());
        out.flush();
        for (PointRow point : points) {
            CSVFormat.RFC4180.printRecord(out, answer(point).toArray());
            out.flush();
        }
    }

    private List<String> answer(PointRow point) {
        List<String> cells = new ArrayList<>(List.of(point.id()));
        String note = "";
        for (Property property : properties) {
            try {
                cells.add(Numbers.exact(preparedFor(point).value(property, point.pressure(), point.temperature())));
            } catch (RefusalException refusal) {
                cells.add("refused");
                note = String.valueOf(refusal.getMessage());
            } catch (Exception | StackOverflowError | AssertionError | LinkageError failure) {
                cells.add("error");
                note = failure.toString();
                if (!reported) {
                    reported = true;
                    PluginMain.report(failure, errors);
                }
            }
        }
        cells.add(CellText.shortened(note, LONGEST_NOTE).replaceAll("\\R", " "));
        return cells;
    }

    private PreparedMethod preparedFor(PointRow point) {
        if (prepared == null || !point.gas().equals(preparedGas)) {
            prepared = method.prepare(point.gas().orElseThrow());
            preparedGas = point.gas();
        }
        return prepared;
    }
}
