package org.gasattest.benchmarks.internal.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.reference.internal.text.Message;

/** Passes JMH's commentary on to its log, and shows a person at a terminal the lines that say how far it has come. */
final class JmhLog extends FilterOutputStream {
    private static final Pattern STAGE = Pattern.compile("# Run progress: (.+)% complete, ETA (.+)");

    private final Progress progress;
    private final StringBuilder line = new StringBuilder();

    JmhLog(OutputStream log, Progress progress) {
        super(log);
        this.progress = progress;
    }

    @Override
    public void write(int b) throws IOException {
        super.write(b);
        if (b != '\n') {
            line.append((char) b);
            return;
        }
        Matcher stage = STAGE.matcher(line);
        if (stage.lookingAt()) {
            progress.show(
                    Message.of("bench.progress", stage.group(1), stage.group(2).strip()));
        }
        line.setLength(0);
    }
}
