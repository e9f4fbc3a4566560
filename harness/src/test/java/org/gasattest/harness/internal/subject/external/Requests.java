package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.HELIUM;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.text.Numbers;

/** A small request, and ways to write responses to it and to look at answers. */
public final class Requests {
    public static final Gas LEAN =
            Gas.of(Composition.of(Map.of(METHANE, 0.985, NITROGEN, 0.011, CARBON_DIOXIDE, 0.004)), 0.6783);
    public static final Gas WITH_HELIUM = Gas.of(Composition.of(Map.of(METHANE, 0.9999, HELIUM, 0.0001)), 0.668);
    public static final Request THREE_ROWS = new Request(
            List.of(
                    new GasStates(LEAN, new double[] {0.1, 1.125}, new double[] {280, 290.15}),
                    new GasStates(WITH_HELIUM, new double[] {0.5}, new double[] {300})),
            Property.atState());

    private Requests() {}

    public static String csv(Request request) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            RequestCsv.write(request, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(UTF_8);
    }

    /** Turns @1 into the id of the first row of {@link #THREE_ROWS}, and a slash between spaces into a line end. */
    public static String withIds(String text) {
        return text.replace(" / ", "\n")
                .replace("@", new RowIds(THREE_ROWS).of(0).replaceFirst("1$", ""));
    }

    /** Each row's value, or else its status. */
    public static String shown(Answers answers, Property property) {
        Column column = answers.columns().get(property);
        return column == null
                ? "not given"
                : String.join(
                        " ",
                        IntStream.range(0, column.size())
                                .mapToObj(row -> column.status(row) == Status.COMPARED
                                        ? Numbers.exact(column.value(row))
                                        : column.status(row).name())
                                .toList());
    }
}
