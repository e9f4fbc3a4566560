package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.archive.render.RenderOperation;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Progress;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(mixinStandardHelpOptions = true, sortOptions = false)
public final class RenderCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "DIR")
    private @Nullable Path folder;

    @Option(names = "--lang", paramLabel = "en|ru")
    private @Nullable Language language;

    @Option(names = "--pdf")
    private boolean pdf;

    @Option(names = "--plain")
    private boolean plain;

    @Option(names = "--print-template")
    private boolean printTemplate;

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (printTemplate == (folder != null)) {
            throw BadInputException.of("render.folder_or_template");
        }
        if (printTemplate && (pdf || plain)) {
            throw BadInputException.of("render.needs_folder");
        }
        if (folder == null) {
            if (language != null) {
                terminal.note(Message.of("render.one_template"));
            }
            print(Certificate.builtInTemplate());
            return ExitStatus.DONE;
        }
        if (plain && pdf) {
            throw BadInputException.of("render.plain_is_one_page");
        }
        try (Progress progress = new Progress(terminal)) {
            RenderOperation operation = new RenderOperation(language, progress::show, terminal::note);
            if (plain) {
                print(operation.plainPage(folder));
            } else {
                operation.add(folder, pdf).forEach(terminal.out()::println);
            }
        }
        return ExitStatus.DONE;
    }

    private void print(String text) {
        try {
            terminal.data().write(text.getBytes(UTF_8));
            terminal.data().flush();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("main.cannot_print"), failure);
        }
    }
}
