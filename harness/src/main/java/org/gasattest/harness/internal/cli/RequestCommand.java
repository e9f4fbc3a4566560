package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.folder.RequestFolder;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
public final class RequestCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(names = "--out", paramLabel = "DIR", required = true)
    private Path out = Path.of("");

    @Option(names = "--interface", paramLabel = "FILE")
    private @Nullable Path interfaceFile;

    RequestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PlanDraft draft = plan.draft(terminal::note);
        if (interfaceFile != null) {
            InterfaceFile vendor = InterfaceFile.read(interfaceFile);
            vendor.likelyPasswords().forEach(terminal::warning);
            draft.interfaceText(vendor.text());
        }
        WrittenRequest request = WrittenRequest.write(draft, out, terminal.language());
        request.notes().forEach(terminal::note);
        terminal.println(Message.of(
                request.plan().properties().isEmpty() ? "written.asks_any" : "written.asks_all",
                request.states(),
                request.gases(),
                request.properties()));
        RequestFolder folder = request.folder();
        terminal.println(Message.of("written.send", folder.csv(), folder.workbook(), folder.plan()));
        terminal.println(Message.of("written.judge", folder.plan()));
        return ExitStatus.DONE;
    }
}
