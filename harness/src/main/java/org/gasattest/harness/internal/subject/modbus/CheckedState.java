package org.gasattest.harness.internal.subject.modbus;

import java.util.List;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;

/**
 * What one state showed of a device and its interface file. Numbers are as the registers hold them, and empty where the
 * device would not give one.
 *
 * @param hints what may be wrong with the interface file
 */
public record CheckedState(
        List<DeviceValue> firmware, List<Input> inputs, List<Output> outputs, List<Note> faults, List<Message> hints) {
    /** An input, with the words that went over the wire. */
    public record Input(Signal signal, String before, String written, List<Integer> words, String readBack) {}

    /** An output. Its deviation and the tolerance are in percent; the deviation is NaN if there is no number. */
    public record Output(
            Signal signal, String read, List<Integer> words, String expected, double deviation, double tolerance) {
        public boolean agrees() {
            return Math.abs(deviation) <= tolerance;
        }
    }

    public boolean isSound() {
        return faults.isEmpty() && outputs.stream().allMatch(Output::agrees);
    }
}
