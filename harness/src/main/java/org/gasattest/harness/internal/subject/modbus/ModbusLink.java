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
import com.ghgande.j2mod.modbus.net.TCPMasterConnection;
import com.ghgande.j2mod.modbus.util.SerialParameters;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
    /** Exceptions that say "not now": acknowledge, and the two of a gateway. */
    private static final Set<Integer> PASSING = Set.of(5, 10, 11);

    private static final Duration PAUSE_WHEN_BUSY = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE_ON_TCP = Duration.ofMillis(500);

    private final DeviceAddress address;
    private final ModbusSettings settings;
    private @Nullable TCPMasterConnection socket;
    private @Nullable WatchedLine line;
    private int repeated;
    private boolean wasAnswered;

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

    /** Whether any reply has come, be it an exception. */
    boolean wasAnswered() {
        return wasAnswered;
    }

    /**
     * @param fits whether a reply is the one to this request; the library compares neither counts nor addresses
     * @param registers for a message
     */
    ModbusResponse send(ModbusRequest request, Predicate<ModbusResponse> fits, String registers) throws DeviceFault {
        request.setUnitID(settings.unitId());
        long patientUntil = System.nanoTime() + settings.longestBusy().toNanos();
        for (int tries = 1; ; repeated++) {
            DeviceFault fault;
            try {
                ModbusResponse reply = once(request, fits);
                wasAnswered = true;
                if (tries > 1 && address.hasSerialFrames()) {
                    // RTU does not number its requests. If that was a late reply to an earlier try, another follows.
                    pause();
                }
                return reply;
            } catch (ModbusSlaveException exception) {
                wasAnswered = true;
                if (exception.getType() == Modbus.SLAVE_BUSY_EXCEPTION) {
                    waitWhileBusy(patientUntil, registers);
                    continue;
                }
                fault = DeviceFault.refusal(exception.getType(), request.getFunctionCode(), registers);
                if (!PASSING.contains(exception.getType())) {
                    throw fault;
                }
                pause();
            } catch (ModbusException | IOException failure) {
                pause();
                fault = DeviceFault.silence(noReply(request, failure, registers, tries));
                if (line == null || !line.isOpen() || line.bytesAvailable() < 0) {
                    close();
                }
            }
            if (tries++ > settings.retries()) {
                throw fault;
            }
        }
    }

    private void waitWhileBusy(long until, String registers) throws DeviceFault {
        if (System.nanoTime() - until > 0) {
            throw DeviceFault.silence(Notes.of(
                    "device.busy_too_long", registers, settings.longestBusy().toMillis() / 1000.0));
        }
        DeviceThread.sleep(PAUSE_WHEN_BUSY);
    }

    /** The reply to a write may rightly repeat it. */
    private boolean isUnexpectedEcho(ModbusRequest request) {
        return line != null
                && line.wasEchoed()
                && !settings.line().echo()
                && request.getFunctionCode() <= Modbus.READ_INPUT_REGISTERS;
    }

    private ModbusResponse once(ModbusRequest request, Predicate<ModbusResponse> fits)
            throws ModbusException, IOException {
        ModbusTransaction transaction = transaction();
        // The library counts tries, not retries, and takes 0 for five.
        transaction.setRetries(1);
        transaction.setRequest(request);
        if (line != null) {
            // The library keeps no silence at 19,200 baud and below.
            DeviceThread.sleep(settings.line().silence());
            line.beginExchange();
        }
        try {
            transaction.execute();
        } catch (RuntimeException malformed) {
            throw new ModbusIOException("malformed reply", malformed);
        }
        ModbusResponse reply = transaction.getResponse();
        if (reply.getUnitID() != request.getUnitID()
                || reply.getFunctionCode() != request.getFunctionCode()
                || isUnexpectedEcho(request)
                || !fits.test(reply)) {
            throw new ModbusIOException("the reply is to another request");
        }
        return reply;
    }

    /** The library's own text is never passed on: it holds the request's bytes, which may be a password. */
    private Note noReply(ModbusRequest request, Exception failure, String registers, int tries) {
        Note timeout = Notes.of("device.timeout", settings.timeout().toMillis() / 1000.0, registers, tries);
        if (line != null && line.isOpen() && line.bytesAvailable() >= 0) {
            boolean wasSilent = line.wasSilent();
            line.readRest();
            if (isUnexpectedEcho(request)) {
                return Notes.of("device.echo");
            }
            if (wasSilent) {
                return timeout;
            }
            return settings.line().echo() && !line.wasEchoed()
                    ? Notes.of("device.no_echo")
                    : Notes.of("device.garbled", registers, tries);
        }
        String cause = String.valueOf(failure.getMessage());
        if (line != null
                || failure instanceof IOException
                || cause.matches("(?s).*(end of stream|reset|[Bb]roken pipe|not open|failed to write).*")) {
            return Notes.of("device.connection_lost", registers, tries);
        }
        return cause.contains("timeout") ? timeout : Notes.of("device.garbled", registers, tries);
    }

    /** On a serial line a late reply ends meanwhile, and is dropped before the next request. */
    private void pause() {
        DeviceThread.sleep(
                address.hasSerialFrames()
                        ? settings.timeout()
                        : Collections.min(List.of(settings.timeout(), LONGEST_PAUSE_ON_TCP)));
    }

    private ModbusTransaction transaction() throws IOException {
        if (address.hasSerialFrames()) {
            line = line == null ? openLine(address.isSerial() ? null : converter()) : line;
            return new ModbusSerialTransaction(line);
        }
        socket = socket == null ? connect() : socket;
        return new ModbusTCPTransaction(socket);
    }

    private Socket converter() throws IOException {
        Socket converter = new Socket();
        try {
            converter.setSoTimeout((int) settings.timeout().toMillis());
            converter.setTcpNoDelay(true);
            converter.connect(
                    new InetSocketAddress(InetAddress.getByName(address.place()), address.port()),
                    converter.getSoTimeout());
            return converter;
        } catch (IOException failure) {
            converter.close();
            throw failure;
        }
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

    private WatchedLine openLine(@Nullable Socket converter) throws IOException {
        try {
            SerialParameters parameters = new SerialParameters();
            parameters.setPortName(address.place());
            parameters.setEncoding(
                    address.framing() == DeviceAddress.Framing.ASCII
                            ? Modbus.SERIAL_ENCODING_ASCII
                            : Modbus.SERIAL_ENCODING_RTU);

            parameters.setBaudRate(settings.line().baud());
            parameters.setDatabits(settings.line().dataBits());
            parameters.setParity(settings.line().parity().name().toLowerCase(Locale.ROOT));
            parameters.setStopbits(String.valueOf(settings.line().stopBits()));
            WatchedLine connection = new WatchedLine(parameters, settings.line().echo(), converter);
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
        Optional.ofNullable(line).ifPresent(WatchedLine::close);
        socket = null;
        line = null;
    }
}
