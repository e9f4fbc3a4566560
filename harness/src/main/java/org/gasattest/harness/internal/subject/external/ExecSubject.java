package org.gasattest.harness.internal.subject.external;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;

/**
 * A command line that the user typed, run by the platform's shell.
 *
 * @param timeout for each request, from the program's start to its end
 */
public record ExecSubject(String command, Duration timeout) implements Subject {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    public ExecSubject {
        if (command.isBlank()) {
            throw BadInputException.of("request.no_command");
        }
    }

    @Override
    public Answers answer(Request request) {
        return new ProgramSubject(inShell(command, File.separatorChar == '\\'), timeout).answer(request);
    }

    /**
     * Java passes on an argument that is already in quotes as it stands, and with /s cmd takes off just that outer pair.
     * So quotes inside the command, around a path with spaces for one, arrive as they were typed.
     */
    static List<String> inShell(String command, boolean onWindows) {
        if (!onWindows) {
            return List.of("/bin/sh", "-c", isPath(command) ? "'" + command.replace("'", "'\\''") + "'" : command);
        }
        String line = isPath(command) ? '"' + command.replace('/', '\\') + '"' : command;
        // Some releases of Java take a backslash before the closing quote for an escape, and quote the line again.
        return List.of("cmd.exe", "/d", "/s", "/c", '"' + line + (line.endsWith("\\") ? " " : "") + '"');
    }

    /** The user's own shell has taken the quotes off a path with spaces, so they must be put back. */
    private static boolean isPath(String command) {
        try {
            Path path = Path.of(command);
            return path.getParent() != null && Files.isRegularFile(path);
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }
}
