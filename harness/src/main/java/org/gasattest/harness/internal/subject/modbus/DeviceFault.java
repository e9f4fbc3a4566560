package org.gasattest.harness.internal.subject.modbus;

import java.util.Optional;
import org.gasattest.reference.Note;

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

    /** An exception code of the Modbus application protocol, section 7. */
    static DeviceFault refusal(int code, int function, String registers) {
        return new DeviceFault(
                switch (code) {
                    case 1 ->
                        Note.of(
                                "device.illegal_function",
                                "The device refused function {0} at {1} with exception 1: it lacks this function, or is in a state that forbids it.",
                                function,
                                registers);
                    case 2 ->
                        Note.of(
                                "device.illegal_address",
                                "The device refused function {0} at {1} with exception 2: it has no such address. A register in the interface file counts from 0, so a manual's 40101 is 100.",
                                function,
                                registers);
                    case 3 ->
                        Note.of(
                                "device.illegal_value",
                                "The device refused function {0} at {1} with exception 3: it does not take this value, or so many registers at once.",
                                function,
                                registers);
                    case 4 ->
                        Note.of(
                                "device.failure",
                                "The device answered function {0} at {1} with exception 4: it failed to carry it out.",
                                function,
                                registers);
                    case 5, 6 ->
                        Note.of(
                                "device.busy",
                                "The device answered function {0} at {1} with exception {2} at every try: it is busy.",
                                function,
                                registers,
                                code);
                    case 10, 11 ->
                        Note.of(
                                "device.gateway",
                                "A gateway answered function {0} at {1} with exception {2} at every try: it cannot reach the device. Check unit_id.",
                                function,
                                registers,
                                code);
                    default ->
                        Note.of(
                                "device.exception",
                                "The device answered function {0} at {1} with exception {2}.",
                                function,
                                registers,
                                code);
                },
                code >= 1 && code <= 3 ? Kind.REFUSAL : Kind.OTHER);
    }

    Note note() {
        return note;
    }

    /** Whether the device is there, and says that it did not take the request. */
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
