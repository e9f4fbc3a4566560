package org.gasattest.harness.internal.subject.modbus;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestLayout;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;

/** One request put to a device, from its first row or from where an earlier run was cut off. */
final class DeviceRun {
    /** So many kept answers are asked again, since another device may stand at the address by now. */
    private static final int SPOT_CHECKS = 3;

    private final DeviceSubject subject;
    private final DeviceSession session;
    private final Request request;
    private final RequestLayout layout;
    private final Consumer<Message> progress;
    private final List<Property> properties;
    private final List<Signal> outputs;
    private final KeptAnswers kept;
    private final List<Note> remarks = new ArrayList<>();
    private boolean keptAreConfirmed;

    DeviceRun(DeviceSubject subject, DeviceSession session, Request request, Consumer<Message> progress) {
        this.subject = subject;
        this.session = session;
        this.request = request;
        this.layout = RequestLayout.of(request);
        this.progress = progress;
        this.properties = propertiesOf(request);
        this.outputs = properties.stream()
                .map(each ->
                        Objects.requireNonNull(request.interfaceFile().outputs().get(each)))
                .toList();
        this.kept = new KeptAnswers(session.folder().path(), request, subject.firmware());
    }

    private static List<Property> propertiesOf(Request request) {
        List<Property> properties = request.properties().stream()
                .filter(request.interfaceFile().outputs()::containsKey)
                .toList();
        if (properties.isEmpty() || request.size() == 0) {
            throw BadInputException.of("modbus.no_output");
        }
        return properties;
    }

    Answers answers(DeviceThread thread) {
        if (subject.resume() != DeviceSubject.Resume.NO) {
            kept.load();
        }
        if (subject.resume() == DeviceSubject.Resume.YES && kept.rows().isEmpty()) {
            throw BadInputException.of("modbus.nothing_to_resume");
        }
        subject.device()
                .notes()
                .accept(Message.of(
                        "modbus.changes", SettingChanges.of(request, kept.rows().size())));
        List<Note> faults;
        try {
            faults = session.inTestMode(subject.firmware(), () -> ask(thread));
        } catch (RuntimeException stopped) {
            sayHowToGoOn();
            throw stopped;
        }
        if (faults.isEmpty()) {
            kept.delete();
        } else {
            sayHowToGoOn();
        }
        remarks.addAll(session.remarks());
        session.remarks().forEach(remark -> subject.device().notes().accept(Message.just(remark)));
        return new Answers(columns(), faults, remarks);
    }

    private void sayHowToGoOn() {
        if (!kept.rows().isEmpty()) {
            subject.device()
                    .notes()
                    .accept(Message.of("modbus.answers_kept", kept.rows().size(), request.size(), subject.seed()));
        }
    }

    private void ask(DeviceThread thread) throws DeviceFault {
        ModbusSettings settings = subject.device().settings();
        CalculationCycle cycle = new CalculationCycle(session.control(), thread, outputs);
        FreshAnswers fresh = new FreshAnswers(cycle, request, layout, outputs);
        progress.accept(Message.of("modbus.trying"));
        fresh.rehearse(0);
        confirmKept(fresh);
        kept.begin(subject.seed());
        RunProgress runProgress = new RunProgress(
                kept.rows().size(), request.size(), progress, subject.device().notes());
        try {
            for (int row = kept.rows().size(); row < request.size(); row++) {
                kept.add(fresh.to(row));
                runProgress.show(row + 1);
            }
        } finally {
            if (!cycle.slowest().isZero()) {
                remarks.add(Notes.of(
                        "device.slow",
                        cycle.slowest().toMillis() / 1000.0,
                        settings.pause().toMillis() / 1000.0));
            }
        }
    }

    private void confirmKept(FreshAnswers fresh) throws DeviceFault {
        int count = kept.rows().size();
        int[] rows = count == 0
                ? new int[0]
                : IntStream.range(0, SPOT_CHECKS)
                        .map(i -> (count - 1) * i / (SPOT_CHECKS - 1))
                        .distinct()
                        .toArray();
        for (int row : rows) {
            if (!fresh.repeats(kept.rows().get(row), fresh.to(row))) {
                kept.rows().clear();
                kept.delete();
                throw new DeviceFault(Notes.of("device.kept_differs", row + 1));
            }
        }
        keptAreConfirmed = true;
        if (count > 0) {
            remarks.add(Notes.of("device.resumed", count, kept.begun(), rows.length));
        }
    }

    private Map<Property, Column> columns() {
        List<double[]> rows = keptAreConfirmed ? kept.rows() : List.of();
        Map<Property, Column> columns = new EnumMap<>(Property.class);
        for (int i = 0; i < properties.size(); i++) {
            Column column = new Column(request.size());
            int without = 0;
            for (int row = 0; row < rows.size(); row++) {
                column.set(row, rows.get(row)[i]);
                without += Double.isNaN(rows.get(row)[i]) ? 1 : 0;
            }
            columns.put(properties.get(i), column);
            if (without > 0) {
                remarks.add(Notes.of("device.not_a_number", properties.get(i), without));
            }
            if (outputs.get(i).step() > 0) {
                remarks.add(Notes.of(
                        "device.output_step", properties.get(i), outputs.get(i).step()));
            }
        }
        return columns;
    }
}
