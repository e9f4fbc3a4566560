package org.gasattest.harness.internal.subject.mapping;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/**
 * How a vendor's software names and scales things. It holds no host, port or command.
 *
 * @param inputs by key, in the vendor's order; empty if the software takes the request as it is
 * @param outputs in the vendor's order; empty if it gives a response as it is
 */
public record InterfaceFile(
        String text,
        Map<String, Signal> inputs,
        Map<Property, Signal> outputs,
        TableStyle style,
        ModbusSettings modbus) {
    public static final String PRESSURE = "p";
    public static final String TEMPERATURE = "T";
    public static final String STANDARD_DENSITY = "rho_c";
    public static final String HEATING_VALUE = "hs";
    public static final String RELATIVE_DENSITY = "relative_density";

    /** Software that takes a request and gives a response as they are. */
    public static final InterfaceFile NONE = new InterfaceFile(
            "",
            Map.of(),
            Map.of(),
            TableStyle.OURS,
            ModbusSettings.read(Map.of(), new RegisterKeys("ABCD", ModbusSettings.Addressing.STANDARD)));

    public static InterfaceFile read(Path file) {
        WholeFile.requireReadable(file);
        return InterfaceReader.read(file, TextFile.read(file));
    }

    /** From the text that a plan keeps; {@link #NONE} for null. */
    public static InterfaceFile of(@Nullable String text) {
        return text == null ? NONE : InterfaceReader.read(Path.of("interface"), text);
    }

    /** The unit in which a request has an input of the gas. */
    static String unitOfInput(String key) {
        return switch (key) {
            case STANDARD_DENSITY -> Quantity.STANDARD_DENSITY.unit();
            case HEATING_VALUE -> Property.SUPERIOR_HEATING_VALUE.unit();
            case RELATIVE_DENSITY -> "";
            default -> Unit.FRACTION;
        };
    }

    /** What the software is told of a gas; empty if the file names no inputs. */
    public Optional<Method.Input> input() {
        if (inputs.isEmpty()) {
            return Optional.empty();
        }
        if (inputs.containsKey(Component.METHANE.id())) {
            return Optional.of(Method.Input.COMPOSITION);
        }
        if (inputs.containsKey(HEATING_VALUE)) {
            return Optional.of(Method.Input.HEATING_VALUE);
        }
        return Optional.of(
                inputs.containsKey(STANDARD_DENSITY) ? Method.Input.STANDARD_DENSITY : Method.Input.RELATIVE_DENSITY);
    }

    /** Empty unless the software takes a composition. */
    public List<Component> components() {
        return inputs.containsKey(Component.METHANE.id())
                ? Stream.of(Component.values())
                        .filter(each -> inputs.containsKey(each.id()))
                        .toList()
                : List.of();
    }

    /** In the order of {@link Property}; empty if the file names no outputs. */
    public List<Property> properties() {
        return outputs.keySet().stream().sorted().toList();
    }

    /** A scale or an offset could as well make up for an error of the software, so a reader must be told of any that is not a power of ten. */
    public List<Note> warnings() {
        return Stream.concat(inputs.values().stream(), outputs.values().stream())
                .filter(signal -> signal.offset().signum() != 0
                        || !signal.scale().stripTrailingZeros().unscaledValue().equals(BigInteger.ONE))
                .map(signal -> Notes.of(
                        "interface.factor",
                        signal.key(),
                        signal.scale().toPlainString(),
                        signal.offset().toPlainString()))
                .toList();
    }

    /** For the terminal alone: a record's warnings never change. A mode is a small number or all ones, and a password is neither. */
    public List<Message> likelyPasswords() {
        boolean isNamed = text.matches("(?isu).*(passw|\\bpin\\b|\\u043f\\u0430\\u0440\\u043e\\u043b).*")
                && modbus.commands().stream().allMatch(each -> each.secret() == null);
        return modbus.enter().stream()
                .filter(each -> each.value() != null
                        && Math.abs(each.value().doubleValue()) >= (isNamed ? 2 : 100)
                        && !List.of(0xFF, 0xFF00, 0xFFFF).contains(each.value().intValue()))
                .map(each ->
                        Message.of("interface.likely_password", each.register().toString()))
                .toList();
    }

    public ExactInputs lattice() {
        return new ExactInputs(inputs);
    }
}
