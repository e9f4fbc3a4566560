package org.gasattest.harness.internal.subject.external;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.harness.internal.subject.process.ChildProcess;
import org.gasattest.harness.internal.subject.process.Outcome;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.text.Notes;

/**
 * A program that reads a request from its standard input and prints a response. It is started anew for each request.
 *
 * @param arguments the program and its arguments; no shell sees them
 */
public record ProgramSubject(List<String> arguments, Duration timeout) implements Subject {
    private static final long BYTES_A_ROW = 1024;

    @Override
    public Answers answer(Request request) {
        long limit = Math.min(InputLimits.TABLE_BYTES, 16L * InputLimits.MEGABYTE + BYTES_A_ROW * request.size());
        RequestLayout layout = RequestLayout.of(request);
        ChildProcess.Input input =
                out -> RequestCsv.write(request, layout, request.interfaceFile().style(), out);
        try (Outcome outcome = ChildProcess.run(arguments, input, timeout, limit)) {
            List<Note> faults = new ArrayList<>(outcome.fault().stream().toList());
            ResponseReader reader = new ResponseReader(request, ResponseReader.Author.PROGRAM);
            boolean readable = read(request, outcome, reader, faults);
            if (Thread.currentThread().isInterrupted()) {
                // An interrupt closes the file that holds the output, which is no fault of the program.
                throw new CancellationException();
            }
            Answers answers = reader.answers(Message.of("response.the_program"));
            answers.faults().stream()
                    .filter(fault -> readable || !fault.code().equals("response.no_answers"))
                    .forEach(faults::add);
            List<Note> remarks = new ArrayList<>(answers.remarks());
            if (!outcome.errorTail().isEmpty() && !(faults.isEmpty() && isComplete(answers))) {
                (faults.isEmpty() ? remarks : faults).add(Notes.of("program.standard_error", outcome.errorTail()));
            }
            return new Answers(
                    answers.columns(),
                    List.copyOf(faults),
                    List.copyOf(remarks),
                    answers.origins(),
                    answers.readings());
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("request.cannot_run", arguments.get(0)), failure);
        }
    }

    private static boolean read(Request request, Outcome outcome, ResponseReader reader, List<Note> faults)
            throws IOException {
        if (outcome.isSilent()) {
            faults.add(Notes.of("program.no_output"));
            return false;
        }
        try (Table table = new ResponseColumns(request)
                .open(BareOutput.asResponse(request, outcome.output()), Message.of("response.the_output"))) {
            reader.read(table);
            return true;
        } catch (BadInputException garbage) {
            faults.add(Notes.about("program.output_refused", garbage.message()));
            return false;
        }
    }

    private static boolean isComplete(Answers answers) {
        return answers.columns().values().stream()
                .allMatch(column ->
                        IntStream.range(0, column.size()).allMatch(row -> column.status(row) == Status.COMPARED));
    }
}
