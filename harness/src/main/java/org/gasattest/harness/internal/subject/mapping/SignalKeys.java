package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the entry of one input or output. */
final class SignalKeys {
    private static final Range SCALES = Range.of(1e-12, 1e12);
    private static final Range OFFSETS = Range.of(-1e9, 1e9);
    private static final int MOST_DECIMALS = 12;
    private static final int LAST_POSITION = 200;

    private final RegisterKeys registers;
    private final @Nullable Entry usualAtmosphere;

    SignalKeys(RegisterKeys registers, @Nullable Entry usualAtmosphere) {
        this.registers = registers;
        this.usualAtmosphere = usualAtmosphere;
    }

    Signal input(String key, Entry entry) {
        Map<String, Entry> section = key.equals(InterfaceFile.PRESSURE)
                ? section(entry, "decimals", "read_back", "gauge", "atmosphere")
                : section(entry, "decimals", "read_back");
        Optional<String> name = Keys.optional(section, "unit", text -> text);
        VendorUnit unit = switch (key) {
            case InterfaceFile.PRESSURE -> pressureUnit(entry, section, name.orElse("MPa"));
            case InterfaceFile.TEMPERATURE ->
                Keys.optional(
                                section,
                                "unit",
                                text -> VendorUnit.of(Quantity.TEMPERATURE, text, OptionalDouble.empty()))
                        .orElse(VendorUnit.ours("K"));
            default -> unit(section, InterfaceFile.unitOfInput(key));
        };
        Signal input = signal(key, entry, section, unit, 0);
        if (input.register() != null) {
            RegisterKeys.requireWritable(entry, input.place());
        }
        return input;
    }

    Signal output(Property property, Entry entry, int position) {
        Map<String, Entry> section = section(entry, "position");
        return signal(
                property.id(),
                entry,
                section,
                unit(section, property.unit()),
                Keys.optional(section, "position", Keys.whole(1, LAST_POSITION)).orElse(position));
    }

    /** A bare key takes the request's or the response's own name and unit. */
    private static Map<String, Entry> section(Entry entry, String... own) {
        return entry.isBlank()
                ? Map.of()
                : RegisterKeys.section(
                        entry,
                        Stream.concat(Stream.of("column", "unit", "scale", "offset"), Stream.of(own))
                                .toArray(String[]::new));
    }

    private static VendorUnit unit(Map<String, Entry> section, String ours) {
        return Keys.optional(section, "unit", text -> VendorUnit.of(ours, text)).orElse(VendorUnit.ours(ours));
    }

    private VendorUnit pressureUnit(Entry entry, Map<String, Entry> section, String name) {
        Entry place = section.getOrDefault("unit", entry);
        VendorUnit overVacuum = pressureUnit(place, name, 0);
        boolean unitIsGauge = pressureUnit(place, name, 1).toOurs(BigDecimal.ZERO) != 0;
        Entry atmosphere = section.containsKey("atmosphere") ? section.get("atmosphere") : usualAtmosphere;
        boolean gauge = Keys.optional(section, "gauge", Keys::yesOrNo).orElse(unitIsGauge || atmosphere != null);
        if (!gauge && (unitIsGauge || atmosphere != null)) {
            throw entry.problem(Message.of("interface.gauge_contradicts"));
        }
        if (!gauge) {
            return overVacuum;
        }
        if (atmosphere == null) {
            throw entry.problem(Message.of("interface.no_atmosphere"));
        }
        return pressureUnit(
                place, unitIsGauge ? name : name + " gauge", atmosphere.as(text -> atmosphere(text, overVacuum)));
    }

    private static VendorUnit pressureUnit(Entry place, String name, double atmosphere) {
        try {
            return VendorUnit.of(Quantity.PRESSURE, name, OptionalDouble.of(atmosphere));
        } catch (BadInputException unknown) {
            throw place.problem(unknown.message());
        }
    }

    /** A bare number is in the unit of the pressure. */
    private static double atmosphere(String text, VendorUnit unit) {
        return Quantity.atmosphere(NumberText.read(text)
                .map(number -> Numbers.exact(unit.toOurs(number)) + " MPa")
                .orElse(text));
    }

    private Signal signal(String key, Entry entry, Map<String, Entry> section, VendorUnit unit, int position) {
        Register register = RegisterKeys.areIn(section) ? registers.numeric(entry, section, null) : null;
        if (register != null && register.bank().isOfBits()) {
            throw entry.problem(Message.of("interface.quantity_in_bits"));
        }
        Optional<Integer> decimals = Keys.optional(section, "decimals", Keys.whole(0, MOST_DECIMALS));
        boolean isWhole = register != null && !register.type().isFloat();
        if (isWhole && decimals.isPresent()) {
            throw entry.problem(Message.of("interface.integer_decimals"));
        }
        String usual = unit.name().isEmpty() ? key : key + "_" + unit.name().replaceAll("[\\h/]+", "_");
        return new Signal(
                key,
                Keys.optional(section, "column", Keys::heading)
                        .orElse(section.containsKey("unit") || key.matches("[pT]") ? usual : key),
                position,
                unit,
                Keys.optional(section, "scale", text -> within(SCALES, text)).orElse(BigDecimal.ONE),
                Keys.optional(section, "offset", text -> within(OFFSETS, text)).orElse(BigDecimal.ZERO),
                isWhole ? Integer.valueOf(0) : decimals.orElse(null),
                register,
                section.containsKey("read_back") ? readBack(entry, section, register) : null);
    }

    private Register readBack(Entry input, Map<String, Entry> section, @Nullable Register written) {
        if (written == null) {
            throw input.problem(Message.of("yaml.missing_key", "register"));
        }
        Entry entry = input.required(section, "read_back");
        Register shown = registers.read(entry, entry.section("register", "table"), written.type());
        if (shown.bank().isOfBits()) {
            throw entry.problem(Message.of("interface.quantity_in_bits"));
        }
        if (shown.width() != written.width()) {
            throw entry.problem(Message.of("interface.read_back_width"));
        }
        return shown;
    }

    private static BigDecimal within(Range range, String text) {
        BigDecimal number = NumberText.parse(text);
        if (!range.contains(NumberText.toDouble(number))) {
            throw BadInputException.of(
                    "interface.not_within",
                    CellText.shortened(text),
                    Numbers.exact(range.min()),
                    Numbers.exact(range.max()));
        }
        return Numbers.decimal(NumberText.toDouble(number));
    }
}
