package org.gasattest.harness.internal.attestation.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what external software answered in a survey, so that the survey can be repeated without it. The requests are
 * not stored, since the plan and the answers so far determine each. The layout is in docs/formats.md.
 */
public final class StoredSurvey {
    private static final int FORMAT = 1;

    private StoredSurvey() {}

    /** Passes requests on to the subject, and appends its answers to a new file. */
    public static SurveyChannel recording(Subject subject, Path file) {
        return new OnFile(file) {
            @Override
            public Answers answer(Request request) {
                Answers answers = subject.answer(request);
                try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
                    write(request, answers, out);
                } catch (IOException failure) {
                    throw BadInputException.failed(Message.of("file.cannot_write", file.getFileName()), failure);
                }
                return answers;
            }
        };
    }

    /** Answers from the file. A batch that was stored as faulty comes back with these faults. */
    public static SurveyChannel replaying(Path file, List<Note> faults) {
        return new OnFile(file) {
            private long position;

            @Override
            public Answers answer(Request request) {
                try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
                    in.skipNBytes(position);
                    position += 2 * Integer.BYTES
                            + 1
                            + (long) Double.BYTES
                                    * request.size()
                                    * request.properties().size();
                    return read(request, faults, in);
                } catch (IOException | BadInputException failure) {
                    throw BadInputException.failed(Message.of("run.survey_unreadable", file.getFileName()), failure);
                }
            }
        };
    }

    private static void write(Request request, Answers answers, DataOutputStream out) throws IOException {
        int rows = request.size();
        out.writeInt(FORMAT);
        out.writeInt(rows);
        out.writeBoolean(!answers.faults().isEmpty());
        for (Property property : request.properties()) {
            Column column = answers.columns().get(property);
            for (int row = 0; row < rows; row++) {
                out.writeDouble(column == null ? Double.NaN : column.value(row));
            }
        }
    }

    private static Answers read(Request request, List<Note> faults, DataInputStream in) throws IOException {
        int rows = request.size();
        if (in.readInt() != FORMAT || in.readInt() != rows) {
            throw BadInputException.of("run.survey_of_other_plan");
        }
        boolean faulty = in.readBoolean();
        if (faulty && faults.isEmpty()) {
            throw BadInputException.of("run.survey_fault_left_out");
        }
        Map<Property, Column> columns = new EnumMap<>(Property.class);
        for (Property property : request.properties()) {
            Column column = new Column(rows);
            for (int row = 0; row < rows; row++) {
                column.set(row, in.readDouble());
            }
            columns.put(property, column);
        }
        return new Answers(columns, faulty ? faults : List.of(), List.of());
    }

    private abstract static class OnFile implements SurveyChannel {
        private final Path stored;

        OnFile(Path stored) {
            this.stored = stored;
        }

        @Override
        public @Nullable String checksum() {
            return Files.exists(stored) ? Digest.SHA256.of(stored) : null;
        }
    }
}
