package org.gasattest.harness.internal.cli;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.attestation.run.Harness;
import org.gasattest.harness.internal.cli.console.ExitStatus;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.web.DefaultBrowser;
import org.gasattest.harness.internal.web.LaboratoryServer;
import org.gasattest.harness.internal.web.RunningPage;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
public final class ServeCommand implements Callable<Integer> {
    /** A browser keeps unsaved answers by the port, so the same one is tried each time. */
    private static final int USUAL_PORT = 30319;

    private static final int LAST_PORT = 65_535;
    private static final Duration LONGEST_START = Duration.ofSeconds(30);

    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "N")
    private @Nullable Integer port;

    @Option(names = "--dir", paramLabel = "DIR")
    private Path folder = Path.of("jobs");

    @Option(names = "--no-browser")
    private boolean noBrowser;

    @Mixin
    private SoftwareOptions software = new SoftwareOptions();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs until the process ends or the thread is interrupted, unless the page is running already. */
    @Override
    public Integer call() {
        try {
            openPage();
            return ExitStatus.DONE;
        } catch (BadInputException failure) {
            // After a double click, nobody has chosen a language.
            if (System.getenv("GASATTEST_WINDOW") != null) {
                terminal.speaking(terminal.language() == Language.RU ? Language.EN : Language.RU)
                        .error(failure.message());
            }
            throw failure;
        }
    }

    private void openPage() {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw BadInputException.of("serve.port_out_of_range", port, LAST_PORT);
        }
        ExternalSoftware runnable = software.software(terminal).orElse(null);
        JobShelf shelf = JobShelf.open(folder);
        // A page that can run software is never shared with a start that names other software, or none.
        try (RunningPage running = port == null && runnable == null ? lookFor(shelf) : RunningPage.apart()) {
            running.found()
                    .ifPresentOrElse(
                            page -> show(
                                    page.address(),
                                    page.addressForOneVisit(),
                                    Message.of("serve.already_running", shelf.folder())),
                            () -> serve(shelf, runnable, running));
        }
    }

    private static RunningPage lookFor(JobShelf shelf) {
        Path entries = Path.of(System.getProperty("user.home"), ".gasattest", "pages");
        return RunningPage.lookFor(entries, shelf.folder(), Harness.identity().toString(), LONGEST_START);
    }

    private void serve(JobShelf shelf, @Nullable ExternalSoftware runnable, RunningPage running) {
        try (LaboratoryServer server = start(requireNonNullElse(port, USUAL_PORT), shelf, runnable)) {
            Thread onShutdown = new Thread(server::close);
            Runtime.getRuntime().addShutdownHook(onShutdown);
            running.announce(server);
            show(server.address(), server.addressForOneVisit(), Message.of("serve.started", shelf.folder()));
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException stopped) {
                Runtime.getRuntime().removeShutdownHook(onShutdown);
            }
        }
    }

    private void show(URI address, URI addressForOneVisit, Message note) {
        terminal.out().println(address);
        terminal.out().flush();
        terminal.note(note);
        if (!noBrowser && !DefaultBrowser.open(addressForOneVisit)) {
            terminal.note(Message.of("serve.no_browser"));
        }
    }

    private LaboratoryServer start(int wanted, JobShelf shelf, @Nullable ExternalSoftware runnable) {
        try {
            return LaboratoryServer.start(wanted, shelf, runnable, fault -> fault.printStackTrace(terminal.err()));
        } catch (LaboratoryServer.PortRefused refused) {
            if (port != null || wanted == 0) {
                throw BadInputException.of("serve.port_refused", wanted);
            }
            return start(0, shelf, runnable);
        }
    }
}
