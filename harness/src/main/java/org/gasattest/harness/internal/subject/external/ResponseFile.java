package org.gasattest.harness.internal.subject.external;

import java.nio.file.Path;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.internal.text.Message;

/** A subject that has already answered, in a file. */
public record ResponseFile(Path file) implements Subject {
    @Override
    public Answers answer(Request request) {
        ResponseReader reader = new ResponseReader(request, ResponseReader.Author.PERSON);
        ResponseColumns columns = new ResponseColumns(request);
        try (Table table = columns.open(file)) {
            for (Table sheet = table;
                    sheet != null;
                    sheet = columns.onNextSheet(sheet).orElse(null)) {
                reader.read(sheet);
            }
        }
        return reader.answers(Message.just(file));
    }

    /** Whether any row has an id of this request. */
    public boolean belongsTo(Request request) {
        RowIds ids = new RowIds(request);
        ResponseColumns columns = new ResponseColumns(request);
        try (Table table = columns.open(file)) {
            for (Table sheet = table;
                    sheet != null;
                    sheet = columns.onNextSheet(sheet).orElse(null)) {
                int column = columns.idColumn(sheet);
                if (sheet.data().anyMatch(row -> ids.rowOf(row.text(column)) >= 0)) {
                    return true;
                }
            }
            return false;
        }
    }
}
