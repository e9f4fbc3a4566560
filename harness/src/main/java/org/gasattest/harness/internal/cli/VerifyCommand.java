package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.archive.verify.Verification;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        mixinStandardHelpOptions = true,
        description = {
            "Checks a received attestation without the vendor's software.",
            "It cannot tell who produced the answers."
        },
        footer = {"", "Example:", "  gasattest verify out"})
public final class VerifyCommand implements Callable<Integer> {
    private static final String OWN_TEMPLATE =
            "\n  The certificate is from the laboratory's own template, of whose text only "
                    + "the title, the verdict and the combined errors are checked. 'gasattest render --plain' shows the whole record.";

    /** Lists the command. */
    public static final class Provider implements Subcommand {
        @Override
        public String name() {
            return "verify";
        }

        @Override
        public Callable<Integer> create(Terminal terminal) {
            return new VerifyCommand(terminal);
        }
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "A subject's folder, or a folder of them.")
    private Path folder = Path.of("");

    private VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean allSound = true;
        for (SubjectFolder subject : SubjectFolder.at(folder)) {
            String outcome;
            try (Progress progress = new Progress(terminal)) {
                AttestationRecord record = Verification.of(subject, progress::show);
                outcome = "verified. The verdict is " + Ids.of(record.verdict()) + ", and the record's SHA-256 is "
                        + Digest.sha256(subject.recordBytes())
                        + (record.plan().paperwork().templateSha256() == null ? "" : OWN_TEMPLATE);
            } catch (Verification.Difference difference) {
                allSound = false;
                outcome = "FAILED. " + difference.getMessage();
            }
            terminal.out().println(Printable.inTerminal(subject.path() + ": " + outcome));
            terminal.out().flush();
        }
        return allSound ? ExitStatus.DONE : ExitStatus.NOT_ACCEPTED;
    }
}
