package org.gasattest.harness.internal.subject.external;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows.Field;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The columns of a request in words. A workbook that comes back is known by them, so released words must stay readable. */
final class RequestHeadings {
    private static final int LAST_ASCII = 127;

    private final Request request;
    private final RequestLayout layout;

    RequestHeadings(Request request) {
        this.request = request;
        this.layout = RequestLayout.unchecked(request);
    }

    /** An English workbook keeps the headings of the CSV file, which are English and which scripts know. */
    String inWorkbook(Field field, Language language) {
        return language == Language.EN ? field.heading() : heading(field, language);
    }

    /** The heading that the CSV file has for a heading of a workbook; any other is returned as it is. */
    String own(String heading) {
        return Stream.of(layout.inputs(), layout.readings(), layout.outputs())
                .flatMap(List::stream)
                .filter(field -> heading.chars().anyMatch(letter -> letter > LAST_ASCII)
                        && CellText.clean(heading(field, Language.RU)).equals(heading))
                .map(Field::heading)
                .findFirst()
                .orElse(heading);
    }

    String heading(Field field, Language language) {
        String unit = Messages.of(language).say(unit(field));
        // A unit that only a property has is among the words of the certificate, with the name of that property.
        unit = layout.outputs().contains(field)
                        && Property.byId(field.key()).orElseThrow().isOptional()
                ? Wording.of(language).unit(unit)
                : unit;
        return name(field, language)
                + (unit.isEmpty() ? "" : ", " + unit)
                + (saysMore(field) ? " (" + field.heading() + ")" : "");
    }

    /** The vendor's own name for a column, or one with reference conditions. */
    private boolean saysMore(Field field) {
        Signal signal = signal(field);
        if (layout.readings().contains(field) || field.heading().equals(field.key())) {
            return false;
        }
        return signal == null
                ? !List.of(InterfaceFile.PRESSURE, InterfaceFile.TEMPERATURE).contains(field.key())
                : !field.heading()
                        .equals(field.key() + "_"
                                + RequestLayout.inHeading(signal.unit().name()));
    }

    String name(Field field, Language language) {
        Wording names = Wording.of(language);
        Messages words = Messages.of(language);
        if (layout.outputs().contains(field)) {
            return names.name("property", Property.byId(field.key()).orElseThrow());
        }
        return switch (field.key()) {
            case InterfaceFile.PRESSURE -> isGauge() ? words.say("sheet.gauge") : words.say("sheet.absolute");
            case InterfaceFile.TEMPERATURE -> words.say("sheet.temperature");
            case RequestLayout.PRESSURE_READ ->
                isGauge() ? words.say("sheet.gauge_read") : words.say("sheet.absolute_read");
            case RequestLayout.TEMPERATURE_READ -> words.say("sheet.temperature_read");
            case InterfaceFile.STANDARD_DENSITY -> words.say("sheet.standard_density");
            case InterfaceFile.HEATING_VALUE -> words.say("sheet.heating_value");
            case InterfaceFile.RELATIVE_DENSITY -> words.say("sheet.relative_density");
            default -> names.name("component", Component.byId(field.key()).orElseThrow());
        };
    }

    /** In MPa; 0 where the pressure is absolute. */
    double atmosphere() {
        Signal pressure = request.interfaceFile().inputs().get(InterfaceFile.PRESSURE);
        return pressure == null ? 0 : pressure.unit().toOurs(BigDecimal.ZERO);
    }

    boolean isGauge() {
        return atmosphere() != 0;
    }

    /** The unit's usual symbol, however an interface file spells it. One with a scale or an offset stays as it is. */
    Message unit(Field field) {
        Signal signal = signal(field);
        String symbol = field.unit();
        if (signal != null && !symbol.equals(signal.unit().name())) {
            return Message.just(symbol);
        }
        if (signal != null && signal.key().equals(InterfaceFile.PRESSURE)) {
            symbol = pressureSymbol(signal.unit().toOurs(BigDecimal.ONE) - atmosphere());
        } else if (Component.byId(field.key()).isPresent()) {
            symbol = symbol.isEmpty() ? Unit.FRACTION : symbol.contains("%") ? "percent" : symbol;
        } else if (signal != null && signal.key().equals(InterfaceFile.TEMPERATURE)) {
            symbol = Unit.find(Quantity.TEMPERATURE.unit(), symbol)
                    .map(Unit::symbol)
                    .orElse(symbol);
        }
        String id = symbol.replace(' ', '_');
        return Messages.ENGLISH.has("page.unit." + id) ? Message.of("page.unit." + id) : Message.just(symbol);
    }

    private static String pressureSymbol(double size) {
        return Unit.allFor(Quantity.PRESSURE.unit()).stream()
                .filter(unit -> Math.abs(unit.toOurs(BigDecimal.ONE).doubleValue() / size - 1) < 1e-6)
                .findFirst()
                .orElseThrow()
                .symbol();
    }

    private @Nullable Signal signal(Field field) {
        InterfaceFile vendor = request.interfaceFile();
        return layout.outputs().contains(field)
                ? vendor.outputs().get(Property.byId(field.key()).orElseThrow())
                : vendor.inputs().get(RequestLayout.inputOf(field));
    }
}
