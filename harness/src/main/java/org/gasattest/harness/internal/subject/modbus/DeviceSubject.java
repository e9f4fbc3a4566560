package org.gasattest.harness.internal.subject.modbus;

import java.util.List;
import java.util.function.Consumer;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;

/**
 * A device that is asked one state at a time.
 *
 * @param firmware as it was read for the certificate; the device must give the same before and after the run
 * @param seed of the plan, kept with the answers so that the same request can be made again
 */
public record DeviceSubject(Device device, List<DeviceValue> firmware, long seed, Resume resume) implements Subject {
    /** Whether to go on from the answers of a run that was cut off. */
    public enum Resume {
        NO,
        IF_ANY,
        /** It is a mistake if there are none. */
        YES
    }

    @Override
    public Answers answer(Request request) {
        return answer(request, line -> {});
    }

    @Override
    public Answers answer(Request request, Consumer<Message> progress) {
        if (!request.interfaceFile().text().equals(device.interfaceFile().text())) {
            throw BadInputException.of("modbus.old_test_set");
        }
        return DeviceThread.run(device.address(), thread -> {
            try (DeviceSession session = DeviceSession.to(device)) {
                return new DeviceRun(this, session, request, progress).answers(thread);
            }
        });
    }
}
