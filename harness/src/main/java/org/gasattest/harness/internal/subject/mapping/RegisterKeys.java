package org.gasattest.harness.internal.subject.mapping;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say where a device holds a value. */
final class RegisterKeys {
    /** One request reads at most 125 registers. */
    private static final int LONGEST = 125;

    private static final List<String> KEYS = List.of("register", "table", "type", "order");

    private final String usualOrder;
    private final ModbusSettings.Addressing addressing;

    /** The order holds for every value of more than one register that names none of its own. */
    RegisterKeys(String usualOrder, ModbusSettings.Addressing addressing) {
        this.addressing = addressing;
        this.usualOrder = usualOrder;
    }

    static String order(String text) {
        String order = text.toUpperCase(Locale.ROOT).replace(" ", "");
        String sorted = order.chars().sorted().mapToObj(Character::toString).collect(Collectors.joining());
        if (!List.of("AB", "ABCD", "ABCDEFGH").contains(sorted)) {
            throw BadInputException.of("interface.not_an_order", CellText.shortened(text));
        }
        return order;
    }

    /** The entry's values under the keys of a register and these others. */
    static Map<String, Entry> section(Entry entry, String... others) {
        return entry.section(Stream.concat(KEYS.stream(), Stream.of(others)).toArray(String[]::new));
    }

    static boolean areIn(Map<String, Entry> section) {
        return KEYS.stream().anyMatch(section::containsKey);
    }

    /** With no {@code usualType}, the entry must name one. */
    Register read(Entry entry, Map<String, Entry> section, Register.@Nullable Type usualType) {
        int address = entry.required(section, "register").as(Keys.whole(0, Register.ADDRESSES - 1));
        Register.Bank bank = Keys.optional(section, "table", Keys.constant(Register.Bank.class))
                .orElse(Register.Bank.HOLDING);
        Register.Type implied = bank.isOfBits() ? Register.Type.BIT : usualType;
        Register.Type type = implied != null && !section.containsKey("type")
                ? implied
                : entry.required(section, "type").as(Keys.constant(Register.Type.class));
        if (bank.isOfBits() != (type == Register.Type.BIT)) {
            throw entry.problem(Message.of("interface.bit_tables"));
        }
        if (type.words > 0 && section.containsKey("length")) {
            throw entry.problem(Message.of("interface.length"));
        }
        int words =
                type.words > 0 ? type.words : entry.required(section, "length").as(Keys.whole(1, LONGEST));
        int width = bank.isOfBits() ? 1 : width(address, type);
        if (words % width != 0) {
            throw entry.problem(Message.of("interface.enron_width", address));
        }
        if (address + words / width > Register.ADDRESSES) {
            throw entry.problem(Message.of("interface.beyond_last_address"));
        }
        return new Register(bank, address, words, type, orderOf(entry, section, type, words), width);
    }

    /** Enron has 16 bits at 3001-3999, and 32 at 5001-5999 and 7001-7999. Elsewhere the type tells. */
    private int width(int address, Register.Type type) {
        int thousand = address / 1000;
        boolean isWide = thousand == 5 || thousand == 7 || (thousand != 3 && type.words == 2);
        return addressing == ModbusSettings.Addressing.ENRON && isWide ? 2 : 1;
    }

    /** As {@link #read}, for what must hold a number. */
    Register numeric(Entry entry, Map<String, Entry> section, Register.@Nullable Type usualType) {
        Register register = read(entry, section, usualType);
        if (register.type().words == 0) {
            throw entry.problem(Message.of("interface.firmware_types"));
        }
        return register;
    }

    private String orderOf(Entry entry, Map<String, Entry> section, Register.Type type, int words) {
        Optional<String> own = Keys.optional(section, "order", RegisterKeys::order);
        boolean isOneNumber = type != Register.Type.TEXT && (words == 2 || words == 4);
        int bytes = isOneNumber ? 2 * words : 2;
        String order = own.orElse(isOneNumber && type != Register.Type.HEX ? usualOrder : "AB");
        if (order.length() == bytes || (type == Register.Type.HEX && order.length() == 2)) {
            return order;
        }
        int usual = Register.usualOrders(order.length()).indexOf(order);
        if (usual < 0 || bytes == 2 || order.length() == 2) {
            throw entry.problem(Message.of("interface.order_unsuitable", order, bytes));
        }
        return Register.usualOrders(bytes).get(usual);
    }

    static void requireWritable(Entry entry, Register register) {
        if (!register.bank().isWritable()) {
            throw entry.problem(Message.of("interface.not_writable"));
        }
    }
}
