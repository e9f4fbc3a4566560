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
public record DeviceAddress(String place, int port) {
    private static final int MODBUS_PORT = 502;
    private static final int LAST_PORT = 65_535;
    private static final Pattern TCP =
            Pattern.compile("(?i)tcp://([\\w.-]{1,253}|\\[[\\p{XDigit}:.]{2,45}])(?::(\\d{1,5}))?/?");
    private static final Pattern RTU = Pattern.compile("(?i)rtu:(?://(?=.))?(\\P{Cc}{1,200})");

    /** From {@code tcp://HOST:PORT} or {@code rtu:PORT}. */
    public static DeviceAddress parse(String text) {
        Matcher tcp = TCP.matcher(text.strip());
        if (tcp.matches()) {
            int port = tcp.group(2) == null ? MODBUS_PORT : Integer.parseInt(tcp.group(2));
            if (port > 0 && port <= LAST_PORT) {
                return new DeviceAddress(tcp.group(1).toLowerCase(Locale.ROOT), port);
            }
        }
        Matcher rtu = RTU.matcher(text.strip());
        if (rtu.matches()) {
            return new DeviceAddress(rtu.group(1), 0);
        }
        throw BadInputException.of("modbus.bad_address", CellText.shortened(text));
    }

    boolean isSerial() {
        return port == 0;
    }

    @Override
    public String toString() {
        return isSerial() ? "rtu:" + place : "tcp://" + place + ":" + port;
    }
}
