package org.gasattest.harness.internal.archive.job;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.review.TypedReadings;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;

/** Answers that are typed one at a time. They are on the disk at once, as a response like any other. */
public record TypedAnswers(JobRequest request) {
    public static final String FILE = "typed.csv";

    /** The file is written whole for each answer. */
    public static final int MOST_ROWS = 20_000;

    /** A file lock keeps other processes out, but not other threads. */
    private static final Object SAVING = new Object();

    /**
     * What became of an answer.
     *
     * @param taken false if the cell had been changed by someone else, whose answer stays
     * @param stored what the cell holds now
     */
    public record Saved(boolean taken, String stored, int answeredRows) {}

    public TypedAnswers {
        if (request.rows().size() > MOST_ROWS) {
            throw BadInputException.of("job.too_long_to_type", MOST_ROWS);
        }
    }

    Path file() {
        return request.job().path().resolve(FILE);
    }

    /** By rows from 0, with a cell for each of the request's entries. */
    public SortedMap<Integer, List<String>> read() {
        return Files.exists(file()) ? request.rows().typedIn(file()) : new TreeMap<>();
    }

    /** Where the plan lists no properties, any of them will do. */
    public int answeredRows(Map<Integer, List<String>> typed) {
        boolean anyWillDo = request.plan().properties().isEmpty();
        int readings = request.rows().readings().size();
        return (int) typed.values().stream()
                .filter(cells ->
                        !cells.subList(0, anyWillDo ? readings : cells.size()).contains(""))
                .filter(cells -> cells.stream().skip(readings).anyMatch(cell -> !cell.isEmpty()))
                .count();
    }

    List<String> keys() {
        return request.rows().entries().stream().map(RequestRows.Field::key).toList();
    }

    String cell(Map<Integer, List<String>> typed, int row, String key) {
        List<String> cells = typed.get(row);
        int column = keys().indexOf(key);
        return cells == null || column < 0 ? "" : RequestRows.cell(cells.get(column));
    }

    /** The id ties an answer to this very request. */
    private int rowOf(String id, String key) {
        RequestRows rows = request.rows();
        return IntStream.range(0, rows.size())
                .filter(each -> rows.id(each).equals(id) && keys().contains(key))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("job.no_such_cell"));
    }

    /** Why the typist should look at the display once more before this is saved. No reference value is used. */
    public Optional<Message> doubtOf(String id, String key, String text) {
        int row = rowOf(id, key);
        String answer = RequestRows.cell(text);
        if (answer.isEmpty()) {
            return Optional.empty();
        }
        if (Property.byId(key)
                .filter(property -> TypedReadings.isAbsurd(request.request(), property, answer))
                .isPresent()) {
            return Optional.of(Message.of("job.absurd_answer", text.strip()));
        }
        // A second reading can be mistyped too. But a measured state is never the same twice, and nor is its answer.
        return TypingLog.of(request.job())
                .reading(row, key)
                .filter(first -> first.isOpen() && request.rows().readings().isEmpty())
                .filter(first -> TypedReadings.differ(first.text(), answer))
                .map(first -> Message.of("job.readings_differ", text.strip()));
    }

    /** Sets one cell, unless it no longer holds what the typist saw there. An empty text clears it. */
    public Saved save(String id, String key, String seen, String text) {
        int row = rowOf(id, key);
        String answer = accepted(row, key, text);
        return exclusively(() -> {
            TypingLog log = TypingLog.of(request.job());
            if (log.reading(row, key).isPresent()) {
                throw BadInputException.of("job.answer_locked");
            }
            SortedMap<Integer, List<String>> typed = read();
            String stored = cell(typed, row, key);
            if (!stored.equals(RequestRows.cell(seen)) && !stored.equals(answer)) {
                return new Saved(false, stored, answeredRows(typed));
            }
            TypingLog dated = log.typedToday(typed.isEmpty());
            set(typed, row, key, answer);
            if (!dated.equals(log)) {
                dated.write(request.job());
            }
            return new Saved(true, answer, answeredRows(typed));
        });
    }

    /** Puts a second reading in place of the first, which the log keeps. Returns it as it is stored. */
    public String saveSecond(String id, String key, String text) {
        int row = rowOf(id, key);
        String answer = accepted(row, key, text);
        return exclusively(() -> {
            TypingLog log = TypingLog.of(request.job());
            TypingLog.FirstReading first = log.reading(row, key)
                    .filter(TypingLog.FirstReading::isOpen)
                    .orElseThrow(() -> BadInputException.of("job.answer_locked"));
            if (answer.isEmpty()) {
                throw BadInputException.of("job.second_reading_empty");
            }
            set(read(), row, key, answer);
            log.typedToday(false)
                    .changing(each -> each.equals(first) ? each.at(TypingLog.Stage.REREAD) : each)
                    .write(request.job());
            return answer;
        });
    }

    private String accepted(int row, String key, String text) {
        request.rows().objectionToReading(row, key, text).ifPresent(objection -> {
            throw new BadInputException(objection);
        });
        return RequestRows.cell(text);
    }

    private void set(Map<Integer, List<String>> typed, int row, String key, String answer) {
        List<String> blank = Collections.nCopies(keys().size(), "");
        List<String> cells = new ArrayList<>(typed.getOrDefault(row, blank));
        cells.set(keys().indexOf(key), answer);
        typed.put(row, cells);
        typed.remove(row, blank);
        request.rows().writeResponse(file(), typed);
    }

    /** Runs a step while nobody else changes the answers or their log. */
    @SuppressWarnings("try") // The lock is held, not used.
    <T> T exclusively(Supplier<T> step) {
        synchronized (SAVING) {
            Path lock = request.job().path().resolve(".typed.lock");
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock held = channel.lock()) {
                return step.get();
            } catch (IOException failure) {
                throw BadInputException.failed(Message.of("file.cannot_write", file()), failure);
            }
        }
    }
}
