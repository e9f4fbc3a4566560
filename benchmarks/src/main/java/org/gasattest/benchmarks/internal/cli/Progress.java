package org.gasattest.benchmarks.internal.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.gasattest.harness.internal.console.Terminal;

/** Passes JMH's commentary on to its log, and shows a person at a terminal the lines that say how far it has come. */
final class Progress extends FilterOutputStream {
    private static final String MARK = "# Run progress: ";

    private final Terminal terminal;
    private final StringBuilder line = new StringBuilder();

    Progress(OutputStream log, Terminal terminal) {
        super(log);
        this.terminal = terminal;
    }

    @Override
    public void write(int b) throws IOException {
        super.write(b);
        if (b != '\n') {
            line.append((char) b);
            return;
        }
        if (line.indexOf(MARK) == 0) {
            show(line.substring(MARK.length()).strip());
        }
        line.setLength(0);
    }

    @Override
    public void close() throws IOException {
        show("");
        super.close();
    }

    private void show(String text) {
        if (terminal.interactive()) {
            terminal.err().printf("%-40s\r", text).flush();
        }
    }
}
