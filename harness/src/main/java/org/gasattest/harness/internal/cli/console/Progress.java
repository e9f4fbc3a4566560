package org.gasattest.harness.internal.cli.console;

import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Printable;

/** One line on a terminal that says how far long work has come. In a log it shows nothing. */
public final class Progress implements AutoCloseable {
    private final Terminal terminal;
    private int shown;

    public Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    public synchronized void show(Message line) {
        if (terminal.interactive()) {
            String text = Printable.inTerminal(terminal.say(line));
            terminal.err().print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
            terminal.err().flush();
            shown = text.length();
        }
    }

    @Override
    public void close() {
        show(Message.NONE);
    }
}
