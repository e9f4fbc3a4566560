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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.external.RequestRows;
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

    private Path file() {
        return request.job().path().resolve(FILE);
    }

    /** By rows from 0, with a cell for each of the request's outputs. */
    public SortedMap<Integer, List<String>> read() {
        return Files.exists(file()) ? request.rows().typedIn(file()) : new TreeMap<>();
    }

    /** Where the plan lists no properties, any of them will do. */
    public int answeredRows(Map<Integer, List<String>> typed) {
        boolean anyWillDo = request.plan().properties().isEmpty();
        return (int) typed.values().stream()
                .filter(cells -> anyWillDo || !cells.contains(""))
                .count();
    }

    /**
     * Sets one cell, unless it no longer holds what the typist saw there. An empty text clears it.
     *
     * @param id the row's, which ties the answer to this very request
     */
    @SuppressWarnings("try") // The lock is held, not used.
    public Saved save(String id, String property, String seen, String text) {
        RequestRows rows = request.rows();
        int row = IntStream.range(0, rows.size())
                .filter(each -> rows.id(each).equals(id))
                .findFirst()
                .orElse(-1);
        int column =
                rows.outputs().stream().map(RequestRows.Field::key).toList().indexOf(property);
        if (row < 0 || column < 0) {
            throw BadInputException.of("job.no_such_cell");
        }
        synchronized (SAVING) {
            Path lock = request.job().path().resolve(".typed.lock");
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock held = channel.lock()) {
                return set(row, column, RequestRows.cell(seen), RequestRows.cell(text));
            } catch (IOException failure) {
                throw BadInputException.failed(Message.of("file.cannot_write", file()), failure);
            }
        }
    }

    private Saved set(int row, int column, String seen, String answer) {
        SortedMap<Integer, List<String>> typed = read();
        List<String> blank = Collections.nCopies(request.rows().outputs().size(), "");
        List<String> cells = new ArrayList<>(typed.getOrDefault(row, blank));
        String stored = RequestRows.cell(cells.set(column, answer));
        if (!stored.equals(seen) && !stored.equals(answer)) {
            return new Saved(false, stored, answeredRows(typed));
        }
        typed.put(row, cells);
        typed.remove(row, blank);
        request.rows().writeResponse(file(), typed);
        return new Saved(true, answer, answeredRows(typed));
    }
}
