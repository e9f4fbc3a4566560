package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reports.internal.text.Numbers;

/**
 * Where and how a device holds one value. On the wire it is a list of 16-bit words; a coil is one word of 0 or 1.
 *
 * @param address zero-based, as on the wire
 * @param order the value's bytes as they are sent, where A is the most significant
 * @param width the words at one address: 1, or 2 by Enron's addressing
 */
public record Register(Bank bank, int address, int words, Type type, String order, int width) {
    /** The four tables of Modbus. */
    public enum Bank {
        HOLDING,
        INPUT,
        COIL,
        DISCRETE;

        public boolean isWritable() {
            return this == HOLDING || this == COIL;
        }

        public boolean isOfBits() {
            return this == COIL || this == DISCRETE;
        }
    }

    /** What the words mean. Text and hexadecimal are for a firmware's identity, and may have any length. */
    public enum Type {
        FLOAT32(2),
        FLOAT64(4),
        INT16(1),
        UINT16(1),
        INT32(2),
        UINT32(2),
        BIT(1),
        TEXT(0),
        HEX(0);

        final int words;

        Type(int words) {
            this.words = words;
        }

        public boolean isFloat() {
            return this == FLOAT32 || this == FLOAT64;
        }
    }

    /** In each table. */
    public static final int ADDRESSES = 65_536;

    private static final List<String> ORDERS_OF_FOUR = List.of("ABCD", "CDAB", "BADC", "DCBA");
    private static final List<String> ORDERS_OF_EIGHT = List.of("ABCDEFGH", "GHEFCDAB", "BADCFEHG", "HGFEDCBA");

    /** The usual orders of so many bytes: big-endian, with the words reversed, with each word's bytes swapped, and both. */
    public static List<String> usualOrders(int bytes) {
        return switch (bytes) {
            case 4 -> ORDERS_OF_FOUR;
            case 8 -> ORDERS_OF_EIGHT;
            default -> List.of("AB", "BA");
        };
    }

    public Register at(Bank otherBank, int otherAddress) {
        return new Register(otherBank, otherAddress, words, type, order, width);
    }

    public Register inOrder(String other) {
        return new Register(bank, address, words, type, other, width);
    }

    public int end() {
        return address + words / width;
    }

    public boolean overlaps(Register other) {
        return bank == other.bank && address < other.end() && other.address < end();
    }

    /** Whether the number is within the type's range. */
    public boolean fits(BigDecimal number) {
        double value = NumberText.toDouble(number);
        double span = type == Type.BIT ? 2 : words == 1 ? 0x1p16 : 0x1p32;
        double least = type == Type.INT16 || type == Type.INT32 ? -span / 2 : 0;
        return type.isFloat()
                ? Math.abs(value) <= Float.MAX_VALUE
                : value == Math.rint(value) && value >= least && value < least + span;
    }

    /** The number must fit. */
    public List<Integer> encode(BigDecimal number) {
        double value = NumberText.toDouble(number);
        long bits = switch (type) {
            case FLOAT32 -> Float.floatToIntBits((float) value);
            case FLOAT64 -> Double.doubleToLongBits(value);
            default -> (long) value;
        };
        return IntStream.range(0, words)
                .mapToObj(i -> (int) ((bits >>> shift(2 * i) & 0xFF) << Byte.SIZE | (bits >>> shift(2 * i + 1) & 0xFF)))
                .toList();
    }

    /** A float may be NaN or infinite. */
    public double decode(List<Integer> wire) {
        long bits = bits(wire);
        return switch (type) {
            case FLOAT32 -> Float.intBitsToFloat((int) bits);
            case FLOAT64 -> Double.longBitsToDouble(bits);
            case INT16 -> (short) bits;
            case INT32 -> (int) bits;
            default -> (double) bits;
        };
    }

    private long bits(List<Integer> wire) {
        long bits = 0;
        for (int i = 0; i < words; i++) {
            long word = wire.get(i);
            bits |= (word >> Byte.SIZE) << shift(2 * i) | (word & 0xFF) << shift(2 * i + 1);
        }
        return bits;
    }

    private int shift(int place) {
        return Byte.SIZE * (2 * words - 1 - (order.charAt(place) - 'A'));
    }

    /** The content as a person would write it. */
    public String show(List<Integer> wire) {
        if (type.words > 0) {
            double value = decode(wire);
            return type == Type.FLOAT32 && Float.isFinite((float) value)
                    ? Numbers.exact(NumberText.toDouble(shortestOf((float) value)))
                    : Numbers.exact(value);
        }
        if (order.length() > 2) {
            return HexFormat.of().withUpperCase().toHexDigits(bits(wire)).substring(16 - 4 * words);
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 * words)
                .order(order.equals("BA") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        wire.forEach(word -> bytes.putShort(word.shortValue()));
        return type == Type.HEX ? HexFormat.of().withUpperCase().formatHex(bytes.array()) : text(bytes.array());
    }

    /** A device does not say what its code page is, so a byte outside ASCII is shown by its number. */
    private static String text(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length && bytes[i] != 0; i++) {
            text.append(
                    bytes[i] >= ' ' && bytes[i] <= '~'
                            ? String.valueOf((char) bytes[i])
                            : "\\x" + HexFormat.of().toHexDigits(bytes[i]));
        }
        return text.toString().strip();
    }

    /** The decimal with the fewest digits that a device would hold as this float. */
    static BigDecimal shortestOf(float value) {
        for (int digits = 1; ; digits++) {
            BigDecimal number = new BigDecimal(value).round(new MathContext(digits));
            if ((float) NumberText.toDouble(number) == value) {
                return number.stripTrailingZeros();
            }
        }
    }

    /** As {@code holding 100}. */
    @Override
    public String toString() {
        return bank.name().toLowerCase(Locale.ROOT) + " " + address;
    }
}
