package org.gasattest.harness.internal.subject.exchange;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;

/**
 * What a subject gave for a request.
 *
 * @param columns one for each property that it gave, in the order of {@link Property}
 * @param faults a crash, a timeout, unknown or repeated rows and the like; with any, the subject cannot pass
 * @param remarks how the answers were read, such as a unit that was converted or a column that was left aside
 * @param readings the state that the device measured, by rows from 0, where the request asks for it
 */
public record Answers(
        Map<Property, Column> columns,
        List<Note> faults,
        List<Note> remarks,
        Origins origins,
        Map<Integer, Reading> readings) {
    public Answers(Map<Property, Column> columns, List<Note> faults, List<Note> remarks) {
        this(columns, faults, remarks, Origins.UNKNOWN, Map.of());
    }
}
