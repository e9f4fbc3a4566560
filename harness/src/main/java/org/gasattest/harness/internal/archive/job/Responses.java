package org.gasattest.harness.internal.archive.job;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.review.Outlier;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.external.ResponseFile;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;

/** The files of answers in a job's folder: those typed, those received, and the workbook if it was filled in there. */
public record Responses(JobRequest request) {
    private static final String RECEIVED = "response";
    private static final int MOST_BYTES = 128 * InputLimits.MEGABYTE;

    /**
     * A file of answers, read but not judged.
     *
     * @param answeredRows those with a usable number for every property that is needed
     * @param refusal why it cannot be read; otherwise {@link Message#NONE}
     */
    public record Found(Path file, Instant changed, int answeredRows, List<Note> faults, Message refusal) {
        public boolean isUsable() {
            return refusal.equals(Message.NONE);
        }
    }

    /** Whether a file of answers has come, whatever it holds. */
    public static boolean haveCome(JobFolder job) {
        return Folders.children(job.path()).stream().anyMatch(Responses::isReceived);
    }

    private static boolean isReceived(Path file) {
        return file.getFileName().toString().startsWith(RECEIVED) && Files.isRegularFile(file, NOFOLLOW_LINKS);
    }

    /** The one changed last comes first. */
    public List<Found> found() {
        JobFolder job = request.job();
        return Folders.children(job.path()).stream()
                .filter(file -> isReceived(file)
                        || file.endsWith(TypedAnswers.FILE)
                        || file.equals(job.request().workbook()))
                .flatMap(file -> found(file).stream())
                .sorted(Comparator.comparing(Found::changed).reversed())
                .toList();
    }

    private Optional<Found> found(Path file) {
        try {
            return read(file);
        } catch (BadInputException refused) {
            return Optional.of(new Found(file, Folders.changed(file), 0, List.of(), refused.message()));
        }
    }

    /** Empty if the file has no answer at all. */
    private Optional<Found> read(Path file) {
        Answers answers = new ResponseFile(file).answer(request.request());
        if (answers.columns().isEmpty()) {
            return Optional.empty();
        }
        boolean hasAll = answers.columns().keySet().containsAll(request.plan().properties());
        long answered = IntStream.range(0, hasAll ? request.request().size() : 0)
                .filter(row -> answers.columns().values().stream()
                        .allMatch(column -> column.status(row) == Point.Status.COMPARED))
                .count();
        return Optional.of(new Found(file, Folders.changed(file), (int) answered, answers.faults(), Message.NONE));
    }

    /** None for typed answers, whose review must not tell the suspect rows from the others. */
    public List<Message> outliers(Found found) {
        return found.isUsable() && !found.file().endsWith(TypedAnswers.FILE)
                ? Outlier.warnings(request.compare(found.file()))
                : List.of();
    }

    /** Copies a response into the job under a new name, if it can be read and answers this request. */
    public Path receive(Path file) {
        if (!new ResponseFile(file).belongsTo(request.request())) {
            throw BadInputException.of("job.other_request", file, request.rows().id(0));
        }
        Answers answers = new ResponseFile(file).answer(request.request());
        if (answers.columns().isEmpty()) {
            // The remarks name any column that was left aside for its heading.
            Message refusal = Message.of("job.no_answers", file);
            throw new BadInputException(
                    answers.remarks().isEmpty() ? refusal : refusal.then(Message.joined(" ", answers.remarks())));
        }
        String extension = file.toString().matches("(?is).*\\.xls.?")
                ? ".xlsx"
                : file.toString().matches("(?is).*\\.ods") ? ".ods" : ".csv";
        for (int number = 1; ; number++) {
            Path copy = request.job().path().resolve(Folders.numbered(RECEIVED, number) + extension);
            if (!Files.exists(copy, NOFOLLOW_LINKS)) {
                WholeFile.replace(copy, WholeFile.read(file, MOST_BYTES));
                return copy;
            }
        }
    }
}
