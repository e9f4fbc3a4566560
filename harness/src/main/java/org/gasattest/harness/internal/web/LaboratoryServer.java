package org.gasattest.harness.internal.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.util.UUID;
import java.util.function.Consumer;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.ServedSoftware;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.web.http.Guard;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Rejection;
import org.gasattest.harness.internal.web.screen.IssueScreen;
import org.gasattest.harness.internal.web.screen.JobScreen;
import org.gasattest.harness.internal.web.screen.VerifyScreen;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/** The page, served on the loopback interface alone. */
public final class LaboratoryServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final Guard guard = new Guard();
    private final String proof = UUID.randomUUID().toString();
    private final Javalin javalin;
    private final IssueScreen issuing;
    private final VerifyScreen verifying = new VerifyScreen();
    private final Consumer<Exception> faults;

    /** The port is in use, or not allowed. */
    public static final class PortRefused extends Exception {
        private static final long serialVersionUID = 1;
    }

    private LaboratoryServer(JobShelf shelf, @Nullable ExternalSoftware software, Consumer<Exception> faults) {
        this.faults = faults;
        JobScreen job = new JobScreen(shelf, software == null ? null : new ServedSoftware(software));
        this.issuing = new IssueScreen(job);
        this.javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.http.maxRequestSize = Guard.MOST_FORM_BYTES;
            config.jetty.modifyServletContextHandler(context -> context.setMaxFormContentSize(Guard.MOST_FORM_BYTES));
            config.jetty.multipartConfig.maxInMemoryFileSize(Guard.MOST_FORM_BYTES, SizeUnit.BYTES);
            config.routes
                    .exception(Exception.class, this::refuse)
                    .exception(HttpResponseException.class, (unknown, request) -> refuse(Rejection.notFound(), request))
                    .before(guard::check)
                    .post("/ticket", request -> request.result(RunningPage.entry(addressForOneVisit(), proof)));
            new Routes(config.routes).add(shelf, job, issuing, verifying);
        });
    }

    /**
     * Starts to listen.
     *
     * @param port 0 for any that is free
     * @param software the only thing that the page can run; null for none
     * @param faults told of each fault in gasattest itself
     */
    public static LaboratoryServer start(
            int port, JobShelf shelf, @Nullable ExternalSoftware software, Consumer<Exception> faults)
            throws PortRefused {
        LaboratoryServer server = new LaboratoryServer(shelf, software, faults);
        try {
            server.javalin.start(HOST, port);
        } catch (JavalinException refused) {
            throw new PortRefused();
        }
        return server;
    }

    /** Javalin would hand a failure of this method back to it, without end. */
    private void refuse(Exception failure, Context request) {
        try {
            explain(failure, new PageVisit(request));
        } catch (RuntimeException fault) {
            faults.accept(fault);
            request.status(HttpStatus.INTERNAL_SERVER_ERROR);
        }
    }

    private void explain(Exception failure, PageVisit visit) {
        if (failure instanceof Rejection rejection) {
            visit.refuse(rejection.status(), visit.words().say(String.valueOf(rejection.getMessage())));
        } else if (failure instanceof BadInputException
                || failure instanceof RefusalException
                || failure instanceof InvalidPathException) {
            visit.refuse(HttpStatus.UNPROCESSABLE_CONTENT, visit.words().message(Causes.of(failure)));
        } else if (failure instanceof IOException || failure instanceof ServletException) {
            visit.refuse(HttpStatus.BAD_REQUEST, visit.words().say("refused.malformed"));
        } else {
            faults.accept(failure);
            visit.refuse(HttpStatus.INTERNAL_SERVER_ERROR, visit.words().say("refused.fault"));
        }
    }

    /** With the token, for as long as this server runs. */
    public URI address() {
        return addressWith(guard.token());
    }

    public URI addressForOneVisit() {
        return addressWith(guard.ticket());
    }

    /** Given only to those who have the token, so that they know this server from any other. */
    String proof() {
        return proof;
    }

    private URI addressWith(String token) {
        return URI.create("http://" + HOST + ":" + javalin.port() + "/?token=" + token);
    }

    /** Stops whatever is running, and deletes what was received to be verified. */
    @Override
    public void close() {
        javalin.stop();
        issuing.close();
        verifying.close();
    }
}
