package org.gasattest.harness.internal.subject.modbus;

import com.fazecast.jSerialComm.SerialPort;
import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.ModbusException;
import com.ghgande.j2mod.modbus.ModbusIOException;
import com.ghgande.j2mod.modbus.ModbusSlaveException;
import com.ghgande.j2mod.modbus.io.ModbusSerialTransaction;
import com.ghgande.j2mod.modbus.io.ModbusTCPTransaction;
import com.ghgande.j2mod.modbus.io.ModbusTransaction;
import com.ghgande.j2mod.modbus.msg.ModbusRequest;
import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import com.ghgande.j2mod.modbus.net.SerialConnection;
import com.ghgande.j2mod.modbus.net.TCPMasterConnection;
import com.ghgande.j2mod.modbus.util.SerialParameters;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Carries one request at a time to a device, and tries it again as often as the interface file says. */
final class ModbusLink implements AutoCloseable {
    /** Exceptions that say "not now": acknowledge, busy, and the two of a gateway. */
    private static final Set<Integer> PASSING = Set.of(5, 6, 10, 11);

    private static final Duration LONGEST_PAUSE_ON_TCP = Duration.ofMillis(500);

    private final DeviceAddress address;
    private final ModbusSettings settings;
    private @Nullable TCPMasterConnection socket;
    private @Nullable SerialConnection port;
    private int repeated;

    /** An IOException, so that during a run it counts as a lost connection. */
    private static final class PortFailure extends IOException implements Explained {
        private static final long serialVersionUID = 1;

        private final transient Message message;

        PortFailure(Message message, Throwable cause) {
            super(cause);
            this.message = message;
        }

        @Override
        public Message message() {
            return message;
        }
    }

    ModbusLink(DeviceAddress address, ModbusSettings settings) {
        this.address = address;
        this.settings = settings;
    }

    /** The serial library closes its ports when the JVM goes down, but first runs the hooks that it was given. */
    static void beforePortsClose(Runnable hook) {
        SerialPort.addShutdownHook(new Thread(hook));
    }

    /** Refuses an address at which nothing listens. */
    void open() {
        try {
            transaction();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("modbus.cannot_reach", address), failure);
        }
    }

    /** How many requests were sent again. */
    int repeated() {
        return repeated;
    }

    /**
     * @param fits whether a reply is the one to this request; the library compares neither counts nor addresses
     * @param registers for a message
     */
    ModbusResponse send(ModbusRequest request, Predicate<ModbusResponse> fits, String registers) throws DeviceFault {
        request.setUnitID(settings.unitId());
        for (int tries = 1; ; tries++) {
            DeviceFault fault;
            try {
                ModbusResponse reply = once(request, fits);
                if (tries > 1 && address.isSerial()) {
                    // RTU does not number its requests. If that was a late reply to an earlier try, another follows.
                    pause();
                }
                return reply;
            } catch (ModbusSlaveException exception) {
                fault = DeviceFault.refusal(exception.getType(), request.getFunctionCode(), registers);
                if (!PASSING.contains(exception.getType())) {
                    throw fault;
                }
            } catch (ModbusException | IOException failure) {
                fault = DeviceFault.silence(noReply(failure, registers, tries));
                if (!address.isSerial() || port == null || !port.isOpen() || port.bytesAvailable() < 0) {
                    close();
                }
            }
            pause();
            if (tries > settings.retries()) {
                throw fault;
            }
            repeated++;
        }
    }

    private ModbusResponse once(ModbusRequest request, Predicate<ModbusResponse> fits)
            throws ModbusException, IOException {
        ModbusTransaction transaction = transaction();
        // The library counts tries, not retries, and takes 0 for five.
        transaction.setRetries(1);
        transaction.setRequest(request);
        try {
            transaction.execute();
        } catch (RuntimeException malformed) {
            throw new ModbusIOException("malformed reply", malformed);
        }
        ModbusResponse reply = transaction.getResponse();
        if (reply.getUnitID() != request.getUnitID()
                || reply.getFunctionCode() != request.getFunctionCode()
                || !fits.test(reply)) {
            throw new ModbusIOException("the reply is to another request");
        }
        return reply;
    }

    private Note noReply(Exception failure, String registers, int tries) {
        String cause = String.valueOf(failure.getMessage());
        if (failure instanceof IOException
                || cause.matches("(?s).*(end of stream|reset|[Bb]roken pipe|not open|failed to write).*")) {
            return Notes.of("device.connection_lost", registers, tries);
        }
        if (cause.matches("(?s).*(timeout|Cannot read from serial port).*")) {
            return Notes.of("device.timeout", settings.timeout().toMillis() / 1000.0, registers, tries);
        }
        return Notes.of("device.garbled", registers, tries);
    }

    /** On a serial line a late reply ends meanwhile, and the library drops it before the next request. */
    private void pause() {
        Duration time = address.isSerial()
                ? settings.timeout()
                : Collections.min(List.of(settings.timeout(), LONGEST_PAUSE_ON_TCP));
        try {
            TimeUnit.NANOSECONDS.sleep(time.toNanos());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private ModbusTransaction transaction() throws IOException {
        if (address.isSerial()) {
            port = port == null ? openPort() : port;
            return new ModbusSerialTransaction(port);
        }
        socket = socket == null ? connect() : socket;
        return new ModbusTCPTransaction(socket);
    }

    private TCPMasterConnection connect() throws IOException {
        try {
            TCPMasterConnection connection = new TCPMasterConnection(InetAddress.getByName(address.place()));
            connection.setPort(address.port());
            connection.setTimeout((int) settings.timeout().toMillis());
            connection.connect();
            return connection;
        } catch (Exception failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private SerialConnection openPort() throws IOException {
        try {
            SerialParameters parameters = new SerialParameters();
            parameters.setPortName(address.place());
            parameters.setEncoding(Modbus.SERIAL_ENCODING_RTU);
            parameters.setBaudRate(settings.line().baud());
            parameters.setDatabits(Byte.SIZE);
            parameters.setParity(settings.line().parity().name().toLowerCase(Locale.ROOT));
            parameters.setStopbits(String.valueOf(settings.line().stopBits()));
            SerialConnection connection = new SerialConnection(parameters);
            connection.setTimeout((int) settings.timeout().toMillis());
            connection.open();
            return connection;
        } catch (IOException | RuntimeException failure) {
            throw new PortFailure(Message.of("modbus.no_port"), failure);
        } catch (LinkageError failure) {
            throw new PortFailure(Message.of("modbus.no_serial_library"), failure);
        }
    }

    @Override
    public void close() {
        Optional.ofNullable(socket).ifPresent(TCPMasterConnection::close);
        Optional.ofNullable(port).ifPresent(SerialConnection::close);
        socket = null;
        port = null;
    }
}
