package org.gasattest.harness.internal.attestation.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Paperwork;
import org.jspecify.annotations.Nullable;

/** The dates of a certificate follow one another: receipt, start and end of the test, issue. */
final class PaperworkDates {
    private record Event(Message name, String date) {}

    private final List<Event> events = new ArrayList<>();

    private PaperworkDates(Paperwork paperwork) {
        Paperwork.Item item = paperwork.item();
        Paperwork.Testing test = paperwork.test();
        if (item != null) {
            add(Message.of("plan.date.received"), item.received());
        }
        if (test != null) {
            add(Message.of("plan.date.started"), test.started());
            add(Message.of("plan.date.finished"), test.finished());
        }
    }

    static void requireInOrder(Paperwork paperwork) {
        new PaperworkDates(paperwork).requireInOrderUpTo(Message.of("plan.date.issued"), paperwork.date());
    }

    /** A plan may name days to come, but a certificate tells of what has happened. */
    static void requirePast(Paperwork paperwork, LocalDate today) {
        new PaperworkDates(paperwork).requireInOrderUpTo(Message.of("plan.date.today"), today.toString());
    }

    private void add(Message name, @Nullable String date) {
        if (date != null) {
            events.add(new Event(name, date));
        }
    }

    private void requireInOrderUpTo(Message name, @Nullable String last) {
        add(name, last);
        for (int i = 1; i < events.size(); i++) {
            Event earlier = events.get(i - 1);
            Event later = events.get(i);
            if (earlier.date().compareTo(later.date()) > 0) {
                throw BadInputException.of(
                        "plan.dates_out_of_order", earlier.name(), earlier.date(), later.name(), later.date());
            }
        }
    }
}
