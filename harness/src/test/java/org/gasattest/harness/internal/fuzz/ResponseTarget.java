package org.gasattest.harness.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.subject.external.Requests.THREE_ROWS;
import static org.gasattest.harness.internal.subject.external.Requests.withIds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.reports.internal.record.Point.Status;

/** A vendor's response. */
record ResponseTarget(Path scratch) implements Target {
    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                withIds("id,z,K,note / @1,0.99,1e0, / @3,NaN,,\"too, cold\" / @2,0.9,0.91"),
                withIds("Отчёт / id;p, кПа;N2, %;плотность;μ / ;;;г/см3;сП / @1;100;1,1;0,0007;0,011 / @1;;;1 / Итого"),
                withIds("id;результат;эталон / ;Ксж;Ксж / @1;0,91;0,9 / @2;н/д;0,9 / Среднее;0,91;0,9"));
    }

    @Override
    public void read(byte[] input) throws IOException {
        Answers answers = new ResponseFile(Files.write(scratch.resolve("response"), input)).answer(THREE_ROWS);
        assertThat(answers.columns().isEmpty() && answers.faults().isEmpty()).isFalse();
        answers.faults().forEach(note -> assertThat(note.text()).isNotBlank());
        answers.remarks().forEach(note -> assertThat(note.text()).isNotBlank());
        for (Column column : answers.columns().values()) {
            for (int row = 0; row < THREE_ROWS.size(); row++) {
                assertThat(column.status(row)).isNotEqualTo(Status.OUT_OF_SCOPE);
                assertThat(Double.isFinite(column.value(row))).isEqualTo(column.status(row) == Status.COMPARED);
            }
        }
    }
}
