package org.gasattest.harness.internal.subject.modbus;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;

/**
 * Where a device is.
 *
 * @param place a host, or a serial port
 * @param port of TCP; 0 for a serial line
 */
public record DeviceAddress(Framing framing, String place, int port) {
    private static final int MODBUS_PORT = 502;
    private static final int LAST_PORT = 65_535;
    private static final Pattern NETWORK =
            Pattern.compile("(?i)(rtu-over-)?tcp://([\\w.-]{1,253}|\\[[\\p{XDigit}:.]{2,45}])(?::(\\d{1,5}))?/?");
    private static final Pattern SERIAL = Pattern.compile("(?i)(?:rtu|(ascii)):(?://(?=.))?(\\P{Cc}{1,200})");

    /** How a request is wrapped. */
    public enum Framing {
        TCP,
        RTU_OVER_TCP,
        RTU,
        ASCII
    }

    /** From {@code tcp://HOST:PORT}, {@code rtu-over-tcp://HOST:PORT}, {@code rtu:PORT} or {@code ascii:PORT}. */
    public static DeviceAddress parse(String text) {
        Matcher network = NETWORK.matcher(text.strip());
        if (network.matches()) {
            int port = network.group(3) == null ? MODBUS_PORT : Integer.parseInt(network.group(3));
            if (port > 0 && port <= LAST_PORT) {
                return new DeviceAddress(
                        network.group(1) == null ? Framing.TCP : Framing.RTU_OVER_TCP,
                        network.group(2).toLowerCase(Locale.ROOT),
                        port);
            }
        }
        Matcher serial = SERIAL.matcher(text.strip());
        if (serial.matches()) {
            return new DeviceAddress(serial.group(1) == null ? Framing.RTU : Framing.ASCII, serial.group(2), 0);
        }
        throw BadInputException.of("modbus.bad_address", CellText.shortened(text));
    }

    boolean isSerial() {
        return port == 0;
    }

    /** Whether the frames are those of a serial line, here or behind a converter. */
    boolean hasSerialFrames() {
        return framing != Framing.TCP;
    }

    /** The same place with the other framing that it may have. */
    DeviceAddress inOtherFraming() {
        return new DeviceAddress(
                switch (framing) {
                    case TCP -> Framing.RTU_OVER_TCP;
                    case RTU_OVER_TCP -> Framing.TCP;
                    case RTU -> Framing.ASCII;
                    case ASCII -> Framing.RTU;
                },
                place,
                port);
    }

    /** The same for both framings, since they lead to one device. */
    String identity() {
        return new DeviceAddress(isSerial() ? Framing.RTU : Framing.TCP, place, port).toString();
    }

    @Override
    public String toString() {
        String scheme = framing.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return isSerial() ? scheme + ":" + place : scheme + "://" + place + ":" + port;
    }
}
