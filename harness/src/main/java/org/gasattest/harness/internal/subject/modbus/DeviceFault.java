package org.gasattest.harness.internal.subject.modbus;

import com.ghgande.j2mod.modbus.Modbus;
import java.util.Optional;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.text.Notes;

/** Something that a device did, or failed to do, which ends a run. */
final class DeviceFault extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Note note;
    private final Kind kind;

    /** Something that is done to a device. */
    interface Step {
        void run() throws DeviceFault;
    }

    private enum Kind {
        SILENCE,
        REFUSAL,
        OTHER
    }

    DeviceFault(Note note) {
        this(note, Kind.OTHER);
    }

    private DeviceFault(Note note, Kind kind) {
        super(note.text());
        this.note = note;
        this.kind = kind;
    }

    static DeviceFault silence(Note note) {
        return new DeviceFault(note, Kind.SILENCE);
    }

    /** The device acknowledged a write, but did not act on it. */
    static DeviceFault notTaken(Note note) {
        return new DeviceFault(note, Kind.REFUSAL);
    }

    /** An exception code of the Modbus application protocol, section 7. */
    static DeviceFault refusal(int code, int function, String registers) {
        return new DeviceFault(
                switch (code) {
                    case 1 -> Notes.of("device.illegal_function", function, registers);
                    case 2 ->
                        function > Modbus.READ_INPUT_REGISTERS
                                ? Notes.of("device.write_refused", function, registers)
                                : Notes.of("device.illegal_address", function, registers);
                    case 3 -> Notes.of("device.illegal_value", function, registers);
                    case 4 -> Notes.of("device.failure", function, registers);
                    case 5, 6 -> Notes.of("device.busy", function, registers, code);
                    case 10, 11 -> Notes.of("device.gateway", function, registers, code);
                    default -> Notes.of("device.exception", function, registers, code);
                },
                code >= 1 && code <= 3 ? Kind.REFUSAL : Kind.OTHER);
    }

    Note note() {
        return note;
    }

    /** Whether the device is there, and shows that it did not take the request. */
    boolean isRefusal() {
        return kind == Kind.REFUSAL;
    }

    /** The fault of a step, if any. Silence is thrown, since every further step would only wait for its timeouts. */
    static Optional<DeviceFault> unlessSilence(Step step) throws DeviceFault {
        try {
            step.run();
            return Optional.empty();
        } catch (DeviceFault fault) {
            if (fault.kind == Kind.SILENCE) {
                throw fault;
            }
            return Optional.of(fault);
        }
    }
}
