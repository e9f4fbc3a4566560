package org.gasattest.harness.internal.subject.process;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.gasattest.harness.internal.input.table.InputLimits;
import org.gasattest.harness.internal.input.table.TextFile;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.text.Notes;

/** Runs a program to its end, or ends it. Each of its three streams has a thread, so that none can block another. */
public final class ChildProcess {
    private static final int POLL_MILLISECONDS = 50;
    private static final int DRAIN_MILLISECONDS = 5000;
    private static final int TAIL_BYTES = 1500;
    private static final int TAIL_LINES = 10;

    /** Writes a program's standard input. */
    @FunctionalInterface
    public interface Input {
        void writeTo(OutputStream out) throws IOException;
    }

    private ChildProcess() {}

    /** The limit in bytes holds for standard output and for standard error, each. */
    public static Outcome run(List<String> arguments, Input input, Duration timeout, long limit) throws IOException {
        CapturedOutput output = new CapturedOutput(limit);
        try (CapturedOutput errors = new CapturedOutput(limit)) {
            Optional<Note> fault;
            try (ProcessFamily family = ProcessFamily.start(arguments)) {
                Process process = family.head();
                inBackground(() -> feed(input, process));
                Thread outputDrain = inBackground(() -> output.drain(process.getInputStream()));
                Thread errorDrain = inBackground(() -> errors.drain(process.getErrorStream()));
                boolean ended = await(family, timeout, output, errors);
                family.end();
                outputDrain.join(DRAIN_MILLISECONDS);
                errorDrain.join(DRAIN_MILLISECONDS);
                fault = flood(output, errors, limit).or(() -> ended ? exit(process.exitValue()) : late(timeout));
            }
            output.seal(fault.isPresent());
            errors.seal(false);
            return new Outcome(output, fault, tail(errors));
        } catch (InterruptedException interrupted) {
            output.close();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (IOException failure) {
            output.close();
            throw failure;
        }
    }

    private static Thread inBackground(Runnable work) {
        Thread thread = new Thread(work, "gasattest-subject");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void feed(Input input, Process process) {
        try (OutputStream out = process.getOutputStream()) {
            input.writeTo(out);
        } catch (IOException stoppedReading) {
            // Whether a pipe breaks depends on timing. The rows that it did not read will be missing in any case.
        }
    }

    private static boolean await(ProcessFamily family, Duration timeout, CapturedOutput output, CapturedOutput errors)
            throws InterruptedException {
        long start = System.nanoTime();
        while (!family.head().waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            family.rememberDescendants();
            boolean late = Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) >= 0;
            if (late || output.overflowed() || errors.overflowed()) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Note> flood(CapturedOutput output, CapturedOutput errors, long limit) {
        if (!output.overflowed() && !errors.overflowed()) {
            return Optional.empty();
        }
        return Optional.of(
                Notes.of("program.flood", limit / InputLimits.MEGABYTE, output.overflowed() ? "stdout" : "stderr"));
    }

    private static Optional<Note> exit(int status) {
        return status == 0 ? Optional.empty() : Optional.of(Notes.of("program.exit_status", status));
    }

    private static Optional<Note> late(Duration timeout) {
        return Optional.of(Notes.of("program.timeout", timeout.toMillis() / 1000.0));
    }

    private static String tail(CapturedOutput errors) throws IOException {
        List<String> lines = TextFile.decode(errors.last(TAIL_BYTES))
                .lines()
                .map(line -> line.replaceAll("\\e\\[[0-9;]*m", "")
                        .replaceAll("\\p{Cc}", " ")
                        .stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
    }
}
