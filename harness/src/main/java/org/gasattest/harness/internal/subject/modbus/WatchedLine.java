package org.gasattest.harness.internal.subject.modbus;

import com.ghgande.j2mod.modbus.io.AbstractModbusTransport;
import com.ghgande.j2mod.modbus.io.ModbusRTUTransport;
import com.ghgande.j2mod.modbus.net.SerialConnection;
import com.ghgande.j2mod.modbus.util.SerialParameters;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A serial line that remembers the bytes of one exchange, which tell an echo and silence from a damaged reply. It may
 * lie behind a converter: the library's own RTU over TCP neither checks a reply's CRC nor drops a late one.
 */
final class WatchedLine extends SerialConnection {
    private final boolean echoes;
    private final @Nullable Socket converter;
    private final ModbusRTUTransport throughConverter = new ModbusRTUTransport();
    private final StringBuilder sent = new StringBuilder();
    private final StringBuilder received = new StringBuilder();
    private int echoToCome;
    private boolean lost;

    /** The socket, if any, is connected and has its timeout. */
    WatchedLine(SerialParameters parameters, boolean echoes, @Nullable Socket converter) {
        super(parameters);
        this.echoes = echoes;
        this.converter = converter;
    }

    /** Drops what is left of earlier replies. */
    void beginExchange() {
        readRest();
        sent.setLength(0);
        received.setLength(0);
    }

    void readRest() {
        echoToCome = 0;
        int count = bytesAvailable();
        if (count > 0) {
            readBytes(new byte[count], count);
        }
    }

    boolean wasSilent() {
        return received.length() <= (wasEchoed() && echoes ? sent.length() + 1 : 1);
    }

    /** The last byte is left out, since the library stops before the line feed that ends an ASCII frame. */
    boolean wasEchoed() {
        return sent.length() > 1 && received.indexOf(sent.substring(0, sent.length() - 1)) >= 0;
    }

    @Override
    public synchronized void open() throws IOException {
        if (converter == null) {
            super.open();
        } else {

            throughConverter.setCommPort(this);
        }
    }

    @Override
    public AbstractModbusTransport getModbusTransport() {
        return converter == null ? super.getModbusTransport() : throughConverter;
    }

    @Override
    public synchronized boolean isOpen() {
        return converter == null ? super.isOpen() : !lost;
    }

    @Override
    public int bytesAvailable() {
        try {
            return converter == null
                    ? super.bytesAvailable()
                    : converter.getInputStream().available();
        } catch (IOException gone) {
            return lose();
        }
    }

    @Override
    public int readBytes(byte[] buffer, int wanted) {
        // The library's own setting skips only half of an ASCII echo, and trips over the rest of some.
        int echo = echoToCome;
        echoToCome = 0;
        return echo > 0 && watched(new byte[echo], echo) != echo ? 0 : watched(buffer, wanted);
    }

    private int watched(byte[] buffer, int wanted) {
        int count = converter == null ? super.readBytes(buffer, wanted) : receive(converter, buffer, wanted);
        received.append(new String(buffer, 0, Math.max(0, count), StandardCharsets.ISO_8859_1));
        return count;
    }

    private int receive(Socket socket, byte[] buffer, int wanted) {
        int count = 0;
        try {
            while (count < wanted) {
                int more = socket.getInputStream().read(buffer, count, wanted - count);
                if (more < 0) {
                    return lose();
                }
                count += more;
            }
            return count;
        } catch (SocketTimeoutException silence) {
            return count;
        } catch (IOException gone) {
            return lose();
        }
    }

    @Override
    public int writeBytes(byte[] buffer, int count) {
        sent.append(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
        echoToCome += echoes ? count : 0;
        if (converter == null) {
            return super.writeBytes(buffer, count);
        }
        try {
            converter.getOutputStream().write(buffer, 0, count);
            return count;
        } catch (IOException gone) {
            return lose();
        }
    }

    private int lose() {
        lost = true;
        return -1;
    }

    @Override
    public synchronized void close() {
        super.close();
        try {
            if (converter != null) {
                converter.close();
            }
        } catch (IOException gone) {
            lose();
        }
    }
}
