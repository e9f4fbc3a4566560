package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.verify.VerifyOperation;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(mixinStandardHelpOptions = true)
public final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR")
    private Path folder = Path.of("");

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        VerifyOperation.Result result;
        try (Progress progress = new Progress(terminal)) {
            result = VerifyOperation.run(folder, progress::show);
        }
        result.attestations().forEach(this::print);
        result.unchecked().forEach(file -> line("", Message.of("verify.not_checked", file)));
        return result.isSound() ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
    }

    private void print(VerifyOperation.Checked checked) {
        Path path = checked.folder().path();
        if (checked instanceof VerifyOperation.Verified verified) {
            line(
                    "",
                    Message.of(
                            "verify.verified",
                            path,
                            AttestationChecks.inWords(verified.record().verdict()),
                            verified.recordSha256()));
            verified.remarks().forEach(remark -> line("  ", remark));
        } else if (checked instanceof VerifyOperation.Failed failed) {
            line("", Message.of("verify.failed", path, failed.difference()));
        }
    }

    /** A line break in a file's name must not start what looks like another result. */
    private void line(String indent, Message text) {
        terminal.out().println(indent + Printable.inTerminal(terminal.say(text)).replace('\n', ' '));
    }
}
