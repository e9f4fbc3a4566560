package org.gasattest.harness.internal.web.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.web.http.Guard;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Rejection;
import org.gasattest.harness.internal.web.http.Scratch;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Printable;

/** An analysis, how it was read, and what follows from it. A part that is refused leaves the others standing. */
public final class CalculatorScreen {
    private static final Path NO_FOLDER = Path.of("calculator");

    /** The temperatures of combustion and of metering in degrees Celsius, for ISO 6976. */
    private static final List<String> USUAL_CONDITIONS = List.of("25/20", "20/20", "25/0", "15/15", "0/0");

    private CalculatorScreen() {}

    public static void show(PageVisit visit) {
        display(visit.prefill(Map.of("method", "gost-30319.3-2015", "t.unit", "C")));
    }

    private static void display(PageVisit visit) {
        Words words = visit.words();
        Map<String, String> methods = new LinkedHashMap<>();
        BuiltInMethods.all().stream()
                .filter(method -> method.properties().stream().anyMatch(Property::dependsOnState))
                .forEach(method -> methods.put(method.id(), new JobWording(words).method(method)));
        Map<String, String> qualities = new LinkedHashMap<>(Map.of("", words.say("calculator.quality.gost")));
        USUAL_CONDITIONS.forEach(each -> qualities.put(each, words.say("calculator.quality.iso", each)));
        UnitChoices.offer(visit);
        visit.with("methods", methods)
                .with("qualities", qualities)
                .with("mostAnalysis", Guard.MOST_FORM_BYTES)
                .show("calculator");
    }

    public static void calculate(PageVisit visit) {
        Optional<NamedGas> gas =
                visit.attempt("analysis", NO_FOLDER, () -> analyses(visit)).flatMap(all -> chosen(visit, all));
        Optional<Double> pressure = quantity(visit, "p", Quantity.PRESSURE);
        Optional<Double> temperature = quantity(visit, "t", Quantity.TEMPERATURE);
        if (visit.isTicked("p") != visit.isTicked("t")) {
            visit.error(visit.isTicked("p") ? "t" : "p", visit.words().say("error.state"));
        }
        Optional<State> state = pressure.flatMap(p -> temperature.map(t -> new State(p, t)));
        gas.ifPresent(analysis -> {
            GasTables tables = new GasTables(analysis, visit.words());
            Map<String, GasTables.Part> parts = new HashMap<>();
            BiConsumer<String, Supplier<GasTables.Part>> add =
                    (name, step) -> visit.attempt(name, NO_FOLDER, step).ifPresent(part -> parts.put(name, part));
            add.accept("composition", tables::composition);
            state.ifPresent(at ->
                    add.accept("properties", () -> tables.properties(BuiltInMethods.byId(visit.field("method")), at)));
            add.accept(
                    "dew",
                    () -> tables.dew(
                            state, svg -> visit.with("plot", Base64.getEncoder().encodeToString(svg.getBytes(UTF_8)))));
            add.accept("quality", () -> tables.quality(conditions(visit)));
            visit.with("parts", parts).with("gasName", Printable.of(analysis.name()));
        });
        display(visit);
    }

    private static Optional<ReferenceConditions> conditions(PageVisit visit) {
        return Optional.of(visit.field("quality_by"))
                .filter(USUAL_CONDITIONS::contains)
                .map(ReferenceConditions::parse);
    }

    private static Optional<Double> quantity(PageVisit visit, String field, Quantity quantity) {
        String typed = UnitChoices.quantity(visit, field, visit.field(field + ".unit"));
        return typed.isEmpty() ? Optional.empty() : visit.attempt(field, NO_FOLDER, () -> quantity.parse(typed));
    }

    /** A browser forgets a chosen file, so its content goes back in the form, for the next state. */
    private static List<NamedGas> analyses(PageVisit visit) {
        GasReading reading = GasReading.of(visit.isTicked("normalize"), visit.field("basis"), visit.field("column"));
        Optional<UploadedFile> file = visit.file("file");
        if (file.isEmpty() && !visit.isTicked("use_kept")) {
            return visit.isTicked("analysis")
                    ? Gases.fromText(visit.wholeField("analysis"), visit.words().say("calculator.pasted"), reading)
                    : List.of();
        }
        String name = file.map(Scratch::nameOf).orElse(visit.field("kept_name"));
        byte[] content = file.map(CalculatorScreen::contentOf).orElseGet(() -> decoded(visit.field("kept")));
        visit.with("keptName", name).with("kept", Base64.getEncoder().encodeToString(content));
        return Gases.fromBytes(content, name, reading);
    }

    private static byte[] contentOf(UploadedFile file) {
        if (file.size() > Guard.MOST_FORM_BYTES) {
            throw BadInputException.of("calc.analysis_too_large", Scratch.nameOf(file));
        }
        try (InputStream content = file.content()) {
            return content.readAllBytes();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", Scratch.nameOf(file)), failure);
        }
    }

    private static byte[] decoded(String kept) {
        try {
            return Base64.getDecoder().decode(kept);
        } catch (IllegalArgumentException malformed) {
            throw new Rejection(HttpStatus.BAD_REQUEST, "refused.malformed");
        }
    }

    /** One gas is shown at a time. A choice that was made in another file's list does not count. */
    private static Optional<NamedGas> chosen(PageVisit visit, List<NamedGas> all) {
        if (all.isEmpty()) {
            visit.error("analysis", visit.words().say("error.analysis"));
            return Optional.empty();
        }
        Map<String, String> names = new LinkedHashMap<>();
        for (NamedGas gas : all) {
            names.put((names.size() + 1) + " " + gas.name(), Printable.of(gas.name()));
        }
        visit.with("gases", all.size() > 1 ? names : null);
        return Optional.of(all.get(Math.max(0, List.copyOf(names.keySet()).indexOf(visit.wholeField("gas")))));
    }
}
